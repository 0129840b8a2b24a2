package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.CaptureMethod;
import io.sarraf.client.model.MethodType;
import io.sarraf.client.model.OffSessionType;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A payment to make. With no way to pay, the payer chooses at the checkout. */
public final class PaymentRequest extends JsonBacked {
    private PaymentRequest(JsonObject json) {
        super(json);
    }

    /** @param amount in minor units: 15000 is 150.00 MAD */
    public static PaymentRequest of(long amount, String currency) {
        return new PaymentRequest(JsonObject.EMPTY.with("amount", amount).with("currency", currency));
    }

    public PaymentRequest threeDSecure(@Nullable ThreeDSecureRequest value) {
        return with("three_d_secure", value);
    }

    /** A saved card, in place of a new one. */
    public PaymentRequest paymentMethodId(@Nullable String value) {
        return with("payment_method_id", value);
    }

    /** Of the saved card, if the payer gave it again. */
    public PaymentRequest cvc(@Nullable String value) {
        return with("cvc", value);
    }

    /** Save the card, if it is approved. */
    public PaymentRequest savePaymentMethod(boolean value) {
        return with("save_payment_method", value);
    }

    /** The payer is not there. Needs {@code paymentMethodId}, and skips 3-D Secure. */
    public PaymentRequest offSession(boolean value) {
        return with("off_session", value);
    }

    public PaymentRequest offSessionType(@Nullable OffSessionType value) {
        return with("off_session_type", value);
    }

    public PaymentRequest customer(@Nullable String value) {
        return with("customer", value);
    }

    /** The payer's address, for the fraud rules. */
    public PaymentRequest customerIp(@Nullable String value) {
        return with("customer_ip", value);
    }

    public PaymentRequest splits(@Nullable List<SplitRequest> value) {
        return with("splits", value);
    }

    public PaymentRequest captureMethod(@Nullable CaptureMethod value) {
        return with("capture_method", value);
    }

    /** Hold the money, and capture it after this long unless it has been captured or canceled. */
    public PaymentRequest captureAfterSeconds(long value) {
        return with("capture_after_seconds", value);
    }

    /** How long the payer has to pay. */
    public PaymentRequest expiresInSeconds(long value) {
        return with("expires_in_seconds", value);
    }

    /** Your order id. It need not be unique. */
    public PaymentRequest reference(@Nullable String value) {
        return with("reference", value);
    }

    public PaymentRequest description(@Nullable String value) {
        return with("description", value);
    }

    public PaymentRequest customerEmail(@Nullable String value) {
        return with("customer_email", value);
    }

    /** Receives every event of this payment, signed with the mode's {@code webhookSecret}. */
    public PaymentRequest webhookUrl(@Nullable URI value) {
        return with("webhook_url", value);
    }

    /** Where the payer goes afterwards, with {@code payment_id} and {@code status} added to the query. */
    public PaymentRequest returnUrl(@Nullable URI value) {
        return with("return_url", value);
    }

    /** Where they go if it ends unpaid. The {@code returnUrl} if left out. */
    public PaymentRequest cancelUrl(@Nullable URI value) {
        return with("cancel_url", value);
    }

    /** Where they go instead if it fails or runs out. */
    public PaymentRequest errorUrl(@Nullable URI value) {
        return with("error_url", value);
    }

    /** Demands 3-D Secure of a card whose payer is there, whatever the fraud rules say. */
    public PaymentRequest require3ds(boolean value) {
        return with("require_3ds", value);
    }

    /** en, fr or ar. The browser's language if left out. */
    public PaymentRequest locale(@Nullable String value) {
        return with("locale", value);
    }

    public PaymentRequest metadata(@Nullable Map<String, ?> value) {
        return with("metadata", value);
    }

    public PaymentRequest card(CardRequest card) {
        return with("payment_method", typed(MethodType.CARD).with("card", card));
    }

    public PaymentRequest networkToken(NetworkTokenRequest token) {
        return with("payment_method", typed(MethodType.NETWORK_TOKEN).with("network_token", token));
    }

    /** Pays with a single-use token, as {@code sarraf.js} makes. */
    public PaymentRequest token(String tokenId) {
        return with("payment_method", tokenId);
    }

    /** For a method whose details come from the payer, such as a QR code or a bank account. */
    public PaymentRequest method(MethodType type) {
        return with("payment_method", typed(type));
    }

    private static JsonObject typed(MethodType type) {
        return JsonObject.EMPTY.with("type", type);
    }

    private PaymentRequest with(String name, @Nullable Object value) {
        return new PaymentRequest(json().with(name, value));
    }
}

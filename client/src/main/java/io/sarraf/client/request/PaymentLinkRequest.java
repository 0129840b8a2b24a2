package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.CaptureMethod;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A link that gives each payer who follows it a payment of their own. */
public final class PaymentLinkRequest extends JsonBacked {
    private PaymentLinkRequest(JsonObject json) {
        super(json);
    }

    public static PaymentLinkRequest of(String currency) {
        return new PaymentLinkRequest(JsonObject.EMPTY.with("currency", currency));
    }

    /** Leave it out to let the payer enter it. */
    public PaymentLinkRequest amount(long value) {
        return with("amount", value);
    }

    public PaymentLinkRequest minAmount(long value) {
        return with("min_amount", value);
    }

    public PaymentLinkRequest maxAmount(long value) {
        return with("max_amount", value);
    }

    public PaymentLinkRequest splits(@Nullable List<SplitRequest> value) {
        return with("splits", value);
    }

    public PaymentLinkRequest captureMethod(@Nullable CaptureMethod value) {
        return with("capture_method", value);
    }

    public PaymentLinkRequest captureAfterSeconds(long value) {
        return with("capture_after_seconds", value);
    }

    /** Of each payment. The link does not expire. */
    public PaymentLinkRequest expiresInSeconds(long value) {
        return with("expires_in_seconds", value);
    }

    public PaymentLinkRequest reference(@Nullable String value) {
        return with("reference", value);
    }

    public PaymentLinkRequest description(@Nullable String value) {
        return with("description", value);
    }

    public PaymentLinkRequest webhookUrl(@Nullable URI value) {
        return with("webhook_url", value);
    }

    /** Where the payer goes afterwards, with {@code payment_id} and {@code status} added to the query. */
    public PaymentLinkRequest returnUrl(@Nullable URI value) {
        return with("return_url", value);
    }

    /** Where they go if it ends unpaid. The {@code returnUrl} if left out. */
    public PaymentLinkRequest cancelUrl(@Nullable URI value) {
        return with("cancel_url", value);
    }

    /** Where they go instead if it fails or runs out. */
    public PaymentLinkRequest errorUrl(@Nullable URI value) {
        return with("error_url", value);
    }

    /** Demands 3-D Secure of a card whose payer is there, whatever the fraud rules say. */
    public PaymentLinkRequest require3ds(boolean value) {
        return with("require_3ds", value);
    }

    /** en, fr or ar. The browser's language if left out. */
    public PaymentLinkRequest locale(@Nullable String value) {
        return with("locale", value);
    }

    public PaymentLinkRequest metadata(@Nullable Map<String, ?> value) {
        return with("metadata", value);
    }

    private PaymentLinkRequest with(String name, @Nullable Object value) {
        return new PaymentLinkRequest(json().with(name, value));
    }
}

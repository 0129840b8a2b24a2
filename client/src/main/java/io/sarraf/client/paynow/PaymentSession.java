package io.sarraf.client.paynow;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A checkout at one moment. To carry one over a restart, store {@code json().toJson()}, and give {@link #parse} of that
 * to {@link PaymentEngine#restoreSession}. It has the session's bearer token, and no account number or code.
 */
public final class PaymentSession extends JsonBacked {
    static final String TOKEN = "token";
    static final String PROVIDER = "provider";
    /** The idempotency key of a code that got no answer. */
    static final String UNANSWERED_KEY = "unansweredKey";

    static final String UNANSWERED_SINCE = "unansweredSince";

    PaymentSession(JsonObject json) {
        super(json);
    }

    /** @throws IllegalArgumentException unless it is what {@code json().toJson()} wrote */
    public static PaymentSession parse(String json) {
        var session = new PaymentSession(JsonObject.parse(json));
        try {
            session.state();
            session.orderId();
            session.amountMinor();
            session.currency();
            session.expiresAt();
            session.completedAt();
            session.accountProvider();
            if (session.json().has(UNANSWERED_KEY)) {
                session.json().time(UNANSWERED_SINCE);
            }
            return session;
        } catch (PaymentApiException e) {
            throw new IllegalArgumentException("This is not a stored session.", e);
        }
    }

    static PaymentSession created(InitiateRequest order) {
        return new PaymentSession(order.json().with("customerPhone", null)).in(PaymentState.CREATED);
    }

    /** A state from a later version reads as {@code WAITING_PAYMENT}, in which no other way to pay can start. */
    public PaymentState state() {
        return json().constant("status", PaymentState.WAITING_PAYMENT);
    }

    /** The gateway's id. Until it has given one, in the state {@code CREATED}, this is empty. */
    public String paymentId() {
        return requireNonNullElse(json().textOrNull("paymentId"), "");
    }

    public String orderId() {
        return json().text("orderId");
    }

    public long amountMinor() {
        return json().number("amountMinor");
    }

    public String currency() {
        return json().text("currency");
    }

    /** A string to draw as a QR code, or a data URL of its picture. */
    public @Nullable String qrCode() {
        return json().textOrNull("qrCode");
    }

    /** When the QR code or the one-time code runs out, if the gateway said. */
    public @Nullable Instant expiresAt() {
        return json().timeOrNull("expiresAt");
    }

    /** Where the code was sent. */
    public @Nullable String maskedPhone() {
        return json().textOrNull("maskedPhone");
    }

    /** Of the account's holder. */
    public @Nullable String customerName() {
        return json().textOrNull("customerName");
    }

    public @Nullable String transactionId() {
        return json().textOrNull("transactionId");
    }

    public @Nullable String referenceId() {
        return json().textOrNull("referenceId");
    }

    public @Nullable String dphReference() {
        return json().textOrNull("dphReference");
    }

    public @Nullable String receiverName() {
        return json().textOrNull("receiverName");
    }

    public @Nullable String receiverAccountNumber() {
        return json().textOrNull("receiverAccountNumber");
    }

    public @Nullable Instant completedAt() {
        return json().timeOrNull("completedAt");
    }

    /** The gateway's message, or a general one if it gave none. */
    public String statusMessage() {
        return requireNonNullElse(
                json().textOrNull("statusMessage"),
                switch (state()) {
                    case SUCCESS -> "The payment succeeded.";
                    case FAILED -> "The payment failed.";
                    case EXPIRED -> "The payment was not made in time.";
                    default -> "The payment is in progress.";
                });
    }

    /** Such as {@code INSUFFICIENT_FUNDS}. Only when it has failed or expired. */
    public @Nullable String failureCode() {
        return json().textOrNull("failureCode");
    }

    /** Whose account the payer has named. Null on the QR path. */
    public @Nullable Provider accountProvider() {
        return json().constantOrNull(PROVIDER, Provider.ONEPAY);
    }

    PaymentSession in(PaymentState state) {
        return with("status", state);
    }

    PaymentSession with(String name, @Nullable Object value) {
        return new PaymentSession(json().with(name, value));
    }
}

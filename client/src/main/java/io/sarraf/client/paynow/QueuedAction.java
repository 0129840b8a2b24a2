package io.sarraf.client.paynow;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.Transport;
import java.time.Instant;

/** What is still to be done for an order. It never holds a card number or a one-time code. */
public final class QueuedAction extends JsonBacked {
    public enum Kind {
        INITIATE,
        GENERATE_QR,
        VALIDATE_ACCOUNT,
        /** A code has gone out, or may have. The code is not kept, so all that can be done is to ask what came of it. */
        CHECK_STATUS
    }

    private QueuedAction(JsonObject json) {
        super(json);
    }

    QueuedAction(Kind kind, PaymentSession session, JsonObject arguments, String idempotencyKey, Instant queuedAt) {
        this(JsonObject.EMPTY
                .with("kind", kind)
                .with("session", session)
                .with("arguments", arguments)
                .with("idempotencyKey", idempotencyKey)
                .with("queuedAt", queuedAt));
    }

    /**
     * Reads what {@code json().toJson()} wrote.
     *
     * @throws IllegalArgumentException if it is anything else
     */
    public static QueuedAction parse(String text) {
        var action = new QueuedAction(JsonObject.parse(text));
        try {
            action.queuedAt();
            action.requireArguments();
            Transport.headerValue("An idempotency key", action.idempotencyKey());
            if (PaymentSession.parse(action.session().json().toJson())
                            .paymentId()
                            .isEmpty()
                    != (action.kind() == Kind.INITIATE)) {
                throw new IllegalArgumentException("This action does not fit its session.");
            }
            return action;
        } catch (PaymentApiException e) {
            throw new IllegalArgumentException("This is not a queued action.", e);
        }
    }

    /** A kind from a later version reads as {@code CHECK_STATUS}, which is always safe. */
    public Kind kind() {
        return json().constant("kind", Kind.CHECK_STATUS);
    }

    public String orderId() {
        return session().orderId();
    }

    /** As it was before the action. */
    public PaymentSession session() {
        return json().object("session", PaymentSession::new);
    }

    public String idempotencyKey() {
        return json().text("idempotencyKey");
    }

    /** When it was first sent, which is when its key began to age. */
    public Instant queuedAt() {
        return json().time("queuedAt");
    }

    JsonObject arguments() {
        return json().objectOrEmpty("arguments");
    }

    void requireArguments() {
        if (kind() == Kind.GENERATE_QR) {
            arguments().text("provider");
        } else if (kind() == Kind.VALIDATE_ACCOUNT) {
            arguments().text("account");
            arguments().object("institution", Institution::new).code();
        }
    }
}

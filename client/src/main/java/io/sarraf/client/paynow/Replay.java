package io.sarraf.client.paynow;

import io.sarraf.client.http.PaymentApiException;
import org.jspecify.annotations.Nullable;

/** What {@link PaymentEngine#replayQueuedActions} did with one action. */
public final class Replay {
    public enum Result {
        /** It was sent again under its own key, and answered. */
        RESENT,
        /** The status was asked for in its place. After a code, it stays queued until the status is final. */
        STATUS_CHECKED,
        /** A later step had replaced it, or it was an order too old to open, which nobody can have paid. */
        DROPPED,
        /** The gateway refused it, and it has been removed. */
        REFUSED,
        /** It failed, or the thread was interrupted before its turn. It is still queued. */
        KEPT
    }

    private final QueuedAction action;
    private final Result result;
    private final PaymentSession session;
    private final @Nullable PaymentApiException error;

    Replay(QueuedAction action, Result result, PaymentSession session, @Nullable PaymentApiException error) {
        this.action = action;
        this.result = result;
        this.session = session;
        this.error = error;
    }

    public QueuedAction action() {
        return action;
    }

    public Result result() {
        return result;
    }

    /** As it is now. */
    public PaymentSession session() {
        return session;
    }

    public @Nullable PaymentApiException error() {
        return error;
    }

    @Override
    public String toString() {
        return action.kind() + " of " + action.orderId() + ": " + result;
    }
}

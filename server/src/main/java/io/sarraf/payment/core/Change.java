package io.sarraf.payment.core;

import io.sarraf.ledger.Posting;
import io.sarraf.webhook.EventType;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision. Everything but the call is committed together, and only then is the call made.
 *
 * @param payment the very object that was passed in, if there is nothing to commit
 * @param dueAt when to look at the payment again
 */
public record Change(
        Payment payment,
        List<Posting> postings,
        List<Announcement> announcements,
        @Nullable Call call,
        @Nullable Instant dueAt) {
    /** An event to publish. */
    public record Announcement(
            EventType type, int sequence, @Nullable String refundId) {}

    /** A call to the rail of an operation. */
    public record Call(Purpose purpose, String operationId) {}

    public enum Purpose {
        SEND,
        RESEND,
        INQUIRE
    }
}

package io.sarraf.payment.core;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A payer's claim, through their bank, to have the money back.
 *
 * @param merchantShare the merchant's part: less than the amount if some of it had been refunded, so that it does not pay twice
 * @param reversedAt when the bank gave the money back after the dispute had been lost
 */
public record Dispute(
        String id,
        long amount,
        @JsonProperty("borne") long merchantShare,
        String reason,
        Status status,
        @Nullable String railReference,
        @Nullable Instant dueBy,
        Instant openedAt,
        @Nullable Instant closedAt,
        @Nullable Instant reversedAt) {
    public enum Status {
        OPEN,
        UNDER_REVIEW,
        WON,
        LOST
    }

    public boolean isClosed() {
        return closedAt != null;
    }

    Dispute withMerchantShare(long part) {
        return new Dispute(id, amount, part, reason, status, railReference, dueBy, openedAt, closedAt, reversedAt);
    }

    Dispute with(Status next, @Nullable Instant closed) {
        return new Dispute(id, amount, merchantShare, reason, next, railReference, dueBy, openedAt, closed, reversedAt);
    }

    Dispute reversed(Instant at) {
        return new Dispute(id, amount, merchantShare, reason, Status.WON, railReference, dueBy, openedAt, closedAt, at);
    }
}

package io.sarraf.payment.view;

import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Payment;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A dispute as the API and events show it. */
public record DisputeView(
        String id,
        String paymentId,
        String merchantId,
        boolean livemode,
        Dispute.Status status,
        long amount,
        long amountDebited,
        String currency,
        String reason,
        @Nullable String railReference,
        @Nullable Instant dueBy,
        @Nullable Instant closedAt,
        Instant createdAt) {
    public static DisputeView of(Payment payment, String disputeId) {
        Dispute dispute = payment.cases().dispute(disputeId);
        return new DisputeView(
                dispute.id(),
                payment.id(),
                payment.tenant().merchantId(),
                payment.tenant().livemode(),
                dispute.status(),
                dispute.amount(),
                dispute.status() == Dispute.Status.WON ? 0 : dispute.merchantShare(),
                payment.terms().currency().getCurrencyCode(),
                dispute.reason(),
                dispute.railReference(),
                dispute.dueBy(),
                dispute.closedAt(),
                dispute.openedAt());
    }
}

package io.sarraf.payment.view;

import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.WithBuilder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A dispute as the API and events show it. */
@WithBuilder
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
        @Nullable Instant reversedAt,
        Instant createdAt) {
    public static DisputeView of(Payment payment, String disputeId) {
        Dispute dispute = payment.cases().dispute(disputeId);
        return DisputeViewBuilder.builder()
                .id(dispute.id())
                .paymentId(payment.id())
                .merchantId(payment.tenant().merchantId())
                .livemode(payment.tenant().livemode())
                .status(dispute.status())
                .amount(dispute.amount())
                .amountDebited(dispute.status() == Dispute.Status.WON ? 0 : dispute.merchantShare())
                .currency(payment.terms().currency().getCurrencyCode())
                .reason(dispute.reason())
                .createdAt(dispute.openedAt())
                .railReference(dispute.railReference())
                .dueBy(dispute.dueBy())
                .closedAt(dispute.closedAt())
                .reversedAt(dispute.reversedAt())
                .build();
    }
}

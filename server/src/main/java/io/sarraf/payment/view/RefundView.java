package io.sarraf.payment.view;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.platform.WithBuilder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A refund as the API and events show it. */
@WithBuilder
public record RefundView(
        String id,
        String paymentId,
        Status status,
        boolean livemode,
        long amount,
        String currency,
        @Nullable String reason,
        @Nullable String reference,
        @JsonRawValue String metadata,
        @Nullable String railReference,
        @Nullable FailureView failure,
        Instant createdAt) {
    public enum Status {
        PENDING,
        SUCCEEDED,
        FAILED
    }

    public static RefundView of(Payment payment, Operation refund) {
        // A refund that succeeded late stays failed here, as the merchant was told. It becomes an operator case.
        Status status = refund.isOpen() ? Status.PENDING : refund.hasSucceeded() ? Status.SUCCEEDED : Status.FAILED;
        RefundNote note = requireNonNullElse(refund.note(), RefundNote.NONE);
        return RefundViewBuilder.builder()
                .id(refund.id())
                .paymentId(payment.id())
                .status(status)
                .livemode(payment.tenant().livemode())
                .amount(refund.amount())
                .currency(payment.terms().currency().getCurrencyCode())
                .metadata(note.metadata())
                .createdAt(refund.startedAt())
                .reason(note.reason())
                .reference(note.reference())
                .railReference(refund.railReference())
                .failure(refund.failure().map(FailureView::of).orElse(null))
                .build();
    }
}

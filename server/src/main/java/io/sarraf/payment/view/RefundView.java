package io.sarraf.payment.view;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.RefundNote;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A refund as the API and events show it. */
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
        // One that succeeded late stays failed here, as the merchant was told, and goes to the operator.
        Status status = refund.isOpen() ? Status.PENDING : refund.hasSucceeded() ? Status.SUCCEEDED : Status.FAILED;
        RefundNote note = requireNonNullElse(refund.note(), RefundNote.NONE);
        return new RefundView(
                refund.id(),
                payment.id(),
                status,
                payment.tenant().livemode(),
                refund.amount(),
                payment.terms().currency().getCurrencyCode(),
                note.reason(),
                note.reference(),
                note.metadata(),
                refund.railReference(),
                refund.failure().map(FailureView::of).orElse(null),
                refund.startedAt());
    }
}

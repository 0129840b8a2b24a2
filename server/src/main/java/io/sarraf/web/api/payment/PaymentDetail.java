package io.sarraf.web.api.payment;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.OperatorCase;
import io.sarraf.payment.core.OperatorCases;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.core.Resolution;
import io.sarraf.payment.view.DisputeView;
import io.sarraf.payment.view.FailureView;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.rail.OperationKind;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.EventType;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A payment with its history and its calls to rails, each oldest first. */
record PaymentDetail(
        @JsonUnwrapped PaymentView payment,
        List<HistoryItem> events,
        List<OperationItem> operations,
        long amountRefundable,
        List<DisputeView> disputes,
        List<OperatorCase> troubles,
        List<Resolution> resolutions) {
    record HistoryItem(String id, EventType type, int sequence, Instant createdAt) {}

    record OperationItem(
            String id,
            OperationKind kind,
            String status,
            long amount,
            String rail,
            String railReason,
            @Nullable String railReference,
            @Nullable FailureView failure,
            Instant createdAt) {}

    static PaymentDetail of(Payment payment, PayerLinks links, List<Event> history) {
        return new PaymentDetail(
                PaymentView.of(payment, links),
                history.stream()
                        .map(event -> new HistoryItem(event.id(), event.type(), event.sequence(), event.createdAt()))
                        .toList(),
                payment.operations().stream().map(PaymentDetail::item).toList(),
                payment.amountRefundable(),
                payment.cases().disputes().stream()
                        .map(dispute -> DisputeView.of(payment, dispute.id()))
                        .toList(),
                OperatorCases.of(payment),
                payment.cases().resolutions());
    }

    private static OperationItem item(Operation operation) {
        String status = switch (operation.progress()) {
            case Progress.Sent sent -> "sent";
            case Progress.Unknown unknown -> "unknown";
            case Progress.Pending pending -> "pending";
            case Progress.AwaitingPayer awaiting -> "awaiting_payer";
            case Progress.Abandoned abandoned -> "abandoned";
            case Progress.Succeeded succeeded -> "succeeded";
            case Progress.Failed failed -> "failed";
            case Progress.Late late -> "succeeded_late";
        };
        return new OperationItem(
                operation.id(),
                operation.kind(),
                status,
                operation.amount(),
                operation.route().account(),
                operation.railReason(),
                operation.railReference(),
                operation.failure().map(FailureView::of).orElse(null),
                operation.startedAt());
    }
}

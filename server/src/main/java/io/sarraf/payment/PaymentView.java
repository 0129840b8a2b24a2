package io.sarraf.payment;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.core.Terms;
import io.sarraf.rail.PayerAction;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A payment as the API and events show it. Events store this form, so a field is never renamed or removed. */
public record PaymentView(
        String id,
        PaymentStatus status,
        boolean livemode,
        long amount,
        String currency,
        long amountCaptured,
        long amountRefunded,
        long fee,
        Terms.CaptureMethod captureMethod,
        @Nullable Instant captureAt,
        boolean capturePending,
        @Nullable String reference,
        @Nullable String description,
        @Nullable String customerEmail,
        @Nullable PaymentMethod paymentMethod,
        @Nullable NextAction nextAction,
        @Nullable FailureView failure,
        @Nullable URI webhookUrl,
        @JsonRawValue String metadata,
        @Nullable Instant expiresAt,
        Instant createdAt) {
    public record NextAction(String type, URI redirectUrl) {}

    public static PaymentView of(Payment payment) {
        Terms terms = payment.terms();
        return new PaymentView(
                payment.id(),
                payment.status(),
                payment.tenant().livemode(),
                terms.amount(),
                terms.currency().getCurrencyCode(),
                payment.amountCaptured(),
                payment.amountRefunded(),
                payment.fee(),
                terms.captureMethod(),
                payment.captureAt().orElse(null),
                payment.isBeingCaptured(),
                terms.reference(),
                terms.description(),
                terms.customerEmail(),
                payment.attempt().map(Operation::method).orElse(null),
                nextAction(payment),
                payment.failure().map(FailureView::of).orElse(null),
                terms.webhookUrl(),
                terms.metadata(),
                payment.expiresAt().orElse(null),
                payment.createdAt());
    }

    private static @Nullable NextAction nextAction(Payment payment) {
        if (!(payment.attempt().map(Operation::progress).orElse(null) instanceof Progress.AwaitingPayer awaiting)) {
            return null;
        }
        return switch (awaiting.action()) {
            case PayerAction.Redirect redirect -> new NextAction("redirect", redirect.url());
        };
    }
}

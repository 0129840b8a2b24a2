package io.sarraf.billing;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.rail.FailureCode;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mandate as the API and events show it. */
public record MandateView(
        String id,
        Mandate.Status status,
        boolean livemode,
        long amount,
        String currency,
        Cadence.Interval interval,
        String startDate,
        String timeZone,
        boolean autoCharge,
        long chargeAmount,
        @Nullable URI consentUrl,
        List<String> upcoming,
        @Nullable Instant nextChargeAt,
        @Nullable LastCharge lastCharge,
        @Nullable String customer,
        @Nullable String paymentMethodId,
        @Nullable String payerAlias,
        PaymentView.@Nullable Method paymentMethod,
        @Nullable String reference,
        @Nullable String description,
        @JsonRawValue String metadata,
        @Nullable Instant consentedAt,
        @Nullable Instant canceledAt,
        Mandate.@Nullable Canceler canceledBy,
        Instant createdAt) {
    public record LastCharge(
            @Nullable String paymentId, @Nullable FailureCode failureCode) {}

    /** @param consentUrl null in events, like a payment's checkout URL */
    static MandateView of(Mandate mandate, @Nullable URI consentUrl, Instant now) {
        Mandate.Plan plan = mandate.plan();
        Mandate.Consent consent = mandate.state().consent();
        Mandate.Cancellation cancellation = mandate.state().cancellation();
        Mandate.ChargeResult last = mandate.state().last();
        Cadence cadence = plan.cadence();
        return new MandateView(
                mandate.id(),
                mandate.status(),
                mandate.tenant().livemode(),
                plan.limit(),
                plan.currency().getCurrencyCode(),
                cadence.interval(),
                cadence.start().toString(),
                cadence.zone().getId(),
                plan.autoCharge(),
                plan.chargeAmount(),
                consentUrl,
                mandate.upcoming(now).stream().map(LocalDate::toString).toList(),
                mandate.nextChargeAt().orElse(null),
                last == null ? null : new LastCharge(last.paymentId(), last.failure()),
                plan.customerId(),
                plan.cardId(),
                plan.payerAlias(),
                consent == null ? null : PaymentView.Method.of(consent.method(), plan.cardId(), null),
                plan.reference(),
                plan.description(),
                plan.metadata(),
                consent == null ? null : consent.at(),
                cancellation == null ? null : cancellation.at(),
                cancellation == null ? null : cancellation.by(),
                mandate.createdAt());
    }
}

package io.sarraf.billing;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.platform.WithBuilder;
import io.sarraf.rail.FailureCode;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mandate as the API and events show it. */
@WithBuilder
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

    /** @param consentUrl null in events, as a payment's checkout URL is */
    static MandateView of(Mandate mandate, @Nullable URI consentUrl, Instant now) {
        Mandate.Plan plan = mandate.plan();
        Mandate.Consent consent = mandate.state().consent();
        Mandate.Cancellation cancellation = mandate.state().cancellation();
        Mandate.ChargeResult last = mandate.state().last();
        Cadence cadence = plan.cadence();
        return MandateViewBuilder.builder()
                .id(mandate.id())
                .status(mandate.status())
                .livemode(mandate.tenant().livemode())
                .amount(plan.limit())
                .currency(plan.currency().getCurrencyCode())
                .interval(cadence.interval())
                .startDate(cadence.start().toString())
                .timeZone(cadence.zone().getId())
                .autoCharge(plan.autoCharge())
                .chargeAmount(plan.chargeAmount())
                .upcoming(
                        mandate.upcoming(now).stream().map(LocalDate::toString).toList())
                .metadata(plan.metadata())
                .createdAt(mandate.createdAt())
                .consentUrl(consentUrl)
                .nextChargeAt(mandate.nextChargeAt().orElse(null))
                .lastCharge(last == null ? null : new LastCharge(last.paymentId(), last.failure()))
                .customer(plan.customerId())
                .paymentMethodId(plan.cardId())
                .payerAlias(plan.payerAlias())
                .paymentMethod(consent == null ? null : PaymentView.Method.of(consent.method(), plan.cardId(), null))
                .reference(plan.reference())
                .description(plan.description())
                .consentedAt(consent == null ? null : consent.at())
                .canceledAt(cancellation == null ? null : cancellation.at())
                .canceledBy(cancellation == null ? null : cancellation.by())
                .build();
    }
}

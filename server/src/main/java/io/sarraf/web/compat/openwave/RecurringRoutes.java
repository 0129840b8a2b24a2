package io.sarraf.web.compat.openwave;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.javalin.http.HandlerType;
import io.sarraf.billing.Cadence;
import io.sarraf.billing.Mandate;
import io.sarraf.billing.MandateView;
import io.sarraf.billing.Mandates;
import io.sarraf.billing.PlanBuilder;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.store.PaymentFilter;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Mandates and their charges. */
final class RecurringRoutes {
    private final CompatServices services;

    private enum Frequency {
        DAILY(Cadence.Interval.DAY),
        WEEKLY(Cadence.Interval.WEEK),
        MONTHLY(Cadence.Interval.MONTH),
        YEARLY(Cadence.Interval.YEAR),
        ON_DEMAND(Cadence.Interval.ON_DEMAND);

        private final Cadence.Interval interval;

        Frequency(Cadence.Interval interval) {
            this.interval = interval;
        }

        static Frequency of(Cadence.Interval interval) {
            return Stream.of(values())
                    .filter(frequency -> frequency.interval == interval)
                    .findFirst()
                    .orElseThrow();
        }
    }

    private enum Status {
        PENDING_CONSENT(Mandate.Status.PENDING_CONSENT),
        ACTIVE(Mandate.Status.ACTIVE),
        CANCELLED(Mandate.Status.CANCELED);

        private final Mandate.Status ours;

        Status(Mandate.Status ours) {
            this.ours = ours;
        }
    }

    @WithBuilder
    record View(
            String mandateId,
            String status,
            @Nullable String customerAlias,
            @Nullable String payerAlias,
            @Nullable String payerIbanMasked,
            long amount,
            long amountLimit,
            String currency,
            String interval,
            String frequency,
            String startDate,
            @Nullable String description,
            @Nullable URI consentUrl,
            @Nullable String reference,
            @Nullable String merchantReference,
            @JsonRawValue String metadata,
            @Nullable Instant consentedAt,
            @Nullable Instant cancelledAt,
            @Nullable String cancelledBy,
            Instant createdAt) {}

    private record Charge(
            String chargeId,
            @Nullable String mandateId,
            String paymentSessionId,
            String status,
            long amount,
            String currency,
            @Nullable String reference,
            @Nullable String merchantReference,
            Instant createdAt) {}

    RecurringRoutes(CompatServices services) {
        this.services = services;
    }

    /** The guide writes these paths without the prefix that its others have, so both work. */
    List<HttpRoute> routes(ApiPipeline pipeline) {
        return Stream.of(OpenWave.GATEWAY, OpenWave.BASE)
                .map(base -> base + "/recurring/mandates")
                .flatMap(all -> Stream.of(
                        pipeline.post(all, Permission.PAYMENTS, this::create),
                        pipeline.get(all, this::list),
                        pipeline.get(
                                all + "/{id}",
                                request ->
                                        () -> Answer.ok(view(services.mandates().get(request.tenant(), request.id())))),
                        pipeline.route(
                                HandlerType.DELETE,
                                all + "/{id}",
                                Permission.PAYMENTS,
                                request -> () -> Answer.ok(view(services.mandates()
                                        .cancel(request.tenant(), request.id(), Mandate.Canceler.MERCHANT)))),
                        pipeline.post(all + "/{id}/charge", Permission.PAYMENTS, this::charge),
                        pipeline.get(all + "/{id}/charges", this::charges)))
                .toList();
    }

    private ApiAction create(ApiRequest request) {
        Fields body = request.body();
        long limit = FieldAliases.either(body::amount, "amount", "amount_limit").required();
        Currency currency = body.currency("currency").required();
        Frequency frequency = Input.choiceInAnyCase(
                        FieldAliases.either(name -> body.text(name, 20), "interval", "frequency"), Frequency.class)
                .required();
        ZoneId zone = ZoneId.of("Africa/Tripoli");
        LocalDate today = LocalDate.ofInstant(services.merchants().now(request.tenant()), zone);
        LocalDate start = body.dateNear("start_date", today).or(today);
        String alias = FieldAliases.either(name -> body.text(name, 100), "customer_alias", "payer_alias")
                .orNull();
        String reference = FieldAliases.reference(body);
        String description = body.text("description", 255).orNull();
        URI returnUrl = FieldAliases.either(body::url, "redirect_url", "consent_redirect_url")
                .orNull();
        URI webhookUrl = body.url("webhook_url").orNull();
        var plan = PlanBuilder.builder()
                .limit(limit)
                .currency(currency)
                .cadence(new Cadence(frequency.interval, start, zone))
                .autoCharge(false)
                .chargeAmount(limit)
                .metadata(body.metadata("metadata").or("{}"))
                .payerAlias(alias)
                .reference(reference)
                .description(description)
                .returnUrl(returnUrl)
                .webhookUrl(webhookUrl)
                .api(OpenWave.NAME)
                .build();
        Mandates.Proposal proposal =
                services.mandates().propose(request.merchant(), request.tenant().mode(), plan);
        return services.action(
                request,
                (consent, operation) -> Answer.created(view(proposal.mandate())),
                responder -> services.mandates().create(proposal, responder));
    }

    private ApiAction list(ApiRequest request) {
        Mandate.Status status = Input.choiceInAnyCase(request.query().text("status"), Status.class)
                .map(given -> given.ours)
                .orNull();
        Page.Request page = NumberedPage.request(request.query());
        return () -> NumberedPage.answer(
                services.mandates()
                        .list(request.tenant(), status, page)
                        .map(this::view)
                        .data(),
                services.mandates().count(request.tenant(), status),
                page);
    }

    private ApiAction charge(ApiRequest request) {
        Fields body = request.body();
        var chargeRequest = new Mandates.ChargeRequest(
                body.amount("amount").required(),
                FieldAliases.reference(body),
                body.text("description", 255).orNull(),
                body.metadata("metadata").orNull());
        return services.action(
                request,
                (payment, operation) -> new Answer(202, Json.publish(charge(payment))),
                responder -> services.mandates().charge(request.tenant(), request.id(), chargeRequest, responder));
    }

    private ApiAction charges(ApiRequest request) {
        PaymentFilter filter = PaymentFilter.chargesOf(
                services.mandates().get(request.tenant(), request.id()).id());
        Page.Request page = NumberedPage.request(request.query());
        return () -> NumberedPage.answer(
                services.search()
                        .list(request.tenant(), filter, page)
                        .map(RecurringRoutes::charge)
                        .data(),
                services.search().count(request.tenant(), filter),
                page);
    }

    private static Charge charge(Payment payment) {
        PaymentTerms terms = payment.terms();
        return new Charge(
                TenantIds.withPrefix("chg", payment.id()),
                terms.onFile().mandateId(),
                SessionIds.of(payment),
                payment.status().isUndecided() ? "PROCESSING" : payment.status().isPaid() ? "COMPLETED" : "FAILED",
                terms.amount(),
                terms.currency().getCurrencyCode(),
                terms.reference(),
                terms.reference(),
                payment.createdAt());
    }

    private View view(Mandate mandate) {
        MandateView ours = services.mandates().view(mandate);
        Frequency frequency = Frequency.of(ours.interval());
        String by = switch (ours.canceledBy()) {
            case null -> null;
            case MERCHANT, CARD_DELETED, CUSTOMER_DELETED -> "MERCHANT";
            case PAYER -> "CUSTOMER";
            case BANK -> "BANK";
            case NO_CONSENT -> "GATEWAY";
        };
        String masked = Optional.ofNullable(ours.paymentMethod())
                .map(PaymentView.Method::account)
                .map(account -> "****" + account.last4())
                .orElse(null);
        return ViewBuilder.builder()
                .mandateId(ours.id())
                .status(Stream.of(Status.values())
                        .filter(status -> status.ours == ours.status())
                        .findFirst()
                        .orElseThrow()
                        .name())
                .amount(ours.amount())
                .amountLimit(ours.amount())
                .currency(ours.currency())
                .interval(EnumNames.of(frequency))
                .frequency(frequency.name())
                .startDate(ours.startDate())
                .metadata(ours.metadata())
                .createdAt(ours.createdAt())
                .customerAlias(ours.payerAlias())
                .payerAlias(ours.payerAlias())
                .payerIbanMasked(masked)
                .description(ours.description())
                .consentUrl(ours.consentUrl())
                .reference(ours.reference())
                .merchantReference(ours.reference())
                .consentedAt(ours.consentedAt())
                .cancelledAt(ours.canceledAt())
                .cancelledBy(by)
                .build();
    }
}

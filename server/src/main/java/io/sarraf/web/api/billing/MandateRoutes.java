package io.sarraf.web.api.billing;

import io.sarraf.billing.Cadence;
import io.sarraf.billing.Mandate;
import io.sarraf.billing.Mandates;
import io.sarraf.billing.PlanBuilder;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.Payments;
import io.sarraf.payment.store.PaymentFilter;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.Language;
import io.sarraf.web.api.payment.PaymentFields;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.PaymentAction;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;

/** {@code /v1/mandates}. */
public final class MandateRoutes {
    private static final String ALL = "/v1/mandates";
    private static final String ONE = ALL + "/{id}";

    private final Mandates mandates;
    private final Payments payments;
    private final PaymentSearch search;
    private final PaymentFields fields;
    private final PayerLinks links;
    private final Merchants merchants;

    public MandateRoutes(
            Mandates mandates,
            Payments payments,
            PaymentSearch search,
            PaymentFields fields,
            PayerLinks links,
            Merchants merchants) {
        this.mandates = mandates;
        this.payments = payments;
        this.search = search;
        this.fields = fields;
        this.links = links;
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(ALL, Permission.PAYMENTS, this::create),
                pipeline.get(ALL, this::list),
                pipeline.get(
                        ONE, request -> () -> Answer.ok(mandates.view(mandates.get(request.tenant(), request.id())))),
                pipeline.post(ONE + "/charges", Permission.PAYMENTS, this::charge),
                pipeline.get(ONE + "/charges", this::charges),
                pipeline.post(
                        ONE + "/cancel",
                        Permission.PAYMENTS,
                        request -> ApiAction.repeatable(() -> Answer.ok(mandates.view(
                                mandates.cancel(request.tenant(), request.id(), Mandate.Canceler.MERCHANT))))));
    }

    private ApiAction create(ApiRequest request) {
        Fields body = request.body();
        long limit = body.amount("amount").required();
        Currency currency = body.currency("currency").required();
        Cadence cadence = cadence(
                body, merchants.now(request.tenant()), request.merchant().timeZone());
        PaymentFields.Payer payer = fields.payer(request);
        boolean autoCharge = body.flag("auto_charge")
                .check(automatic -> !automatic || cadence.hasPeriods(), "needs an interval other than on_demand")
                .or(false);
        long chargeAmount = body.amount("charge_amount")
                .check(amount -> amount <= limit, "must not be more than amount")
                .or(limit);
        String alias = body.text("payer_alias", 100)
                .check(given -> payer.card() == null, "cannot be given with a payment_method_id")
                .orNull();
        String reference = body.text("reference", 255).orNull();
        String description = body.text("description", 1000).orNull();
        URI returnUrl = body.url("return_url").orNull();
        URI webhookUrl = body.url("webhook_url").orNull();
        Language language = body.language("locale").orNull();
        var plan = PlanBuilder.builder()
                .limit(limit)
                .currency(currency)
                .cadence(cadence)
                .autoCharge(autoCharge)
                .chargeAmount(chargeAmount)
                .metadata(body.metadata("metadata").or("{}"))
                .cardId(payer.card() == null ? null : payer.card().id())
                .payerAlias(alias)
                .customerId(payer.customerId())
                .customerEmail(payer.email())
                .reference(reference)
                .description(description)
                .returnUrl(returnUrl)
                .webhookUrl(webhookUrl)
                .language(language)
                .build();
        Mandates.Proposal proposal =
                mandates.propose(request.merchant(), request.tenant().mode(), plan);
        return new PaymentAction(
                payments,
                request.tenant(),
                (consent, operation) -> Answer.created(mandates.view(proposal.mandate())),
                responder -> mandates.create(proposal, responder));
    }

    private ApiAction list(ApiRequest request) {
        Mandate.Status status =
                request.query().choice("status", Mandate.Status.class).orNull();
        return request.paged(
                page -> mandates.list(request.tenant(), status, page).map(mandates::view));
    }

    private ApiAction charge(ApiRequest request) {
        Fields body = request.body();
        var chargeRequest = new Mandates.ChargeRequest(
                body.amount("amount").orNull(),
                body.text("reference", 255).orNull(),
                body.text("description", 1000).orNull(),
                body.metadata("metadata").orNull());
        return new PaymentAction(
                payments,
                request.tenant(),
                (payment, operation) -> Answer.created(PaymentView.of(payment, links)),
                responder -> mandates.charge(request.tenant(), request.id(), chargeRequest, responder));
    }

    private ApiAction charges(ApiRequest request) {
        return request.paged(page -> search.list(
                        request.tenant(),
                        PaymentFilter.chargesOf(
                                mandates.get(request.tenant(), request.id()).id()),
                        page)
                .map(payment -> PaymentView.of(payment, links)));
    }

    private static Cadence cadence(Fields body, Instant now, ZoneId defaultZone) {
        Cadence.Interval interval =
                body.choice("interval", Cadence.Interval.class).required();
        ZoneId zone = body.timeZone("time_zone").or(defaultZone);
        LocalDate today = LocalDate.ofInstant(now, zone);
        return new Cadence(interval, body.dateNear("start_date", today).or(today), zone);
    }
}

package io.sarraf.web.api.billing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.javalin.http.HandlerType;
import io.sarraf.billing.PaymentLink;
import io.sarraf.billing.PaymentLinks;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.money.Amounts;
import io.sarraf.web.api.payment.PaymentFields;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code /v1/payment-links}. */
public final class PaymentLinkRoutes {
    private static final String ALL = "/v1/payment-links";

    private final PaymentLinks links;
    private final PaymentFields fields;

    @WithBuilder
    record LinkView(
            String id,
            URI url,
            boolean livemode,
            boolean active,
            @Nullable Long amount,
            @Nullable Long minAmount,
            @Nullable Long maxAmount,
            String currency,
            @Nullable String reference,
            @Nullable String description,
            @JsonRawValue String metadata,
            Instant createdAt) {}

    public PaymentLinkRoutes(PaymentLinks links, PaymentFields fields) {
        this.links = links;
        this.fields = fields;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(ALL, Permission.PAYMENTS, this::create),
                pipeline.get(ALL, this::list),
                pipeline.get(
                        ALL + "/{id}", request -> () -> Answer.ok(view(links.get(request.tenant(), request.id())))),
                pipeline.route(HandlerType.PATCH, ALL + "/{id}", Permission.PAYMENTS, this::update));
    }

    private ApiAction create(ApiRequest request) {
        Fields body = request.body();
        Long amount = body.amount("amount").orNull();
        String onlyOpen = "can be given only when the payer enters the amount";
        long min = body.amount("min_amount")
                .check(given -> amount == null, onlyOpen)
                .or(1L);
        long max = body.amount("max_amount")
                .check(given -> amount == null, onlyOpen)
                .check(given -> given >= min, "must not be less than min_amount")
                .or(Amounts.MAX);
        PaymentTerms terms = fields.readTerms(
                        request,
                        request.newPayment(
                                requireNonNullElse(amount, min),
                                body.currency("currency").required()))
                .terms();
        return () -> Answer.created(view(links.create(
                request.merchant(), request.tenant().mode(), new PaymentLink.Offer(amount, min, max, terms))));
    }

    private ApiAction list(ApiRequest request) {
        return request.paged(page -> links.list(request.tenant(), page).map(this::view));
    }

    private ApiAction update(ApiRequest request) {
        Boolean active = request.body().flag("active").orNull();
        return () -> Answer.ok(view(
                active == null
                        ? links.get(request.tenant(), request.id())
                        : links.setActive(request.tenant(), request.id(), active)));
    }

    private LinkView view(PaymentLink link) {
        PaymentLink.Offer offer = link.offer();
        PaymentTerms terms = offer.terms();
        boolean open = offer.amount() == null;
        return LinkViewBuilder.builder()
                .id(link.id())
                .url(links.url(link))
                .livemode(link.tenant().livemode())
                .active(link.active())
                .currency(terms.currency().getCurrencyCode())
                .metadata(terms.metadata())
                .createdAt(link.createdAt())
                .amount(offer.amount())
                .minAmount(open ? offer.minAmount() : null)
                .maxAmount(open ? offer.maxAmount() : null)
                .reference(terms.reference())
                .description(terms.description())
                .build();
    }
}

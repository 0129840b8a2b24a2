package io.sarraf.web.compat.accelebit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.customer.Customers;
import io.sarraf.customer.SavedCard;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.payment.store.PaymentFilter;
import io.sarraf.platform.Page;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.method.Instrument;
import io.sarraf.web.api.payment.CardFields;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.Uuids;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Accelebit's payments, refunds and customers. */
public final class Accelebit {
    static final String NAME = "accelebit";
    private static final String BASE = "/compat/accelebit/v1";
    private static final CardFields.Names CARD =
            new CardFields.Names("number", "expiryMonth", "expiryYear", "cvv", "holderName");

    private final CompatServices services;
    private final AccelebitViews views;

    private enum Method {
        CARD,
        STORED_CARD
    }

    private Accelebit(CompatServices services) {
        this.services = services;
        this.views = new AccelebitViews(services);
    }

    public static List<HttpRoute> install(CompatServices services) {
        services.formats().add(NAME, new AccelebitWebhooks(services.store()));
        services.returnUrls()
                .add(
                        NAME,
                        payment -> Map.of(
                                "transactionId",
                                Uuids.of(payment.id()),
                                "status",
                                AccelebitViews.status(payment.status())));
        var api = new Accelebit(services);
        ApiPipeline pipeline = services.pipeline()
                .withDialect(new ApiPipeline.Dialect(
                        AccelebitViews::error,
                        context -> services.pipeline().authenticate(context.header("X-API-Key"), ApiKey.Kind.SECRET),
                        null));
        return List.of(
                pipeline.post(BASE + "/payments", Permission.PAYMENTS, requiringIdempotencyKey(api::pay)),
                pipeline.get(BASE + "/payments", api::lookUp),
                pipeline.get(
                        BASE + "/payments/{id}",
                        request -> () -> api.views.answer(200, api.views.payment(api.payment(request, request.id())))),
                pipeline.post(BASE + "/refunds", Permission.REFUNDS, requiringIdempotencyKey(api::refund)),
                pipeline.post(BASE + "/customers", Permission.CUSTOMERS, requiringIdempotencyKey(api::addCustomer)),
                pipeline.get(BASE + "/customers/{id}", api::customer));
    }

    private static ApiPipeline.Handler requiringIdempotencyKey(ApiPipeline.Handler handler) {
        return request -> {
            new Field<>(
                            ApiPipeline.IDEMPOTENCY_HEADER,
                            Optional.ofNullable(ApiPipeline.idempotencyKey(request.context())))
                    .required();
            return handler.read(request);
        };
    }

    private ApiAction pay(ApiRequest request) {
        Fields body = request.body();
        Tenant tenant = request.tenant();
        Currency currency = body.currency("currency").required();
        NewPayment wanted = request.newPayment(amount(body, currency), currency)
                .api(NAME)
                .reference(body.text("merchantRef", 255).orNull())
                .metadata(body.metadata("metadata").or("{}"))
                .returnUrl(body.url("returnUrl").orNull());
        String externalId = externalId(body, "customerId");
        String email = body.object("billing")
                .value()
                .flatMap(billing -> billing.email("email").value())
                .orElse(null);
        SavedCard stored = body.choice("paymentMethod", Method.class).or(Method.CARD) == Method.CARD
                ? null
                : body.reference("storedCardId", "stored card", id -> storedCard(tenant, id, externalId))
                        .required();
        wanted.paidWith(
                stored != null
                        ? new FundingSource.Saved(stored, null, null)
                        : new FundingSource.Provided(new Instrument.ByCard(CardFields.read(
                                body.object("card").required(),
                                CARD,
                                services.clock().instant()))));
        boolean save = body.flag("storeCard").or(false) && stored == null;

        Customers.Customer customer =
                services.customers().create(tenant, externalId, new Customers.Details(email, null, null, null));
        wanted.customerEmail(email != null ? email : customer.email())
                .onFile(new CredentialOnFile(customer.id(), save, stored == null ? null : stored.id(), null, null));
        return services.create(request, wanted, (payment, operation) -> views.outcome(payment));
    }

    /**
     * An order can have several payments. One that is paid and not fully refunded is preferred, and then an undecided
     * one. So an order is not reported as failed while any of its payments is open.
     */
    private ApiAction lookUp(ApiRequest request) {
        PaymentFilter filter =
                PaymentFilter.withReference(request.query().text("merchantRef").required());
        return () -> views.answer(
                200,
                views.payment(
                        services.search().list(request.tenant(), filter, new Page.Request(100, null)).data().stream()
                                .min(Comparator.comparing((Payment payment) ->
                                                !payment.status().isPaid()
                                                        || payment.status() == PaymentStatus.REFUNDED)
                                        .thenComparing(
                                                payment -> !payment.status().isUndecided()))
                                .orElseThrow(() -> Rejection.notFound("payment"))));
    }

    private ApiAction refund(ApiRequest request) {
        Fields body = request.body();
        Payment payment = payment(request, body.text("transactionId", 100).required());
        long amount = amount(
                body,
                body.currency("currency")
                        .check(payment.terms().currency()::equals, "must be the payment's")
                        .required());
        var note = new RefundNote(body.text("reason", 500).orNull(), null, "{}");
        return services.action(
                request,
                (refunded, refund) -> views.outcome(refunded, requireNonNull(refund)),
                responder -> services.payments().refund(request.tenant(), payment.id(), amount, note, responder));
    }

    private ApiAction addCustomer(ApiRequest request) {
        String externalId = externalId(request.body(), "externalId");
        var details = new Customers.Details(
                request.body().email("email").orNull(),
                null,
                null,
                request.body().metadata("metadata").orNull());
        return () -> views.answer(
                201, AccelebitViews.Customer.of(services.customers().create(request.tenant(), externalId, details)));
    }

    private ApiAction customer(ApiRequest request) {
        return () -> views.answer(
                200,
                AccelebitViews.Customer.of(Uuids.idPrefix("cus", request.id())
                        .flatMap(prefix -> services.customers().findByPrefix(request.tenant(), prefix))
                        .orElseThrow(() -> Rejection.notFound("customer"))));
    }

    private Payment payment(ApiRequest request, String id) {
        return services.findByUuid(request.tenant(), id)
                .filter(found -> Uuids.serial(id) == 0)
                .orElseThrow(() -> Rejection.notFound("payment"));
    }

    /** A stored card's id is derived from the id of the payment that saved it. */
    private Optional<SavedCard> storedCard(Tenant tenant, String id, String externalId) {
        return Uuids.idPrefix("pay", id)
                .flatMap(prefix -> services.store().findByPrefix(tenant, prefix))
                .flatMap(saving -> services.cards().findUnreserved(tenant, saving.newCardId()))
                .filter(card -> services.customers()
                        .findExternal(tenant, externalId)
                        .filter(customer -> customer.id().equals(card.customerId()))
                        .isPresent());
    }

    private static String externalId(Fields body, String name) {
        return body.text(name, 255)
                .check(id -> !id.isEmpty(), "must not be empty")
                .required();
    }

    /** A bare number is refused, since nobody could tell whether 5500 meant 55.00. */
    private static long amount(Fields body, Currency currency) {
        body.any("amount").check(JsonNode::isTextual, "must be a decimal string, such as \"55.00\"");
        return body.majorAmount("amount", currency).required();
    }
}

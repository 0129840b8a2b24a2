package io.sarraf.web.api.payment;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Permission;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.PaymentCreator;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.payment.loop.Responder;
import io.sarraf.payment.store.PaymentFilter;
import io.sarraf.payment.store.PaymentFilterBuilder;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.payment.view.RefundView;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.money.Amounts;
import io.sarraf.rail.OperationKind;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.PaymentAction;
import io.sarraf.web.http.Query;
import io.sarraf.webhook.Events;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;

/** {@code /v1/payments}. */
public final class PaymentRoutes {
    private static final Responder<Answer> REFUND =
            (payment, refund) -> Answer.created(RefundView.of(payment, requireNonNull(refund)));

    private final PaymentCreator paymentCreator;
    private final Payments payments;
    private final PaymentStore store;
    private final Events events;
    private final PayerLinks links;
    private final PaymentFields fields;
    private final PaymentSearch search;

    public PaymentRoutes(
            PaymentCreator paymentCreator,
            Payments payments,
            PaymentStore store,
            Events events,
            PayerLinks links,
            PaymentFields fields,
            PaymentSearch search) {
        this.paymentCreator = paymentCreator;
        this.payments = payments;
        this.store = store;
        this.events = events;
        this.links = links;
        this.fields = fields;
        this.search = search;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post("/v1/payments", Permission.PAYMENTS, this::create),
                pipeline.get("/v1/payments", this::list),
                pipeline.get("/v1/payments/{id}", this::get),
                pipeline.post("/v1/payments/{id}/capture", Permission.PAYMENTS, this::capture),
                pipeline.post("/v1/payments/{id}/cancel", Permission.PAYMENTS, this::cancel),
                pipeline.post("/v1/payments/{id}/refunds", Permission.REFUNDS, this::refund),
                pipeline.get("/v1/payments/{id}/refunds", this::refunds));
    }

    private ApiAction create(ApiRequest request) {
        NewPayment wanted = fields.read(request);
        return command(request, respondWith(Answer::created), responder -> paymentCreator.create(wanted, responder));
    }

    private ApiAction capture(ApiRequest request) {
        Long amount = request.body().amount("amount").orNull();
        return command(
                request,
                respondWith(Answer::ok),
                responder -> payments.capture(request.tenant(), request.id(), amount, responder));
    }

    private ApiAction cancel(ApiRequest request) {
        return command(
                request,
                respondWith(Answer::ok),
                responder -> payments.cancel(request.tenant(), request.id(), responder));
    }

    private ApiAction refund(ApiRequest request) {
        Long amount = request.body().amount("amount").orNull();
        var note = new RefundNote(
                request.body().text("reason", 500).orNull(),
                request.body().text("reference", 255).orNull(),
                request.body().metadata("metadata").or("{}"));
        return command(
                request, REFUND, responder -> payments.refund(request.tenant(), request.id(), amount, note, responder));
    }

    private ApiAction get(ApiRequest request) {
        return () -> {
            Payment payment = store.getForMerchant(request.tenant(), request.id());
            return Answer.ok(PaymentDetail.of(
                    payment, links, events.history(request.tenant(), payment.id(), payment.eventCount())));
        };
    }

    static PaymentFilter filter(Query query) {
        return PaymentFilterBuilder.builder()
                .attempted(false)
                .status(query.choice("status", PaymentStatus.class).orNull())
                .reference(query.text("reference").orNull())
                .amount(query.number("amount", 1, Amounts.MAX).orNull())
                .currency(query.currency("currency").orNull())
                .customerId(query.text("customer").orNull())
                .createdFrom(query.time("created_from", LocalTime.MIN).orNull())
                .createdTo(query.time("created_to", LocalTime.MAX).orNull())
                .text(query.text("q").map(String::strip).orNull())
                .build();
    }

    private ApiAction list(ApiRequest request) {
        PaymentFilter filter = filter(request.query());
        return request.paged(
                page -> search.list(request.tenant(), filter, page).map(payment -> PaymentView.of(payment, links)));
    }

    private ApiAction refunds(ApiRequest request) {
        Page.Request page = request.query().page();
        return () -> {
            Payment payment = store.getForMerchant(request.tenant(), request.id());
            String cursor = page.cursor();
            List<Operation> refunds = payment.all(OperationKind.REFUND).reversed().stream()
                    .filter(refund -> cursor == null || refund.id().compareTo(cursor) < 0)
                    .toList();
            return Answer.ok(Page.of(refunds, page, Operation::id).map(refund -> RefundView.of(payment, refund)));
        };
    }

    private Responder<Answer> respondWith(Function<PaymentView, Answer> answer) {
        return (payment, operation) -> answer.apply(PaymentView.of(payment, links));
    }

    private ApiAction command(
            ApiRequest request, Responder<Answer> responder, Function<Responder<Answer>, Answer> command) {
        return new PaymentAction(payments, request.tenant(), responder, command);
    }
}

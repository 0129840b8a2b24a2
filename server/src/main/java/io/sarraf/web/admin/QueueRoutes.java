package io.sarraf.web.admin;

import io.javalin.http.HandlerType;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.OperatorCase;
import io.sarraf.payment.core.OperatorCases;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.Resolution;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.PaymentAction;
import java.time.Instant;
import java.util.List;

/** The operator's queue: lists the unsettled payments, and records how the operator resolves them. */
public final class QueueRoutes {
    private final PaymentSearch search;
    private final PaymentStore store;
    private final Payments payments;

    /** @param flagged whether Sarraf has stopped trying to settle the payment by itself */
    private record Unsettled(
            String id,
            String merchantId,
            boolean livemode,
            PaymentStatus status,
            long amount,
            String currency,
            boolean flagged,
            List<OperatorCase> troubles,
            Instant createdAt) {
        static Unsettled of(Payment payment) {
            return new Unsettled(
                    payment.id(),
                    payment.tenant().merchantId(),
                    payment.tenant().livemode(),
                    payment.status(),
                    payment.terms().amount(),
                    payment.terms().currency().getCurrencyCode(),
                    OperatorCases.needsOperator(payment),
                    OperatorCases.of(payment),
                    payment.createdAt());
        }
    }

    public QueueRoutes(PaymentSearch search, PaymentStore store, Payments payments) {
        this.search = search;
        this.store = store;
        this.payments = payments;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(
                        HandlerType.GET,
                        "/admin/v1/queue",
                        request -> request.paged(page -> search.unsettled(page).map(Unsettled::of))),
                pipeline.admin(
                        HandlerType.POST, "/admin/v1/merchants/{id}/payments/{payment_id}/resolve", this::resolve));
    }

    private ApiAction resolve(ApiRequest request) {
        Payment payment = store.getInEitherMode(request.id(), request.path("payment_id"));
        Fields body = request.body();
        var command = new Command.Resolve(
                body.text("subject", 255).required(),
                body.choice("outcome", Resolution.Verdict.class).required(),
                body.reason("reason").required(),
                request.actor().name(),
                body.name("rail_reference").orNull());
        return new PaymentAction(
                payments,
                payment.tenant(),
                (after, operation) -> Answer.ok(Unsettled.of(after)),
                responder -> payments.resolve(payment, command, responder));
    }
}

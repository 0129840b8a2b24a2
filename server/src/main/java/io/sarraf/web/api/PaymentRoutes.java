package io.sarraf.web.api;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Permission;
import io.sarraf.payment.PaymentFilter;
import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.PaymentView;
import io.sarraf.payment.Payments;
import io.sarraf.payment.RefundView;
import io.sarraf.payment.Reply;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.Claim;
import io.sarraf.platform.money.Amounts;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.OperationKind;
import io.sarraf.vault.Card;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Fields;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import io.sarraf.web.http.Work;
import io.sarraf.webhook.Events;
import java.time.Duration;
import java.time.InstantSource;
import java.time.LocalTime;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;

/** {@code /v1/payments}. */
public final class PaymentRoutes {
    private static final Reply<Answer> CREATED = (payment, operation) -> Answer.created(PaymentView.of(payment));
    private static final Reply<Answer> CHANGED = (payment, operation) -> Answer.ok(PaymentView.of(payment));
    private static final Reply<Answer> REFUND =
            (payment, refund) -> Answer.created(RefundView.of(payment, requireNonNull(refund)));

    private final Payments payments;
    private final PaymentStore store;
    private final Events events;
    private final InstantSource clock;

    public PaymentRoutes(Payments payments, PaymentStore store, Events events, InstantSource clock) {
        this.payments = payments;
        this.store = store;
        this.events = events;
        this.clock = clock;
    }

    public List<HttpRoute> routes(Gate gate) {
        return List.of(
                gate.post("/v1/payments", Permission.PAYMENTS, this::create),
                gate.get("/v1/payments", this::list),
                gate.get("/v1/payments/{id}", this::get),
                gate.post("/v1/payments/{id}/capture", Permission.PAYMENTS, this::capture),
                gate.post("/v1/payments/{id}/cancel", Permission.PAYMENTS, this::cancel),
                gate.post("/v1/payments/{id}/refunds", Permission.REFUNDS, this::refund),
                gate.get("/v1/payments/{id}/refunds", this::refunds));
    }

    private Work create(ApiRequest request) {
        Fields body = request.body();
        long amount = body.amount("amount").required();
        Currency currency = body.currency("currency").required();
        var terms = new Terms(
                amount,
                currency,
                body.choice("capture_method", Terms.CaptureMethod.class).or(Terms.CaptureMethod.AUTOMATIC),
                body.number("capture_after_seconds", 0, Terms.HOLD.toSeconds() - 1)
                        .orNull(),
                body.number("expires_in_seconds", 1, Duration.ofDays(30).toSeconds())
                        .or(Duration.ofHours(1).toSeconds()),
                body.text("reference", 255).orNull(),
                body.text("description", 1000).orNull(),
                body.email("customer_email").orNull(),
                body.url("webhook_url").orNull(),
                body.metadata("metadata").or("{}"),
                request.merchant().fees().in(currency));
        Fields method = body.object("payment_method").required();
        Card card = switch (method.choice("type", MethodType.class).required()) {
            case CARD -> CardFields.read(method.object("card").required(), clock.instant());
        };
        return command(request, CREATED, reply -> payments.create(request.tenant(), terms, card, reply));
    }

    private Work capture(ApiRequest request) {
        Long amount = request.body().amount("amount").orNull();
        return command(request, CHANGED, reply -> payments.capture(request.tenant(), request.id(), amount, reply));
    }

    private Work cancel(ApiRequest request) {
        return command(request, CHANGED, reply -> payments.cancel(request.tenant(), request.id(), reply));
    }

    private Work refund(ApiRequest request) {
        Long amount = request.body().amount("amount").orNull();
        String reason = request.body().text("reason", 500).orNull();
        return command(
                request, REFUND, reply -> payments.refund(request.tenant(), request.id(), amount, reason, reply));
    }

    private Work get(ApiRequest request) {
        return () -> {
            Payment payment = store.get(request.tenant(), request.id());
            return Answer.ok(
                    PaymentDetail.of(payment, events.history(request.tenant(), payment.id(), payment.eventCount())));
        };
    }

    private Work list(ApiRequest request) {
        Query query = request.query();
        var filter = new PaymentFilter(
                query.choice("status", PaymentStatus.class).orNull(),
                query.text("reference").orNull(),
                query.number("amount", 1, Amounts.MAX).orNull(),
                query.currency("currency").orNull(),
                query.time("created_from", LocalTime.MIN).orNull(),
                query.time("created_to", LocalTime.MAX).orNull());
        Page.Request page = query.page();
        return () -> Answer.ok(store.list(request.tenant(), filter, page).map(PaymentView::of));
    }

    private Work refunds(ApiRequest request) {
        Page.Request page = request.query().page();
        return () -> {
            Payment payment = store.get(request.tenant(), request.id());
            String cursor = page.cursor();
            List<Operation> refunds = payment.all(OperationKind.REFUND).reversed().stream()
                    .filter(refund -> cursor == null || refund.id().compareTo(cursor) < 0)
                    .toList();
            return Answer.ok(Page.of(refunds, page, Operation::id).map(refund -> RefundView.of(payment, refund)));
        };
    }

    /** A command may call a rail, so its idempotency key travels in the payment's own commits, not in a transaction. */
    private Work command(ApiRequest request, Reply<Answer> reply, Function<Reply<Answer>, Answer> command) {
        return new Work() {
            @Override
            public Answer run() {
                return command.apply(reply);
            }

            @Override
            public Answer run(Claim claim) {
                return command.apply(new Reply.Remembered(claim, reply));
            }

            @Override
            public Answer resume(Claim claim, String operationId) {
                return payments.resume(request.tenant(), operationId, new Reply.Remembered(claim, reply));
            }
        };
    }
}

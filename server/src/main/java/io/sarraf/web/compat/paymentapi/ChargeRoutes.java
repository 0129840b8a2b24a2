package io.sarraf.web.compat.paymentapi;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Permission;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.compat.Kit;
import io.sarraf.web.compat.Order;
import io.sarraf.web.compat.Uuids;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Work;
import java.util.List;

/** {@code /api/v1/payments}. */
record ChargeRoutes(Kit kit) {
    private static final String ALL = PaymentApi.BASE + "/v1/payments";

    List<HttpRoute> routes(Gate gate) {
        return List.of(
                gate.post(
                        ALL + "/authorize",
                        Permission.PAYMENTS,
                        request -> create(request, PaymentTerms.CaptureMethod.MANUAL)),
                gate.post(
                        ALL + "/sale",
                        Permission.PAYMENTS,
                        request -> create(request, PaymentTerms.CaptureMethod.AUTOMATIC)),
                gate.post(ALL + "/{id}/capture", Permission.PAYMENTS, this::capture),
                gate.post(ALL + "/{id}/void", Permission.PAYMENTS, this::release),
                gate.post(ALL + "/{id}/refund", Permission.REFUNDS, this::refund),
                gate.get(ALL + "/{id}", request -> () -> Envelopes.ok(view(find(request)))));
    }

    private Work create(ApiRequest request, PaymentTerms.CaptureMethod method) {
        Order order = PaymentApi.order(request)
                .captured(method, null)
                .paidBy(new FundingSource.Provided(PaymentApi.card(request.body(), kit)))
                .payer(
                        request.body()
                                .object("customer")
                                .value()
                                .flatMap(customer -> customer.email("email").value())
                                .orElse(null),
                        null);
        return kit.create(
                request,
                order,
                (payment, operation) -> outcome(payment, payment.attempt().orElseThrow()));
    }

    private Work capture(ApiRequest request) {
        String id = find(request).id();
        long amount = request.body().amount("amount").required();
        return kit.work(
                request,
                (payment, operation) -> outcome(payment, requireNonNull(operation)),
                responder -> kit.payments().capture(request.tenant(), id, amount, responder));
    }

    private Work release(ApiRequest request) {
        String id = find(request).id();
        return kit.work(
                request,
                (payment, operation) -> Envelopes.ok(view(payment)),
                responder -> kit.payments().cancel(request.tenant(), id, responder));
    }

    private Work refund(ApiRequest request) {
        String id = find(request).id();
        long amount = request.body().amount("amount").required();
        var note = new RefundNote(request.body().text("reason", 500).orNull(), null, "{}");
        return kit.work(
                request,
                (payment, operation) -> outcome(payment, requireNonNull(operation)),
                responder -> kit.payments().refund(request.tenant(), id, amount, note, responder));
    }

    private Answer outcome(Payment payment, Operation operation) {
        Charge view = view(payment);
        return operation
                .failure()
                .map(failure -> Envelopes.declined(failure, view))
                .orElseGet(() -> operation.isOpen() ? Envelopes.undecided(view) : Envelopes.ok(view));
    }

    private Charge view(Payment payment) {
        return Charge.of(payment, payment.status(), kit.payerUrl(payment).orElse(null));
    }

    private Payment find(ApiRequest request) {
        return kit.findByUuid(request.tenant(), request.id())
                .filter(found -> Uuids.serial(request.id()) == 0)
                .orElseThrow(() -> Envelopes.notFound("payment"));
    }
}

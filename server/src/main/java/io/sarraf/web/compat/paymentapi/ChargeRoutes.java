package io.sarraf.web.compat.paymentapi;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Permission;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.Uuids;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;

/** {@code /api/v1/payments}. */
record ChargeRoutes(CompatServices services) {
    private static final String ALL = PaymentApi.BASE + "/v1/payments";

    List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(
                        ALL + "/authorize",
                        Permission.PAYMENTS,
                        request -> create(request, PaymentTerms.CaptureMethod.MANUAL)),
                pipeline.post(
                        ALL + "/sale",
                        Permission.PAYMENTS,
                        request -> create(request, PaymentTerms.CaptureMethod.AUTOMATIC)),
                pipeline.post(ALL + "/{id}/capture", Permission.PAYMENTS, this::capture),
                pipeline.post(ALL + "/{id}/void", Permission.PAYMENTS, this::release),
                pipeline.post(ALL + "/{id}/refund", Permission.REFUNDS, this::refund),
                pipeline.get(ALL + "/{id}", request -> () -> Envelopes.ok(view(find(request)))));
    }

    private ApiAction create(ApiRequest request, PaymentTerms.CaptureMethod method) {
        NewPayment wanted = PaymentApi.newPayment(request)
                .captureMethod(method)
                .paidWith(new FundingSource.Provided(PaymentApi.card(request.body(), services)))
                .customerEmail(request.body()
                        .object("customer")
                        .value()
                        .flatMap(customer -> customer.email("email").value())
                        .orElse(null));
        return services.create(
                request,
                wanted,
                (payment, operation) -> outcome(payment, payment.attempt().orElseThrow()));
    }

    private ApiAction capture(ApiRequest request) {
        String id = find(request).id();
        long amount = request.body().amount("amount").required();
        return services.action(
                request,
                (payment, operation) -> outcome(payment, requireNonNull(operation)),
                responder -> services.payments().capture(request.tenant(), id, amount, responder));
    }

    private ApiAction release(ApiRequest request) {
        String id = find(request).id();
        return services.action(
                request,
                (payment, operation) -> Envelopes.ok(view(payment)),
                responder -> services.payments().cancel(request.tenant(), id, responder));
    }

    private ApiAction refund(ApiRequest request) {
        String id = find(request).id();
        long amount = request.body().amount("amount").required();
        var note = new RefundNote(request.body().text("reason", 500).orNull(), null, "{}");
        return services.action(
                request,
                (payment, operation) -> outcome(payment, requireNonNull(operation)),
                responder -> services.payments().refund(request.tenant(), id, amount, note, responder));
    }

    private Answer outcome(Payment payment, Operation operation) {
        Charge view = view(payment);
        return operation
                .failure()
                .map(failure -> Envelopes.declined(failure, view))
                .orElseGet(() -> operation.isOpen() ? Envelopes.undecided(view) : Envelopes.ok(view));
    }

    private Charge view(Payment payment) {
        return Charge.of(payment, payment.status(), services.payerUrl(payment).orElse(null));
    }

    private Payment find(ApiRequest request) {
        return services.findByUuid(request.tenant(), request.id())
                .filter(found -> Uuids.serial(request.id()) == 0)
                .orElseThrow(() -> Envelopes.notFound("payment"));
    }
}

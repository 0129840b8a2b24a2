package io.sarraf.web.sandbox;

import io.sarraf.billing.Mandate;
import io.sarraf.billing.Mandates;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;

/** The {@code complete} routes, which simulate the payer and the bank for tests that have no browser. */
public final class CompleteRoutes {
    private final PayerSimulator payerSimulator;
    private final PaymentStore store;
    private final Mandates mandates;
    private final PayerLinks links;

    private enum Verdict {
        APPROVE,
        DECLINE
    }

    public CompleteRoutes(PayerSimulator payerSimulator, PaymentStore store, Mandates mandates, PayerLinks links) {
        this.payerSimulator = payerSimulator;
        this.store = store;
        this.mandates = mandates;
        this.links = links;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post("/v1/test/payments/{id}/complete", Permission.PAYMENTS, this::payment),
                pipeline.post("/v1/test/mandates/{id}/complete", Permission.PAYMENTS, this::mandate));
    }

    private ApiAction payment(ApiRequest request) {
        request.requireTestMode();
        Payment payment = store.getForMerchant(request.tenant(), request.id());
        boolean approve = approves(request);
        return ApiAction.repeatable(() -> Answer.ok(PaymentView.of(payerSimulator.complete(payment, approve), links)));
    }

    private ApiAction mandate(ApiRequest request) {
        request.requireTestMode();
        Mandate mandate = mandates.get(request.tenant(), request.id());
        boolean approve = approves(request);
        return ApiAction.repeatable(() -> {
            if (mandate.status() == Mandate.Status.PENDING_CONSENT) {
                payerSimulator.complete(mandates.consentOf(mandate), approve);
            }
            return Answer.ok(mandates.view(mandates.get(request.tenant(), request.id())));
        });
    }

    private static boolean approves(ApiRequest request) {
        return request.body().choice("outcome", Verdict.class).required() == Verdict.APPROVE;
    }
}

package io.sarraf.web.sandbox;

import io.sarraf.billing.Mandate;
import io.sarraf.billing.Mandates;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.PayerLinks;
import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.PaymentView;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Work;
import java.util.List;

/** The {@code complete} routes, which play the payer and the bank for tests that have no browser. */
public final class CompleteRoutes {
    private final SandboxPlayer player;
    private final PaymentStore store;
    private final Mandates mandates;
    private final PayerLinks links;

    private enum Verdict {
        APPROVE,
        DECLINE
    }

    public CompleteRoutes(SandboxPlayer player, PaymentStore store, Mandates mandates, PayerLinks links) {
        this.player = player;
        this.store = store;
        this.mandates = mandates;
        this.links = links;
    }

    public List<HttpRoute> routes(Gate gate) {
        return List.of(
                gate.post("/v1/test/payments/{id}/complete", Permission.PAYMENTS, this::payment),
                gate.post("/v1/test/mandates/{id}/complete", Permission.PAYMENTS, this::mandate));
    }

    private Work payment(ApiRequest request) {
        request.requireTestMode();
        Payment payment = store.getForMerchant(request.tenant(), request.id());
        boolean approve = approves(request);
        return Work.repeatable(() -> Answer.ok(PaymentView.of(player.play(payment, approve), links)));
    }

    private Work mandate(ApiRequest request) {
        request.requireTestMode();
        Mandate mandate = mandates.get(request.tenant(), request.id());
        boolean approve = approves(request);
        return Work.repeatable(() -> {
            if (mandate.status() == Mandate.Status.PENDING_CONSENT) {
                player.play(mandates.consentOf(mandate), approve);
            }
            return Answer.ok(mandates.view(mandates.get(request.tenant(), request.id())));
        });
    }

    private static boolean approves(ApiRequest request) {
        return request.body().choice("outcome", Verdict.class).required() == Verdict.APPROVE;
    }
}

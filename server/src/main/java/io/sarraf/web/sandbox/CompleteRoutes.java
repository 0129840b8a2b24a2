package io.sarraf.web.sandbox;

import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Permission;
import io.sarraf.payment.PayerLinks;
import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.PaymentView;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.sandbox.SandboxBank;
import io.sarraf.rail.sandbox.SandboxRail;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Work;
import java.util.List;

/** {@code /v1/test/payments/{id}/complete}: plays the payer and the bank, for tests that have no browser. */
public final class CompleteRoutes {
    private final SandboxBank bank;
    private final Payments payments;
    private final PaymentStore store;
    private final Merchants merchants;
    private final PayerLinks links;

    private enum Verdict {
        APPROVE,
        DECLINE
    }

    public CompleteRoutes(
            SandboxBank bank, Payments payments, PaymentStore store, Merchants merchants, PayerLinks links) {
        this.bank = bank;
        this.payments = payments;
        this.store = store;
        this.merchants = merchants;
        this.links = links;
    }

    public List<HttpRoute> routes(Gate gate) {
        return List.of(gate.post("/v1/test/payments/{id}/complete", Permission.PAYMENTS, this::complete));
    }

    private Work complete(ApiRequest request) {
        request.requireTestMode();
        Payment payment = store.get(request.tenant(), request.id());
        boolean approve = request.body().choice("outcome", Verdict.class).required() == Verdict.APPROVE;
        return Work.repeatable(() -> Answer.ok(PaymentView.of(play(payment, approve), links)));
    }

    private Payment play(Payment found, boolean approve) {
        Tenant tenant = found.tenant();
        Payment payment = found;
        if (payment.isPayableAt(merchants.now(tenant))
                && payment.attempt().filter(Operation::isOpen).isEmpty()) {
            MethodType method = payments.methodsFor(tenant, payment.terms()).getFirst();
            payment = payments.pay(
                    payment,
                    SandboxRail.samplePayer(method, approve),
                    new Attempt.Visit(Ids.secret(), Language.EN, null));
            if (payment.attempt().filter(Operation::isOpen).isEmpty()) {
                return payment;
            }
        }
        // The live attempt if there is one. Else the latest that the payer was asked to finish, which is now too late.
        List<Operation> attempts = payment.attempts().reversed().stream()
                .filter(attempt -> attempt.route().account().equals(SandboxRail.ID))
                .toList();
        Operation attempt = attempts.stream()
                .filter(candidate -> candidate.isOpen()
                        || (candidate.failure().isPresent()
                                && candidate.dialogue().isPresent()))
                .findFirst()
                .or(() -> attempts.stream().findFirst())
                .orElseThrow(() -> Rejection.conflict(
                        "invalid_state",
                        "The payment has ended without an attempt at the sandbox, so there is nothing to complete."));
        return payments.report(tenant, attempt.id(), bank.decide(tenant, attempt.id(), approve, merchants.now(tenant)));
    }
}

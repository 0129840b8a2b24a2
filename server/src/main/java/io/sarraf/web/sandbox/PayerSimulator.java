package io.sarraf.web.sandbox;

import io.sarraf.customer.SavedCards;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.AttemptPreparer;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.adapter.sandbox.SandboxBank;
import io.sarraf.rail.adapter.sandbox.SandboxRail;
import io.sarraf.rail.method.Instrument;
import java.util.List;

/** Simulates the actions of a payer and their bank. */
public final class PayerSimulator {
    private final SandboxBank bank;
    private final Payments payments;
    private final AttemptPreparer attemptPreparer;
    private final SavedCards cards;
    private final Merchants merchants;

    public PayerSimulator(
            SandboxBank bank,
            Payments payments,
            AttemptPreparer attemptPreparer,
            SavedCards cards,
            Merchants merchants) {
        this.bank = bank;
        this.payments = payments;
        this.attemptPreparer = attemptPreparer;
        this.cards = cards;
        this.merchants = merchants;
    }

    Payment complete(Payment found, boolean approve) {
        Tenant tenant = found.tenant();
        Payment payment = found;
        if (payment.isPayableAt(merchants.now(tenant))
                && payment.attempt().filter(Operation::isOpen).isEmpty()) {
            payment = payments.startAttempt(
                    payment,
                    instrument(payment, approve),
                    new Attempt.PayerForm(Ids.secret(), Language.EN, null),
                    null);
            if (payment.attempt().filter(Operation::isOpen).isEmpty()) {
                return payment;
            }
        }
        // Use the open attempt if there is one. Otherwise use the latest failed attempt that waited for the payer,
        // whose result now arrives late.
        List<Operation> attempts = payment.attempts().reversed().stream()
                .filter(attempt -> attempt.route().account().equals(SandboxRail.ID))
                .toList();
        Operation attempt = attempts.stream()
                .filter(candidate -> candidate.isOpen()
                        || (candidate.failure().isPresent()
                                && candidate.interaction().isPresent()))
                .findFirst()
                .or(() -> attempts.stream().findFirst())
                .orElseThrow(() -> Rejection.conflict(
                        "invalid_state",
                        "The payment has ended without an attempt at the sandbox, so there is nothing to complete."));
        return payments.recordOutcome(
                tenant, attempt.id(), bank.decide(tenant, attempt.id(), approve, merchants.now(tenant)));
    }

    private Instrument instrument(Payment payment, boolean approve) {
        String cardId = payment.terms().onFile().cardId();
        if (cardId == null) {
            return SandboxRail.samplePayer(
                    attemptPreparer
                            .methodsFor(payment.tenant(), payment.terms())
                            .getFirst(),
                    approve);
        }
        return attemptPreparer.decryptSavedCard(new FundingSource.Saved(
                cards.find(payment.tenant(), cardId).orElseThrow(() -> Rejection.notFound("payment method")),
                null,
                null));
    }
}

package io.sarraf.payment;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.platform.Secret;
import io.sarraf.platform.Tenant;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerStep;
import org.jspecify.annotations.Nullable;

/** What a door may do to a payment that exists. New ones come through the {@link Intake}. */
public final class Payments {
    private final PaymentLoop loop;
    private final PaymentStore store;
    private final Cashier cashier;

    private final Merchants merchants;

    /** @param refusal why the code is wanted again, or its attempt is over; null if the money has moved or may yet */
    public record AfterCode(Payment payment, @Nullable FailureCode refusal) {}

    public Payments(PaymentLoop loop, PaymentStore store, Cashier cashier, Merchants merchants) {
        this.merchants = merchants;
        this.loop = loop;
        this.store = store;
        this.cashier = cashier;
    }

    /** The payer starts an attempt. */
    public Payment pay(Payment payment, Instrument instrument, Attempt.Visit visit, @Nullable String address) {
        return loop.run(payment, cashier.attempt(payment, instrument, visit, address));
    }

    /** @param turn the {@linkplain Attempt.Dialogue#turn turn} at which the payer was asked */
    public Payment step(Payment payment, String operationId, PayerStep step, int turn) {
        return loop.run(payment, new Command.Step(operationId, step, turn));
    }

    /** Passes on the code for the newest attempt, which must be one that has asked for a code. */
    public AfterCode giveCode(Payment payment, Secret code) {
        Operation asked = payment.attempt().orElseThrow();
        Payment after = step(
                payment,
                asked.id(),
                new PayerStep.Code(code),
                asked.dialogue().orElseThrow().turn());
        Operation attempt = after.operation(asked.id());
        return new AfterCode(
                after,
                attempt.awaitedAction().isPresent()
                        ? attempt.whyCodeIsWantedAgain(merchants.now(after.tenant()))
                        : attempt.failure().map(Failure::code).orElse(null));
    }

    /** Does what is due. Expiry, delayed capture and recovery after a crash are all just this. */
    public void tick(Tenant tenant, String id) {
        loop.run(store.get(tenant, id), new Command.Tick());
    }

    /** Asks the rail about an operation now. */
    public Payment refresh(Payment payment, String operationId) {
        return loop.run(payment, new Command.Refresh(operationId));
    }

    /** A rail has news of an operation's payment, so it is asked about everything of that payment that is undecided there. */
    public void askAfter(Tenant tenant, String railAccount, String operationId) {
        Payment.findIdOwning(operationId)
                .flatMap(id -> store.find(tenant, id))
                .ifPresent(payment -> payment.operations().stream()
                        .filter(operation -> operation.route().account().equals(railAccount))
                        .filter(operation -> operation.isOpen() || operation.progress() instanceof Progress.Watched)
                        .forEach(operation -> refresh(payment, operation.id())));
    }

    /** The payer gives up. Unlike the merchant, they cannot release a hold. */
    public Payment giveUp(Payment payment) {
        return loop.run(payment, new Command.GiveUp());
    }

    public <T> T capture(Tenant tenant, String id, @Nullable Long amount, Reply<T> reply) {
        return loop.run(store.getForMerchant(tenant, id), new Command.Capture(amount), reply);
    }

    public <T> T cancel(Tenant tenant, String id, Reply<T> reply) {
        return loop.run(store.getForMerchant(tenant, id), new Command.Cancel(), reply);
    }

    public <T> T refund(Tenant tenant, String id, @Nullable Long amount, RefundNote note, Reply<T> reply) {
        return loop.run(store.getForMerchant(tenant, id), new Command.Refund(amount, note), reply);
    }

    public <T> T openDispute(Payment payment, Command.OpenDispute claim, Reply<T> reply) {
        return loop.run(payment, claim, reply);
    }

    public Payment moveDispute(Payment payment, String disputeId, Dispute.Status to) {
        return loop.run(payment, new Command.MoveDispute(disputeId, to));
    }

    public <T> T resolve(Payment payment, Command.Resolve command, Reply<T> reply) {
        return loop.run(payment, command, reply);
    }

    /** Takes what a rail tells us unasked. The same word twice is harmless. */
    public Payment report(Tenant tenant, String operationId, Outcome outcome) {
        return loop.run(
                store.get(tenant, Payment.idOwning(operationId)), new Command.Report(operationId, outcome, null));
    }

    /** Answers for a request that died after starting this operation, having first asked the rail what became of it. */
    public <T> T resume(Tenant tenant, String operationId, Reply<T> reply) {
        Payment payment = refresh(store.get(tenant, Payment.idOwning(operationId)), operationId);
        T answer = reply.render(payment, payment.operation(operationId));
        reply.finish(answer);
        return answer;
    }
}

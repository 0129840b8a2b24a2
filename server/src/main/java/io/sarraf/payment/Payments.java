package io.sarraf.payment;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.core.RefundNote;
import io.sarraf.payment.loop.PaymentLoop;
import io.sarraf.payment.loop.Responder;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.method.Instrument;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The operations that an API or a page may perform on an existing payment. {@link PaymentCreator} creates new ones. */
public final class Payments {
    /** The code of a refund that must wait for a batch of payouts, or for another refund, before it can read the balance. */
    public static final String BALANCE_BUSY = "balance_busy";

    private static final Duration MAX_WAIT_FOR_BALANCE = Duration.ofSeconds(20);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(10);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(400);

    private final PaymentLoop loop;
    private final PaymentStore store;
    private final AttemptPreparer attemptPreparer;

    private final Merchants merchants;
    private final UniqueReferenceRule uniqueReferences;

    /** Why a payment that is open cannot be paid now. */
    public enum Obstacle {
        MERCHANT_SUSPENDED,
        REFERENCE_PAID,
        REFERENCE_BEING_PAID
    }

    /**
     * @param refusal why the code must be entered again, or why its attempt failed; null if the money has moved or
     *     still may
     */
    public record OtpResult(Payment payment, @Nullable FailureCode refusal) {}

    public Payments(
            PaymentLoop loop,
            PaymentStore store,
            AttemptPreparer attemptPreparer,
            Merchants merchants,
            UniqueReferenceRule uniqueReferences) {
        this.merchants = merchants;
        this.uniqueReferences = uniqueReferences;
        this.loop = loop;
        this.store = store;
        this.attemptPreparer = attemptPreparer;
    }

    public Optional<Obstacle> obstacleTo(Payment payment) {
        if (merchantOf(payment).status() == Merchant.Status.SUSPENDED) {
            return Optional.of(Obstacle.MERCHANT_SUSPENDED);
        }
        return uniqueReferences
                .rivalOf(payment)
                .map(rival -> rival.status().isPaid() ? Obstacle.REFERENCE_PAID : Obstacle.REFERENCE_BEING_PAID);
    }

    /** The payer starts an attempt. */
    public Payment startAttempt(
            Payment payment, Instrument instrument, Attempt.PayerForm payerForm, @Nullable String address) {
        merchantOf(payment).requireActive();
        return loop.run(
                payment,
                attemptPreparer.prepare(payment, instrument, payerForm, address),
                Responder.payment(),
                commit -> uniqueReferences.guardAttempt(commit, payment));
    }

    /** @param stepNumber the {@linkplain Attempt.Interaction#stepNumber step number} when the payer was asked */
    public Payment submitPayerStep(Payment payment, String operationId, PayerStep step, int stepNumber) {
        // A payer who returns from the bank has already approved there, so that payment may still finish.
        if (!(step instanceof PayerStep.Returned)) {
            merchantOf(payment).requireActive();
        }
        return loop.run(payment, new Command.SubmitPayerStep(operationId, step, stepNumber));
    }

    /** Passes on the code for the newest attempt, which must be one that has asked for a code. */
    public OtpResult submitOtp(Payment payment, Secret code) {
        Operation asked = payment.attempt().orElseThrow();
        Payment after = submitPayerStep(
                payment,
                asked.id(),
                new PayerStep.Code(code),
                asked.interaction().orElseThrow().stepNumber());
        Operation attempt = after.operation(asked.id());
        return new OtpResult(
                after,
                attempt.awaitedAction().isPresent()
                        ? attempt.otpRetryReason(merchants.now(after.tenant()))
                        : attempt.failure().map(Failure::code).orElse(null));
    }

    /** Runs the payment's due work. This covers expiry, delayed capture and recovery after a crash. */
    public void runDueWork(Tenant tenant, String id) {
        loop.run(store.get(tenant, id), new Command.RunDueWork());
    }

    /** Sends an inquiry about an operation to its rail now. */
    public Payment inquire(Payment payment, String operationId) {
        return loop.run(payment, new Command.Inquire(operationId));
    }

    /**
     * Handles a rail's notification about an operation, by inquiring about each operation of that payment which is
     * undecided on that rail.
     */
    public void inquireOpenOperations(Tenant tenant, String railAccount, String operationId) {
        Payment.findPaymentIdOf(operationId)
                .flatMap(id -> store.find(tenant, id))
                .ifPresent(payment -> payment.operations().stream()
                        .filter(operation -> operation.route().account().equals(railAccount))
                        .filter(operation -> operation.isOpen() || operation.progress() instanceof Progress.Polled)
                        .forEach(operation -> inquire(payment, operation.id())));
    }

    /** The payer cancels the payment. Unlike the merchant, they cannot release a hold. */
    public Payment cancelByPayer(Payment payment) {
        return loop.run(payment, new Command.CancelByPayer());
    }

    public <T> T capture(Tenant tenant, String id, @Nullable Long amount, Responder<T> responder) {
        return loop.run(store.getForMerchant(tenant, id), new Command.Capture(amount), responder);
    }

    public <T> T cancel(Tenant tenant, String id, Responder<T> responder) {
        return loop.run(store.getForMerchant(tenant, id), new Command.Cancel(), responder);
    }

    /** It waits for a busy balance here, where it holds no connection and the rail's timeout has not started. */
    public <T> T refund(Tenant tenant, String id, @Nullable Long amount, RefundNote note, Responder<T> responder) {
        long start = System.nanoTime();
        for (long pause = FIRST_PAUSE.toNanos(); ; pause = Math.min(2 * pause, LONGEST_PAUSE.toNanos())) {
            try {
                return loop.run(store.getForMerchant(tenant, id), new Command.Refund(amount, note), responder);
            } catch (Rejection refused) {
                if (!refused.code().equals(BALANCE_BUSY)
                        || System.nanoTime() - start > MAX_WAIT_FOR_BALANCE.toNanos()) {
                    throw refused;
                }
                LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(pause));
            }
        }
    }

    public <T> T openDispute(Payment payment, Command.OpenDispute claim, Responder<T> responder) {
        return loop.run(payment, claim, responder);
    }

    public Payment changeDisputeStatus(Payment payment, String disputeId, Dispute.Status to) {
        return loop.run(payment, new Command.ChangeDisputeStatus(disputeId, to));
    }

    /** The merchant concedes a dispute. */
    public Payment acceptDispute(Payment payment, String disputeId) {
        return loop.run(payment, new Command.AcceptDispute(disputeId));
    }

    public <T> T resolve(Payment payment, Command.Resolve command, Responder<T> responder) {
        return loop.run(payment, command, responder);
    }

    /** Records an outcome that a rail sent in a callback. Recording the same outcome twice is harmless. */
    public Payment recordOutcome(Tenant tenant, String operationId, Outcome outcome) {
        return loop.run(
                store.get(tenant, Payment.paymentIdOf(operationId)),
                new Command.RecordOutcome(operationId, outcome, null));
    }

    /** Answers for a request that was interrupted after it started this operation. It first inquires at the rail. */
    public <T> T resume(Tenant tenant, String operationId, Responder<T> responder) {
        Payment payment = inquire(store.get(tenant, Payment.paymentIdOf(operationId)), operationId);
        T answer = responder.render(payment, payment.operation(operationId));
        responder.afterRailCall(answer);
        return answer;
    }

    private Merchant merchantOf(Payment payment) {
        return merchants.cached(payment.tenant().merchantId());
    }
}

package io.sarraf.payment.loop;

import static java.util.Objects.requireNonNull;

import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentLifecycle;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.error.Rejection;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one loop that drives every payment: decide, commit with a version check, call the rail, decide, commit. API
 * calls, checkout steps, rail callbacks and timers differ only in their command. No connection or lock is held between
 * the steps.
 */
public final class PaymentLoop {

    /** Each conflict means that someone else made progress, so only very many requests on one payment reach this. */
    private static final int MAX_CONFLICTS = 500;

    private static final Duration RETRY_DELAY = Duration.ofSeconds(2);
    private static final int MAX_RETRIES = 300;

    private final PaymentIo io;

    /** @param at real time, from which a rail's timeout runs: a test clock that jumps must not cut a call short */
    private record Decision(Change change, Instant at) {}

    public PaymentLoop(PaymentIo io) {
        this.io = io;
    }

    public Payment run(Payment payment, Command command) {
        return run(payment, command, Responder.payment());
    }

    public <T> T run(Payment payment, Command command, Responder<T> responder) {
        return run(payment, command, responder, commit -> {});
    }

    /** @param extraWrites adds to the command's first commit, such as the spending of a token */
    public <T> T run(Payment payment, Command command, Responder<T> responder, Consumer<Commit> extraWrites) {
        Decision first = commit(payment, command, (change, commit) -> {
            extraWrites.accept(commit);
            Change.Call call = change.call();
            if (call == null) {
                responder.withoutRailCall(commit, responder.render(change.payment(), null));
            } else {
                responder.beforeRailCall(commit, change.payment().operation(call.operationId()));
            }
        });
        Change.Call call = first.change().call();
        if (call == null) {
            return responder.render(first.change().payment(), null);
        }

        // The first commit is durable now, and recovery finishes whatever fails below. So the caller gets the payment's
        // current state and never an error, which might make them pay a second time.
        var answer = new PendingAnswer<>(responder, call.operationId());
        Payment latest = first.change().payment();
        try {
            Decision second = callAndCommit(first, call, answer::addTo);
            latest = second.change().payment();
            while (isRerouted(second.change())) {
                Change.Call next = requireNonNull(second.change().call());
                answer.operationId = next.operationId();
                second = callAndCommit(second, next, answer::addTo);
                latest = second.change().payment();
            }
            answer.storeIfNotYet(latest);
            followUp(second);
        } catch (DatabaseFailure | Rejection e) {
            leaveToRecovery(call, e);
        }
        return answer.of(latest);
    }

    /** Makes the calls that an outcome has led to, such as the return of late money. */
    private void followUp(Decision decision) {
        Change.Call call = decision.change().call();
        if (call == null) {
            return;
        }
        Runnable make = () -> {
            try {
                followUp(callAndCommit(decision, call, (change, commit) -> {}));
            } catch (DatabaseFailure | Rejection e) {
                leaveToRecovery(call, e);
            }
        };
        if (decision.change().payment().operation(call.operationId()).kind() == OperationKind.REVERSAL) {
            // This rail has just kept the caller waiting for a whole timeout, and may do so again.
            io.runInBackground(make);
        } else {
            make.run();
        }
    }

    private void leaveToRecovery(Change.Call call, RuntimeException why) {
        io.logError("Could not finish " + call.operationId() + ", which is left to recovery: " + why);
    }

    /** Whether the attempt continues on another rail, so that the caller's answer is not known yet. */
    private static boolean isRerouted(Change change) {
        return change.call() instanceof Change.Send send && send.instrument() != null;
    }

    private Decision callAndCommit(Decision decision, Change.Call call, BiConsumer<Change, Commit> extraWrites) {
        Payment payment = decision.change().payment();
        Command result = callRail(payment, call, decision.at());
        try {
            return commit(payment, result, extraWrites);
        } catch (DatabaseFailure | Rejection e) {
            if (result instanceof Command.RecordOutcome) {
                io.runInBackground(() -> retryUntilRecorded(payment, result));
            }
            throw e;
        }
    }

    /** Calls the rail, and returns its answer as the next command. */
    private Command callRail(Payment payment, Change.Call call, Instant decidedAt) {
        Operation operation = payment.operation(call.operationId());
        Instant deadline = decidedAt.plus(operation.route().capabilities().timeout());
        Instant askedAt = io.now(payment.tenant());
        int stepNumber =
                operation.interaction().map(Attempt.Interaction::stepNumber).orElse(0);
        Optional<Outcome> answer = io.callRail(
                payment,
                call,
                () -> Duration.between(io.realTime(), deadline),
                late -> retryUntilRecorded(payment, new Command.RecordOutcome(operation.id(), late, stepNumber)));
        if (call instanceof Change.Inquire) {
            return new Command.RecordInquiry(operation.id(), answer.orElse(null), askedAt);
        }
        return answer.orElseThrow() instanceof Outcome.NeverSent
                        && call instanceof Change.Send send
                        && !send.fallbackRoutes().isEmpty()
                ? new Command.Reroute(operation.id(), requireNonNull(send.instrument()), send.fallbackRoutes())
                : new Command.RecordOutcome(operation.id(), answer.orElseThrow(), stepNumber);
    }

    /** Keeps trying to record a rail's answer during an outage, because not every rail supports inquiries. */
    private void retryUntilRecorded(Payment payment, Command result) {
        for (int retries = 0; retries < MAX_RETRIES; retries++) {
            try {
                run(payment, result);
                return;
            } catch (DatabaseFailure | Rejection e) {
                if (retries == 0) {
                    // Logged at once: if this node stops before the database is back, the log has the only record.
                    io.logError("Not yet recorded for " + payment.tenant() + ": " + result);
                }
                io.sleep(RETRY_DELAY);
            }
        }
        io.logError("Gave up recording for " + payment.tenant() + ": " + result);
    }

    /** Decides and commits. If someone else has changed the payment meanwhile, decides again on the latest version. */
    private Decision commit(Payment known, Command command, BiConsumer<Change, Commit> extraWrites) {
        Payment payment = known;
        for (int conflicts = 0; conflicts < MAX_CONFLICTS; conflicts++) {
            Instant at = io.realTime();
            Instant now = io.now(payment.tenant());
            Change change = PaymentLifecycle.decide(payment, command, now);
            boolean changed = change.payment().version() != payment.version();
            if (changed && io.save(payment, change, now, commit -> extraWrites.accept(change, commit))) {
                return new Decision(change, at);
            }
            // "Nothing to do" is a decision too, and holds only if it was made on the latest version.
            Payment latest = io.load(payment.tenant(), payment.id());
            if (!changed && latest.version() == payment.version()) {
                return new Decision(change, at);
            }
            payment = latest;
        }
        throw Rejection.unavailable("Too many requests are changing this payment at once.");
    }

    /** The answer to a command that called a rail. The caller gets exactly the value that was committed. */
    private static final class PendingAnswer<T> {
        private final Responder<T> responder;
        private String operationId;
        private @Nullable Payment renderedFor;
        private @Nullable T rendered;

        PendingAnswer(Responder<T> responder, String operationId) {
            this.responder = responder;
            this.operationId = operationId;
        }

        void addTo(Change change, Commit commit) {
            if (isRerouted(change)) {
                responder.beforeReroute(
                        commit,
                        change.payment().operation(requireNonNull(change.call()).operationId()));
            } else {
                responder.afterRailCall(commit, of(change.payment()));
            }
        }

        /** Stores the answer if the rail's result changed nothing, as when its callback arrived first. */
        void storeIfNotYet(Payment payment) {
            if (!payment.equals(renderedFor)) {
                responder.afterRailCall(of(payment));
            }
        }

        T of(Payment payment) {
            if (rendered == null || !payment.equals(renderedFor)) {
                rendered = responder.render(payment, payment.operation(operationId));
                renderedFor = payment;
            }
            return rendered;
        }
    }
}

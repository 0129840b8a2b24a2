package io.sarraf.payment;

import static java.util.Objects.requireNonNull;

import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Lifecycle;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.DatabaseFailure;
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

    /** Each conflict means that someone else made progress, so this is reached only by a crowd on one payment. */
    private static final int MOST_CONFLICTS = 500;

    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final int MOST_PAUSES = 300;

    private final Surroundings world;

    /** @param at real time, from which a rail's timeout runs: a test clock that jumps must not cut a call short */
    private record Decided(Change change, Instant at) {}

    public PaymentLoop(Surroundings world) {
        this.world = world;
    }

    public Payment run(Payment payment, Command command) {
        return run(payment, command, Reply.payment());
    }

    <T> T run(Payment payment, Command command, Reply<T> reply) {
        return run(payment, command, reply, commit -> {});
    }

    /** @param alsoWrite adds to the command's first commit, such as the spending of a token */
    <T> T run(Payment payment, Command command, Reply<T> reply, Consumer<Commit> alsoWrite) {
        Decided first = commit(payment, command, (change, commit) -> {
            alsoWrite.accept(commit);
            Change.Call call = change.call();
            if (call == null) {
                reply.beginAndFinish(commit, reply.render(change.payment(), null));
            } else {
                reply.begin(commit, change.payment().operation(call.operationId()));
            }
        });
        Change.Call call = first.change().call();
        if (call == null) {
            return reply.render(first.change().payment(), null);
        }

        // The first commit stands from here on, and recovery finishes whatever we cannot. So the caller is told how
        // the payment stands, and never an error, which would invite a second payment.
        var answer = new Answering<>(reply, call.operationId());
        Payment latest = first.change().payment();
        try {
            Decided second = callAndCommit(first, call, answer::addTo);
            latest = second.change().payment();
            while (isRerouted(second.change())) {
                Change.Call next = requireNonNull(second.change().call());
                answer.operationId = next.operationId();
                second = callAndCommit(second, next, answer::addTo);
                latest = second.change().payment();
            }
            answer.rememberIfNotYet(latest);
            followUp(second);
        } catch (DatabaseFailure | Rejection e) {
            leaveToRecovery(call, e);
        }
        return answer.of(latest);
    }

    /** Makes the calls that an outcome has led to, such as the return of late money. */
    private void followUp(Decided decided) {
        Change.Call call = decided.change().call();
        if (call == null) {
            return;
        }
        Runnable make = () -> {
            try {
                followUp(callAndCommit(decided, call, (change, commit) -> {}));
            } catch (DatabaseFailure | Rejection e) {
                leaveToRecovery(call, e);
            }
        };
        if (decided.change().payment().operation(call.operationId()).kind() == OperationKind.REVERSAL) {
            // Its rail has just kept the caller waiting for a whole timeout, and may again.
            world.meanwhile(make);
        } else {
            make.run();
        }
    }

    private void leaveToRecovery(Change.Call call, RuntimeException why) {
        world.alert("Could not finish " + call.operationId() + ", which is left to recovery: " + why);
    }

    /** Whether the attempt goes on at another rail, so that the caller's answer is still to come. */
    private static boolean isRerouted(Change change) {
        return change.call() instanceof Change.Send send && send.instrument() != null;
    }

    private Decided callAndCommit(Decided decided, Change.Call call, BiConsumer<Change, Commit> alsoWrite) {
        Payment payment = decided.change().payment();
        Command word = ask(payment, call, decided.at());
        try {
            return commit(payment, word, alsoWrite);
        } catch (DatabaseFailure | Rejection e) {
            if (word instanceof Command.Report) {
                world.meanwhile(() -> insist(payment, word));
            }
            throw e;
        }
    }

    /** Makes the call, and gives the rail's answer as the next command. */
    private Command ask(Payment payment, Change.Call call, Instant decidedAt) {
        Operation operation = payment.operation(call.operationId());
        Instant deadline = decidedAt.plus(operation.route().can().timeout());
        Instant askedAt = world.now(payment.tenant());
        int turn = operation.dialogue().map(Attempt.Dialogue::turn).orElse(0);
        Optional<Outcome> answer = world.call(
                payment,
                call,
                () -> Duration.between(world.realTime(), deadline),
                late -> insist(payment, new Command.Report(operation.id(), late, turn)));
        if (call instanceof Change.Inquire) {
            return new Command.Finding(operation.id(), answer.orElse(null), askedAt);
        }
        return answer.orElseThrow() instanceof Outcome.NeverSent
                        && call instanceof Change.Send send
                        && !send.standIns().isEmpty()
                ? new Command.Reroute(operation.id(), requireNonNull(send.instrument()), send.standIns())
                : new Command.Report(operation.id(), answer.orElseThrow(), turn);
    }

    /** Keeps trying to record a rail's answer through an outage, because not every rail can be asked for it again. */
    private void insist(Payment payment, Command word) {
        for (int pauses = 0; pauses < MOST_PAUSES; pauses++) {
            try {
                run(payment, word);
                return;
            } catch (DatabaseFailure | Rejection e) {
                if (pauses == 0) {
                    // Logged at once: if this node stops before the database is back, this line is all that is left.
                    world.alert("Not yet recorded for " + payment.tenant() + ": " + word);
                }
                world.pause(PAUSE);
            }
        }
        world.alert("Gave up recording for " + payment.tenant() + ": " + word);
    }

    /** Decides and commits. If someone else has changed the payment meanwhile, decides again on what they left. */
    private Decided commit(Payment known, Command command, BiConsumer<Change, Commit> alsoWrite) {
        Payment payment = known;
        for (int conflicts = 0; conflicts < MOST_CONFLICTS; conflicts++) {
            Instant at = world.realTime();
            Instant now = world.now(payment.tenant());
            Change change = Lifecycle.decide(payment, command, now);
            boolean changed = change.payment().version() != payment.version();
            if (changed && world.save(payment, change, now, commit -> alsoWrite.accept(change, commit))) {
                return new Decided(change, at);
            }
            // "Nothing to do" is a decision too, and holds only if it was made on the latest version.
            Payment latest = world.load(payment.tenant(), payment.id());
            if (!changed && latest.version() == payment.version()) {
                return new Decided(change, at);
            }
            payment = latest;
        }
        throw Rejection.unavailable("Too many requests are changing this payment at once.");
    }

    /** The reply to a command that called a rail. The caller gets the very value that was committed. */
    private static final class Answering<T> {
        private final Reply<T> reply;
        private String operationId;
        private @Nullable Payment renderedFor;
        private @Nullable T rendered;

        Answering(Reply<T> reply, String operationId) {
            this.reply = reply;
            this.operationId = operationId;
        }

        void addTo(Change change, Commit commit) {
            if (isRerouted(change)) {
                reply.goOn(
                        commit,
                        change.payment().operation(requireNonNull(change.call()).operationId()));
            } else {
                reply.finish(commit, of(change.payment()));
            }
        }

        /** For when the rail's answer was no news, because its callback came first. */
        void rememberIfNotYet(Payment payment) {
            if (!payment.equals(renderedFor)) {
                reply.finish(of(payment));
            }
        }

        T of(Payment payment) {
            if (rendered == null || !payment.equals(renderedFor)) {
                rendered = reply.render(payment, payment.operation(operationId));
                renderedFor = payment;
            }
            return rendered;
        }
    }
}

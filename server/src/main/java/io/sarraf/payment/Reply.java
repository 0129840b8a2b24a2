package io.sarraf.payment;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.Claim;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Turns a command's result into what its caller is told, and remembers that in the command's own commits. */
public interface Reply<T> {
    /** @param operation the one that the command called a rail for, if any */
    T render(Payment payment, @Nullable Operation operation);

    /** Adds to the first commit, when a rail call is to follow. */
    default void begin(Commit commit, Operation operation) {}

    /** Adds to the commit that sends the attempt to another rail, which the caller also waits for. */
    default void goOn(Commit commit, Operation operation) {}

    /** Adds to the commit of the rail's outcome. */
    default void finish(Commit commit, T reply) {}

    /** Called when the rail's outcome left nothing to commit. */
    default void finish(T reply) {}

    /** Adds to the only commit of a command that calls no rail. */
    default void beginAndFinish(Commit commit, T reply) {}

    /** For callers with nothing to remember. */
    static Reply<Payment> payment() {
        return (payment, operation) -> payment;
    }

    /** Keeps the answer under an idempotency key. */
    record Remembered(Claim claim, Reply<Answer> reply) implements Reply<Answer> {
        /** Time for the commit that follows the longest rail call. */
        private static final Duration GRACE = Duration.ofMillis(500);

        @Override
        public Answer render(Payment payment, @Nullable Operation operation) {
            return reply.render(payment, operation);
        }

        @Override
        public void begin(Commit commit, Operation operation) {
            claim.begin(
                    commit, operation.id(), operation.route().can().timeout().plus(GRACE));
        }

        @Override
        public void goOn(Commit commit, Operation operation) {
            claim.goOn(commit, operation.id(), operation.route().can().timeout().plus(GRACE));
        }

        @Override
        public void finish(Commit commit, Answer answer) {
            claim.finish(commit, answer);
        }

        @Override
        public void finish(Answer answer) {
            claim.finish(answer);
        }

        @Override
        public void beginAndFinish(Commit commit, Answer answer) {
            claim.beginAndFinish(commit, answer);
        }
    }
}

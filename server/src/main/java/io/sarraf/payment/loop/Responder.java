package io.sarraf.payment.loop;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.IdempotencyClaim;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Turns a command's result into the caller's answer, and can store that answer in the command's own commits. */
public interface Responder<T> {
    /** @param operation the operation for which the command called a rail, if any */
    T render(Payment payment, @Nullable Operation operation);

    /** Adds to the first commit, when a rail call is to follow. */
    default void beforeRailCall(Commit commit, Operation operation) {}

    /** Adds to the commit that sends the attempt to another rail, which the caller also waits for. */
    default void beforeReroute(Commit commit, Operation operation) {}

    /** Adds to the commit of the rail's outcome. */
    default void afterRailCall(Commit commit, T answer) {}

    /** Called when the rail's outcome left nothing to commit. */
    default void afterRailCall(T answer) {}

    /** Adds to the only commit of a command that calls no rail. */
    default void withoutRailCall(Commit commit, T answer) {}

    /** Returns the payment itself and stores nothing. */
    static Responder<Payment> payment() {
        return (payment, operation) -> payment;
    }

    /** Keeps the answer under an idempotency key. */
    record Idempotent(IdempotencyClaim claim, Responder<Answer> responder) implements Responder<Answer> {
        /** Extra time for the commit that follows a rail call that took its whole timeout. */
        private static final Duration GRACE = Duration.ofMillis(500);

        @Override
        public Answer render(Payment payment, @Nullable Operation operation) {
            return responder.render(payment, operation);
        }

        @Override
        public void beforeRailCall(Commit commit, Operation operation) {
            claim.begin(
                    commit,
                    operation.id(),
                    operation.route().capabilities().timeout().plus(GRACE));
        }

        @Override
        public void beforeReroute(Commit commit, Operation operation) {
            claim.extend(
                    commit,
                    operation.id(),
                    operation.route().capabilities().timeout().plus(GRACE));
        }

        @Override
        public void afterRailCall(Commit commit, Answer answer) {
            claim.finish(commit, answer);
        }

        @Override
        public void afterRailCall(Answer answer) {
            claim.finish(answer);
        }

        @Override
        public void withoutRailCall(Commit commit, Answer answer) {
            claim.beginAndFinish(commit, answer);
        }
    }
}

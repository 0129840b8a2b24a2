package io.sarraf.client.paynow;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One session while an engine has it: its latest state, and its polling. */
final class ActiveSession {
    private final Consumer<PaymentSession> announce;
    private final ReentrantLock steps = new ReentrantLock();
    private final Queue<PaymentSession> unannounced = new ArrayDeque<>();
    private boolean announcing;
    private PaymentSession session;
    private @Nullable StatusPoller polling;

    /**
     * A code whose answer was lost. It is kept so that it can be sent again, only in memory and guarded by
     * {@link #step}.
     */
    @Nullable
    String unansweredCode;

    ActiveSession(PaymentSession session, Consumer<PaymentSession> announce) {
        this.session = session;
        this.announce = announce;
    }

    synchronized PaymentSession session() {
        return session;
    }

    /** Runs a payer's step after any other has ended, so a double click meets the state that the first click left. */
    <T> T step(Function<PaymentSession, T> step) {
        steps.lock();
        try {
            return step.apply(session());
        } finally {
            steps.unlock();
        }
    }

    /** An outcome is final, whatever slower answer follows it. */
    PaymentSession update(UnaryOperator<PaymentSession> change) {
        PaymentSession after;
        StatusPoller following;
        synchronized (this) {
            after = session.state().isTerminal() ? session : change.apply(session);
            if (after.equals(session)) {
                return session;
            }
            session = after;
            unannounced.add(after);
            following = polling;
        }
        announceInOrder();
        if (following != null) {
            following.follow();
        }
        return after;
    }

    PaymentSession announceAgain() {
        PaymentSession now;
        synchronized (this) {
            now = session;
            unannounced.add(now);
        }
        announceInOrder();
        return now;
    }

    /**
     * One thread at a time notifies the listeners. Otherwise a slow listener could get an older state after the
     * outcome.
     */
    private void announceInOrder() {
        for (PaymentSession next = take(false); next != null; next = take(true)) {
            announce.accept(next);
        }
    }

    private synchronized @Nullable PaymentSession take(boolean mine) {
        if (announcing && !mine) {
            return null;
        }
        announcing = !unannounced.isEmpty();
        return unannounced.poll();
    }

    /** @param next null to stop */
    void poll(@Nullable StatusPoller next) {
        StatusPoller before;
        synchronized (this) {
            before = polling;
            polling = next;
        }
        if (before != null) {
            before.stop();
        }
        if (next != null) {
            next.follow();
        }
    }
}

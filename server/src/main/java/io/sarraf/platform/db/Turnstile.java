package io.sarraf.platform.db;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Lets threads at the pool in the order they came. The pool's own queue is not fair, and spins when thousands wait. */
final class Turnstile {
    /** Long, since what waits may be a bank's answer. New requests are turned away long before. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private static final int LONG_QUEUE = 700;
    private static final Duration LONG_WAIT = Duration.ofSeconds(1);

    private final Semaphore places;
    private final AtomicInteger waiting = new AtomicInteger();
    private volatile long lastWaitNanos;

    Turnstile(int connections) {
        places = new Semaphore(connections, true);
    }

    void enter() throws SQLException {
        long started = System.nanoTime();
        waiting.incrementAndGet();
        try {
            if (!places.tryAcquire(LONGEST_WAIT.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new SQLTransientConnectionException("No connection came free in time");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SQLTransientConnectionException("Interrupted while waiting for a connection", e);
        } finally {
            waiting.decrementAndGet();
            lastWaitNanos = System.nanoTime() - started;
        }
    }

    void leave() {
        places.release();
    }

    int waiting() {
        return waiting.get();
    }

    boolean isCongested() {
        return waiting() >= LONG_QUEUE || (waiting() > 0 && lastWaitNanos > LONG_WAIT.toNanos());
    }
}

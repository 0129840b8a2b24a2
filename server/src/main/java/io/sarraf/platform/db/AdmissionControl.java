package io.sarraf.platform.db;

import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Gives threads database connections in the order of their arrival. The pool's own queue is not fair, and spins when
 * thousands wait.
 *
 * <p>Under load, new requests first wait in an admission queue, before they have begun anything. Background work joins
 * the connection queue only a few threads at a time. So the connection queue stays short, and work that can wait delays
 * neither a rail call with a deadline nor the recording of its answer.
 */
final class AdmissionControl {
    /** This is long, because the waiting thread may need to record a bank's answer. */
    private static final Duration MAX_CONNECTION_WAIT = Duration.ofSeconds(15);

    private final int connections;
    private final int maxWaiting;
    private final Duration maxWait;
    private final Semaphore connectionPermits;
    private final Semaphore admissionPermits;
    private final Semaphore backgroundPermits;
    private final AtomicInteger queued = new AtomicInteger();
    private final AtomicInteger awaitingAdmission = new AtomicInteger();

    AdmissionControl(int connections, int maxWaiting, Duration maxWait) {
        this.connections = connections;
        this.maxWaiting = maxWaiting;
        this.maxWait = maxWait;
        connectionPermits = new Semaphore(connections, true);
        admissionPermits = new Semaphore(connections, true);
        backgroundPermits = new Semaphore(connections, true);
    }

    /** @return false if the admission queue is full, or the request was not admitted in time */
    boolean admit() {
        if (awaitingAdmission.get() == 0 && queued.get() < 2 * connections) {
            return true;
        }
        try {
            return awaitingAdmission.incrementAndGet() <= maxWaiting && awaitAdmission(deadlineAfter(maxWait));
        } finally {
            awaitingAdmission.decrementAndGet();
        }
    }

    <T> T withConnection(Supplier<T> work) {
        return holding(connectionPermits, awaitConnectionPermit(deadlineAfter(MAX_CONNECTION_WAIT)), work);
    }

    <T> T withConnectionInBackground(Supplier<T> work) {
        return holding(
                backgroundPermits,
                acquire(backgroundPermits, deadlineAfter(MAX_CONNECTION_WAIT)),
                () -> withConnection(work));
    }

    int waiting() {
        return queued.get() + awaitingAdmission.get();
    }

    /**
     * A few requests at a time pass through the connection queue without using a connection. So requests are admitted
     * as fast as that queue moves.
     */
    private boolean awaitAdmission(long deadline) {
        if (!acquire(admissionPermits, deadline)) {
            return false;
        }
        boolean admitted = awaitConnectionPermit(deadline);
        if (admitted) {
            connectionPermits.release();
        }
        admissionPermits.release();
        return admitted;
    }

    private boolean awaitConnectionPermit(long deadline) {
        queued.incrementAndGet();
        boolean acquired = acquire(connectionPermits, deadline);
        queued.decrementAndGet();
        return acquired;
    }

    private static <T> T holding(Semaphore semaphore, boolean acquired, Supplier<T> work) {
        if (!acquired) {
            throw new DatabaseFailure(new SQLTransientConnectionException("No connection came free in time"));
        }
        try {
            return work.get();
        } finally {
            semaphore.release();
        }
    }

    private static long deadlineAfter(Duration timeout) {
        return System.nanoTime() + timeout.toNanos();
    }

    private static boolean acquire(Semaphore semaphore, long deadline) {
        try {
            return semaphore.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}

package io.sarraf.platform.db;

import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Lets threads at the pool in the order they came. The pool's own queue is not fair, and spins when thousands wait.
 *
 * <p>A crowd of new requests waits in a lobby, before it has begun anything, and background work joins the queue only a
 * few at a time. So the queue itself stays short, and neither a rail's deadline nor the record of its answer is held up
 * by work that can wait.
 */
final class Turnstile {
    /** Long, since what waits may be a bank's answer. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final int connections;
    private final int mostInLobby;
    private final Duration longestInLobby;
    private final Semaphore places;
    private final Semaphore lobbyExits;
    private final Semaphore backgroundPlaces;
    private final AtomicInteger queued = new AtomicInteger();
    private final AtomicInteger inLobby = new AtomicInteger();

    Turnstile(int connections, int mostInLobby, Duration longestInLobby) {
        this.connections = connections;
        this.mostInLobby = mostInLobby;
        this.longestInLobby = longestInLobby;
        places = new Semaphore(connections, true);
        lobbyExits = new Semaphore(connections, true);
        backgroundPlaces = new Semaphore(connections, true);
    }

    /** @return false if the lobby is full, or the request's turn has not come in time */
    boolean admit() {
        if (inLobby.get() == 0 && queued.get() < 2 * connections) {
            return true;
        }
        try {
            return inLobby.incrementAndGet() <= mostInLobby && leaveLobby(after(longestInLobby));
        } finally {
            inLobby.decrementAndGet();
        }
    }

    <T> T pass(Supplier<T> work) {
        return holding(places, queue(after(LONGEST_WAIT)), work);
    }

    <T> T passInBackground(Supplier<T> work) {
        return holding(backgroundPlaces, acquire(backgroundPlaces, after(LONGEST_WAIT)), () -> pass(work));
    }

    int waiting() {
        return queued.get() + inLobby.get();
    }

    /** A few at a time walk through the queue empty-handed, so that they come in as fast as it moves. */
    private boolean leaveLobby(long deadline) {
        if (!acquire(lobbyExits, deadline)) {
            return false;
        }
        boolean through = queue(deadline);
        if (through) {
            places.release();
        }
        lobbyExits.release();
        return through;
    }

    private boolean queue(long deadline) {
        queued.incrementAndGet();
        boolean placed = acquire(places, deadline);
        queued.decrementAndGet();
        return placed;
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

    private static long after(Duration patience) {
        return System.nanoTime() + patience.toNanos();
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

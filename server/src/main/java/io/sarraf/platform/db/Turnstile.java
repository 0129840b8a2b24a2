package io.sarraf.platform.db;

import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Lets threads at the pool in the order they came. The pool's own queue is not fair, and spins when thousands wait.
 *
 * <p>A crowd of new requests waits in a lobby, before it has begun anything. So the queue itself stays short, and
 * neither a rail's deadline nor the record of its answer is held up by work that could still be refused.
 */
final class Turnstile {
    /** Long, since what waits may be a bank's answer. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final int connections;
    private final int mostInLobby;
    private final Duration longestInLobby;
    private final Semaphore places;
    private final Semaphore lobbyExits;
    private final AtomicInteger queued = new AtomicInteger();
    private final AtomicInteger inLobby = new AtomicInteger();

    Turnstile(int connections, int mostInLobby, Duration longestInLobby) {
        this.mostInLobby = mostInLobby;
        this.longestInLobby = longestInLobby;
        this.connections = connections;
        places = new Semaphore(connections, true);
        lobbyExits = new Semaphore(connections, true);
    }

    /** @return false if the lobby is full, or the request's turn has not come in time */
    boolean admit() {
        if (inLobby.get() == 0 && queued.get() < 2 * connections) {
            return true;
        }
        try {
            return inLobby.incrementAndGet() <= mostInLobby && leaveLobby();
        } finally {
            inLobby.decrementAndGet();
        }
    }

    void enter() {
        if (!queue(LONGEST_WAIT)) {
            throw new DatabaseFailure(new SQLTransientConnectionException("No connection came free in time"));
        }
    }

    void leave() {
        places.release();
    }

    int waiting() {
        return queued.get() + inLobby.get();
    }

    /** A few at a time walk through the queue empty-handed, so that they come in as fast as it moves. */
    private boolean leaveLobby() {
        if (!acquire(lobbyExits, longestInLobby)) {
            return false;
        }
        boolean through = queue(longestInLobby);
        if (through) {
            leave();
        }
        lobbyExits.release();
        return through;
    }

    private boolean queue(Duration patience) {
        queued.incrementAndGet();
        boolean placed = acquire(places, patience);
        queued.decrementAndGet();
        return placed;
    }

    private static boolean acquire(Semaphore semaphore, Duration patience) {
        try {
            return semaphore.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}

package io.sarraf.platform.db;

import java.sql.SQLException;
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

    private static final Duration LONGEST_IN_LOBBY = Duration.ofSeconds(5);
    private static final int MOST_IN_LOBBY = 1_000;

    private final int connections;
    private final Semaphore places;
    private final Semaphore lobbyExits;
    private final AtomicInteger queued = new AtomicInteger();
    private final AtomicInteger inLobby = new AtomicInteger();

    Turnstile(int connections) {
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
            return inLobby.incrementAndGet() <= MOST_IN_LOBBY && leaveLobby();
        } finally {
            inLobby.decrementAndGet();
        }
    }

    void enter() throws SQLException {
        if (!queue(LONGEST_WAIT)) {
            throw new SQLTransientConnectionException("No connection came free in time");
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
        if (!acquire(lobbyExits, LONGEST_IN_LOBBY)) {
            return false;
        }
        boolean through = queue(LONGEST_IN_LOBBY);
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

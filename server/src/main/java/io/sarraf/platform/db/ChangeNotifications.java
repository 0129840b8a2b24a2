package io.sarraf.platform.db;

import io.sarraf.platform.secret.Secret;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells every node that something has changed, through PostgreSQL's NOTIFY. A notification can be lost, so it only
 * makes a watcher check sooner than it would have.
 */
public final class ChangeNotifications implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ChangeNotifications.class);
    private static final String CHANNEL = "sarraf_changed";
    private static final int QUIET_MS = 5_000;

    private final Database database;
    private final Secret url;
    private final Map<String, Set<Watch>> watches = new ConcurrentHashMap<>();
    private final Thread listener = Thread.ofVirtual().name("signals").unstarted(this::listenUntilClosed);

    /** One watcher's subscription to one subject. */
    public final class Watch implements AutoCloseable {
        private final String subject;
        private final Semaphore signalled = new Semaphore(0);

        private Watch(String subject) {
            this.subject = subject;
        }

        /** Returns on a notification, or after the timeout. */
        public void await(Duration timeout) throws InterruptedException {
            if (signalled.tryAcquire(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                signalled.drainPermits();
            }
        }

        @Override
        public void close() {
            watches.computeIfPresent(subject, (key, all) -> all.remove(this) && all.isEmpty() ? null : all);
        }
    }

    public ChangeNotifications(Database database, Secret url) {
        this.database = database;
        this.url = url;
    }

    public void start() {
        listener.start();
    }

    /** Sent after the commit and not in it, because NOTIFY makes commits queue for one lock. */
    public void send(String subject) {
        try {
            database.one(Sql.of("select pg_notify(?, ?)", CHANNEL, subject), row -> true);
        } catch (DatabaseFailure e) {
            LOG.debug("A signal was lost: {}", e.getMessage());
        }
    }

    public Watch watch(String subject) {
        var watch = new Watch(subject);
        watches.compute(subject, (key, all) -> {
            Set<Watch> more = all == null ? ConcurrentHashMap.newKeySet() : all;
            more.add(watch);
            return more;
        });
        return watch;
    }

    @Override
    public void close() {
        listener.interrupt();
    }

    private void listenUntilClosed() {
        while (!Thread.currentThread().isInterrupted()) {
            try (Connection connection = DriverManager.getConnection(url.reveal());
                    var statement = connection.createStatement()) {
                statement.execute("listen " + CHANNEL);
                // Whatever was sent while we were not listening is gone.
                watches.keySet().forEach(this::wake);
                while (!Thread.currentThread().isInterrupted()) {
                    PGNotification[] received =
                            connection.unwrap(PGConnection.class).getNotifications(QUIET_MS);
                    Arrays.stream(received).map(PGNotification::getParameter).forEach(this::wake);
                    if (received.length == 0 && !connection.isValid(QUIET_MS / 1_000)) {
                        break;
                    }
                }
            } catch (SQLException e) {
                LOG.debug("Not listening for signals: {}", e.getMessage());
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    private void wake(String subject) {
        watches.getOrDefault(subject, Set.of()).forEach(watch -> watch.signalled.release());
    }
}

package io.sarraf.platform.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.platform.Page;
import io.sarraf.platform.schema.Sharding;
import io.sarraf.platform.secret.Secret;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The connection pool. A statement borrows a connection and commits on its own, unless its thread is inside {@link
 * #inTransaction}, so nothing can hold a connection across a call to a rail or a webhook receiver by accident.
 */
public final class Database implements AutoCloseable {

    /**
     * An acknowledged payment must be on disk, whatever the server's default.
     *
     * <p>Every statement is written for an index, and the planner is held to that. Its statistics lag behind a table
     * that grows fast, and only a plain index scan marks dead entries: with any other plan, each scan for due work
     * reads every payment that has finished since the last vacuum.
     *
     * <p>A node that loses power in a transaction must not keep its locks for the two hours that TCP would allow.
     */
    private static final String SESSION = """
            select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off';
            set enable_bitmapscan = off;
            set enable_seqscan = off;
            set jit = off;
            set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3""";

    /**
     * The last clause of a {@link Commit}'s statement in a group. It sets a short lock timeout, because the group holds
     * the other members' locks and keeps them waiting. It turns a guard that touched nothing into an error, because a
     * batch reports no rows. It returns no row, or the driver would leave the statement suspended and the next member
     * would not see its writes.
     */
    private static final String IN_A_GROUP =
            "select from guard where (select set_config('lock_timeout', '50ms', true)) <> '' having 1 / count(*) = 0";

    private static final int MAX_AWAITING_ADMISSION = 1_000;
    private static final Duration MAX_ADMISSION_WAIT = Duration.ofSeconds(5);

    private static final ThreadLocal<@Nullable Transaction> TRANSACTION = new ThreadLocal<>();

    private static final ThreadLocal<Boolean> IN_BACKGROUND = ThreadLocal.withInitial(() -> false);

    private final HikariDataSource pool;
    private final AdmissionControl admission;
    private final GroupCommit groups = new GroupCommit(this::runTogether);

    /** Commits are not grouped on Citus, where a group would reach the workers one by one and commit in two phases. */
    private final boolean sharded;

    private record Transaction(Connection connection, List<Runnable> afterCommit) {}

    @FunctionalInterface
    private interface Work<S, T> {
        T run(S on) throws SQLException;
    }

    public Database(Secret url, int connections, MeterRegistry metrics) {
        var config = new HikariConfig();
        config.setPoolName("sarraf");
        config.setJdbcUrl(url.reveal());
        config.setMaximumPoolSize(connections);
        config.setConnectionTimeout(3_000);
        config.setValidationTimeout(1_000);
        config.setMetricRegistry(metrics);
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.setConnectionInitSql(SESSION);
        config.addDataSourceProperty("ApplicationName", "sarraf");
        config.addDataSourceProperty("socketTimeout", "60");
        // The details of an error quote the values of a row.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        pool = new HikariDataSource(config);
        admission = new AdmissionControl(connections, MAX_AWAITING_ADMISSION, MAX_ADMISSION_WAIT);
        sharded = withPooledConnection(Sharding::isPresent);
        Gauge.builder("sarraf.database.waiting", admission::waiting).register(metrics);
    }

    /** Delays a new request while the database is overloaded, and returns whether it may begin. */
    public boolean admit() {
        return admission.admit();
    }

    public <T> List<T> list(Sql sql, Row.Mapper<T> mapper) {
        return execute(sql, statement -> {
            try (ResultSet result = statement.executeQuery()) {
                List<T> rows = new ArrayList<>();
                var row = new Row(result);
                while (result.next()) {
                    rows.add(mapper.map(row));
                }
                return rows;
            }
        });
    }

    public <T> Optional<T> first(Sql sql, Row.Mapper<T> mapper) {
        return list(sql, mapper).stream().findFirst();
    }

    public <T> T one(Sql sql, Row.Mapper<T> mapper) {
        return list(sql, mapper).getFirst();
    }

    /** @param select ends in a where clause, over a table whose ids sort by time */
    public <T> Page<T> page(Sql select, Page.Request request, Row.Mapper<T> mapper, Function<T, String> id) {
        select.addIfGiven("and id < ?", request.cursor())
                .add("order by id desc limit ? offset ?", request.limit() + 1, request.skip());
        return Page.of(list(select, mapper), request, id);
    }

    public long count(Sql select) {
        return one(Sql.of("select count(*) from (").add(select).add(") as counted"), row -> row.number("count"));
    }

    /** @return the number of rows touched */
    public int update(Sql sql) {
        return execute(sql, PreparedStatement::executeUpdate);
    }

    public boolean isReachable() {
        try {
            return one(Sql.of("select true as up"), row -> row.flag("up"));
        } catch (DatabaseFailure e) {
            return false;
        }
    }

    /** Runs the work's statements as one transaction, or as part of the one that this thread is already in. */
    public <T> T inTransaction(Supplier<T> work) {
        if (TRANSACTION.get() != null) {
            return work.get();
        }
        // The pool rolls back a connection that comes back uncommitted.
        return withConnection(connection -> {
            connection.setAutoCommit(false);
            var transaction = new Transaction(connection, new ArrayList<>());
            TRANSACTION.set(transaction);
            try {
                T result = work.get();
                connection.commit();
                transaction.afterCommit().forEach(Runnable::run);
                return result;
            } finally {
                TRANSACTION.remove();
            }
        });
    }

    /** Inside a transaction, waits for the advisory lock with this name and holds it until the transaction ends. */
    public void lock(String name) {
        one(Sql.of("select pg_advisory_xact_lock(hashtextextended(?, 0))", name), row -> true);
    }

    /** As {@link #lock}, but returns false at once if another transaction holds the lock. */
    public boolean tryLock(String name) {
        return one(
                Sql.of("select pg_try_advisory_xact_lock(hashtextextended(?, 0)) as got", name),
                row -> row.flag("got"));
    }

    /** As {@link #tryLock}, but other transactions may hold it in this way at the same time. */
    public boolean tryLockShared(String name) {
        return one(
                Sql.of("select pg_try_advisory_xact_lock_shared(hashtextextended(?, 0)) as got", name),
                row -> row.flag("got"));
    }

    /** Whether this thread holds a connection, and so must not wait for a thread that needs one. */
    public static boolean isInTransaction() {
        return TRANSACTION.get() != null;
    }

    /** Marks this thread's work as background work, so that a backlog of it cannot delay requests. */
    public static void yieldToRequests() {
        IN_BACKGROUND.set(true);
    }

    /** Runs the action once this thread's writes are visible to others. */
    public void afterCommit(Runnable action) {
        Transaction transaction = TRANSACTION.get();
        if (transaction == null) {
            action.run();
        } else {
            transaction.afterCommit().add(action);
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    private <T> T execute(Sql sql, Work<PreparedStatement, T> execution) {
        return withConnection(connection -> execute(connection, sql, execution));
    }

    /**
     * Runs a {@link Commit}'s statement, with others like it if there are any.
     *
     * @param writes lacks its last clause, which counts the rows of {@code guard}
     * @return whether the guard touched a row
     */
    boolean commit(Sql writes) {
        Work<Connection, Boolean> alone = connection -> execute(
                connection,
                Sql.of("").add(writes).add("select from guard"),
                statement -> statement.executeQuery().next());
        if (isInTransaction() || sharded) {
            return withConnection(alone);
        }
        return withPermit(() -> groups.run(writes, () -> withPooledConnection(alone)));
    }

    private boolean runTogether(List<Sql> members) {
        String text = members.getFirst().text() + IN_A_GROUP;
        return withPooledConnection(connection -> {
            connection.setAutoCommit(false);
            try (PreparedStatement statement = connection.prepareStatement(text)) {
                for (Sql member : members) {
                    member.bindTo(statement);
                    statement.addBatch();
                }
                statement.executeBatch();
            } catch (SQLException e) {
                // No commit has been sent, and the pool rolls back or drops the connection.
                return false;
            }
            connection.commit();
            return true;
        });
    }

    private <T> T withConnection(Work<Connection, T> work) {
        Transaction transaction = TRANSACTION.get();
        if (transaction == null) {
            return withPermit(() -> withPooledConnection(work));
        }
        try {
            return work.run(transaction.connection());
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    private <T> T withPermit(Supplier<T> work) {
        return IN_BACKGROUND.get() ? admission.withConnectionInBackground(work) : admission.withConnection(work);
    }

    private <T> T withPooledConnection(Work<Connection, T> work) {
        try (Connection connection = pool.getConnection()) {
            return work.run(connection);
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    private static <T> T execute(Connection connection, Sql sql, Work<PreparedStatement, T> execution)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
            sql.bindTo(statement);
            return execution.run(statement);
        }
    }
}

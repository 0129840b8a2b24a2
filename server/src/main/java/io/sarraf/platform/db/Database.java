package io.sarraf.platform.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.platform.Page;
import io.sarraf.platform.Sealed;
import io.sarraf.platform.Secret;
import io.sarraf.platform.text.Names;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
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
     */
    private static final String SESSION = """
            select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off';
            set enable_bitmapscan = off;
            set enable_seqscan = off;
            set jit = off""";

    private static final ThreadLocal<@Nullable Transaction> TRANSACTION = new ThreadLocal<>();

    private final HikariDataSource pool;
    private final Turnstile turnstile;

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
        turnstile = new Turnstile(connections);
        Gauge.builder("sarraf.database.waiting", turnstile::waiting).register(metrics);
    }

    /** Holds a new request back while the database is behind, and says whether it may begin. */
    public boolean admit() {
        return turnstile.admit();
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
        return borrowing(connection -> {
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

    /** Inside a transaction: waits until no other has this name, and keeps it to the end. */
    public void lock(String name) {
        one(Sql.of("select pg_advisory_xact_lock(hashtextextended(?, 0))", name), row -> true);
    }

    /** Likewise, but gives up at once. */
    public boolean tryLock(String name) {
        return one(
                Sql.of("select pg_try_advisory_xact_lock(hashtextextended(?, 0)) as got", name),
                row -> row.flag("got"));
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
        return borrowing(connection -> execute(connection, sql, execution));
    }

    private <T> T borrowing(Work<Connection, T> work) {
        Transaction transaction = TRANSACTION.get();
        try {
            if (transaction != null) {
                return work.run(transaction.connection());
            }
            turnstile.enter();
            try (Connection connection = pool.getConnection()) {
                return work.run(connection);
            } finally {
                turnstile.leave();
            }
        } catch (SQLException e) {
            throw new DatabaseFailure(e);
        }
    }

    private static <T> T execute(Connection connection, Sql sql, Work<PreparedStatement, T> execution)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
            int index = 1;
            for (Object value : sql.values()) {
                bind(statement, index++, value);
            }
            return execution.run(statement);
        }
    }

    private static void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        switch (value) {
            case null -> statement.setNull(index, Types.OTHER);
            case String text -> statement.setString(index, text);
            case Instant time -> statement.setObject(index, time.atOffset(ZoneOffset.UTC));
            case Enum<?> constant -> statement.setString(index, Names.of(constant));
            case Currency currency -> statement.setString(index, currency.getCurrencyCode());
            case Sealed ciphertext -> statement.setBytes(index, ciphertext.bytes());
            case Collection<?> texts ->
                statement.setArray(
                        index, statement.getConnection().createArrayOf("text", texts.toArray(new String[0])));
            default -> statement.setObject(index, value);
        }
    }
}

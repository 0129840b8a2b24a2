package io.sarraf.platform.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.platform.Page;
import io.sarraf.platform.crypto.Sealed;
import io.sarraf.platform.crypto.Secret;
import io.sarraf.platform.text.Names;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/**
 * The connection pool. A statement borrows a connection and commits on its own, unless its thread is inside {@link
 * #inTransaction}, so nothing can hold a connection across a call to a rail or a webhook receiver by accident.
 */
public final class Database implements AutoCloseable {
    private static final Duration CONNECTION_WAIT = Duration.ofSeconds(3);

    private final HikariDataSource pool;
    private final Jdbi jdbi;

    public Database(Secret url, int connections, MeterRegistry metrics) {
        var config = new HikariConfig();
        config.setPoolName("sarraf");
        config.setJdbcUrl(url.reveal());
        config.setMaximumPoolSize(connections);
        config.setConnectionTimeout(CONNECTION_WAIT.toMillis());
        config.setValidationTimeout(1_000);
        config.setMetricRegistry(metrics);
        // An acknowledged payment must be on disk, whatever the server's default.
        config.setConnectionInitSql(
                "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'");
        config.addDataSourceProperty("ApplicationName", "sarraf");
        config.addDataSourceProperty("socketTimeout", "60");
        // The server's details, like Jdbi's, quote the values of a row.
        config.addDataSourceProperty("logServerErrorDetail", "false");
        pool = new HikariDataSource(config);
        jdbi = Jdbi.create(pool);
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
    }

    public <T> List<T> list(Sql sql, Row.Mapper<T> mapper) {
        return translating(() -> jdbi.withHandle(handle -> bind(handle.createQuery(sql.text()), sql)
                .map((result, context) -> mapper.map(new Row(result)))
                .list()));
    }

    public <T> Optional<T> first(Sql sql, Row.Mapper<T> mapper) {
        return list(sql, mapper).stream().findFirst();
    }

    public <T> T one(Sql sql, Row.Mapper<T> mapper) {
        return list(sql, mapper).getFirst();
    }

    /** @param select ends in a where clause, over a table whose ids sort by time */
    public <T> Page<T> page(Sql select, Page.Request request, Row.Mapper<T> mapper, Function<T, String> id) {
        select.addIfGiven("and id < ?", request.cursor()).add("order by id desc limit ?", request.limit() + 1);
        return Page.of(list(select, mapper), request, id);
    }

    /** @return the number of rows touched */
    public int update(Sql sql) {
        return translating(() -> jdbi.withHandle(
                handle -> bind(handle.createUpdate(sql.text()), sql).execute()));
    }

    /** Runs the work's statements as one transaction, or as part of the one that this thread is already in. */
    public <T> T inTransaction(Supplier<T> work) {
        return translating(() -> jdbi.inTransaction(handle -> work.get()));
    }

    public boolean isReachable() {
        try {
            return one(Sql.of("select true as up"), row -> row.flag("up"));
        } catch (DatabaseFailure e) {
            return false;
        }
    }

    /** Runs the action once this thread's writes are visible to others. */
    public void afterCommit(Runnable action) {
        var scope = jdbi.getHandleScope().get();
        if (scope != null && scope.getHandle().isInTransaction()) {
            scope.getHandle().afterCommit(action);
        } else {
            action.run();
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    private static <S extends SqlStatement<S>> S bind(S statement, Sql sql) {
        int position = 0;
        for (Object value : sql.values()) {
            statement.bind(position++, (Argument) (index, prepared, context) -> set(prepared, index, value));
        }
        return statement;
    }

    private static void set(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        switch (value) {
            case null -> statement.setNull(index, Types.OTHER);
            case Instant time -> statement.setObject(index, time.atOffset(ZoneOffset.UTC));
            case Enum<?> constant -> statement.setString(index, Names.of(constant));
            case Currency currency -> statement.setString(index, currency.getCurrencyCode());
            case Sealed sealed -> statement.setBytes(index, sealed.bytes());
            case Collection<?> texts ->
                statement.setArray(
                        index, statement.getConnection().createArrayOf("text", texts.toArray(new String[0])));
            default -> statement.setObject(index, value);
        }
    }

    private static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (JdbiException e) {
            throw new DatabaseFailure(e);
        }
    }
}

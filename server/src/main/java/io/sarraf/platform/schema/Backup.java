package io.sarraf.platform.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.Json;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Secret;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.api.MigrationVersion;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** A database as one zip file: a manifest, and then each table in the text format of {@code COPY}. */
public final class Backup {

    /**
     * A restore skips the trace numbers that rails have received since the backup, also in their six-digit form, which
     * wraps.
     */
    private static final long SEQUENCE_GAP = 10_500_000;

    /** The gap grows with time, to skip the numbers that an earlier restore of the same file has used. */
    private static final long GAP_PER_SECOND = 100;

    private static final String MANIFEST = "manifest.json";

    private static final String VERSION = "select max(version::int) from flyway_schema_history where success";

    /** Unlogged tables are left out, because they hold CVCs. */
    private static final String TABLES = """
            select relname || ' ' || (select string_agg(quote_ident(attname), ',' order by attnum) from pg_attribute
                                      where attrelid = t.oid and attnum > 0 and not attisdropped)
            from pg_class t
            where relnamespace = current_schema()::regnamespace and relkind = 'r' and relpersistence = 'p'
              and relname <> 'flyway_schema_history' order by relname""";

    public record Summary(Instant takenAt, long payments) {}

    private Backup() {}

    /** Reads one snapshot, so the server can go on running. */
    public static Summary write(Secret url, OutputStream out, Instant now) throws IOException, SQLException {
        try (Connection connection = Schema.source(url).getConnection()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            if (!isSetUp(connection)) {
                throw new StartupFailure("There is nothing to back up: Sarraf has never run on this database.");
            }
            var manifest = new BackupManifest(
                    BackupManifest.FORMAT,
                    Integer.parseInt(Schema.texts(connection, VERSION).getFirst()),
                    now,
                    pairs(connection, TABLES).entrySet().stream()
                            .map(table -> new BackupManifest.Table(table.getKey(), table.getValue()))
                            .toList(),
                    pairs(
                                    connection,
                                    "select sequencename || ' ' || last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
                            .entrySet()
                            .stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, entry -> Long.valueOf(entry.getValue()))));
            var zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(Json.store(manifest).getBytes(UTF_8));
            for (BackupManifest.Table table : manifest.tables()) {
                zip.putNextEntry(new ZipEntry(table.name()));
                var rows = new BufferedOutputStream(zip, 1 << 16);
                copier(connection).copyOut("copy " + table.name() + " (" + table.columns() + ") to stdout", rows);
                rows.flush();
            }
            zip.finish();
            return summary(connection, manifest);
        }
    }

    /** Loads all of it or nothing, at the backup's own version, and then migrates as an upgrade would. */
    public static Summary restore(Secret url, InputStream in) throws IOException, SQLException {
        var zip = new ZipInputStream(in);
        BackupManifest manifest = manifestOf(zip);
        Summary summary;
        try (Connection connection = Schema.source(url).getConnection()) {
            if (isSetUp(connection)) {
                throw new StartupFailure(
                        "This database is in use already, and nothing was changed. Restore into a new data folder or an empty database.");
            }
            Schema.migrate(url, MigrationVersion.fromVersion(Integer.toString(manifest.schema())));
            if (Integer.parseInt(Schema.texts(connection, VERSION).getFirst()) != manifest.schema()) {
                throw new StartupFailure(
                        "This database has the tables of a later version than the backup. Restore into an empty one.");
            }
            connection.setAutoCommit(false);
            for (BackupManifest.Table table : manifest.tables()) {
                ZipEntry entry = zip.getNextEntry();
                if (entry == null || !entry.getName().equals(table.name())) {
                    throw new EOFException("the table " + table.name() + " is missing");
                }
                copier(connection).copyIn("copy " + table.name() + " (" + table.columns() + ") from stdin", zip);
            }
            for (String sequence : Schema.texts(
                    connection, "select sequencename from pg_sequences where schemaname = current_schema()")) {
                long next = manifest.sequences().getOrDefault(sequence, 0L)
                        + SEQUENCE_GAP
                        + GAP_PER_SECOND
                                * Math.max(
                                        0,
                                        Duration.between(manifest.takenAt(), Instant.now())
                                                .toSeconds());
                Schema.texts(connection, "select setval('" + sequence + "', " + next + ")");
            }
            summary = summary(connection, manifest);
            connection.commit();
        }
        Schema.migrate(url);
        return summary;
    }

    private static BackupManifest manifestOf(ZipInputStream zip) throws IOException {
        ZipEntry first = zip.getNextEntry();
        if (first == null || !first.getName().equals(MANIFEST)) {
            throw new IOException("it was not made by sarraf backup");
        }
        return BackupManifest.parse(new String(zip.readNBytes(1 << 20), UTF_8));
    }

    /** Every database that Sarraf has started on has keysets. */
    private static boolean isSetUp(Connection connection) throws SQLException {
        return !Schema.texts(connection, "select 1 where to_regclass('keysets') is not null")
                        .isEmpty()
                && !Schema.texts(connection, "select name from keysets").isEmpty();
    }

    private static Map<String, String> pairs(Connection connection, String sql) throws SQLException {
        Map<String, String> pairs = new TreeMap<>();
        Schema.texts(connection, sql).stream()
                .map(pair -> pair.split(" ", 2))
                .forEach(pair -> pairs.put(pair[0], pair[1]));
        return pairs;
    }

    private static Summary summary(Connection connection, BackupManifest manifest) throws SQLException {
        return new Summary(
                manifest.takenAt(),
                Long.parseLong(Schema.texts(connection, "select count(*) from payments where amount > 0")
                        .getFirst()));
    }

    private static CopyManager copier(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}

package io.sarraf.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.sarraf.app.local.DataFolder;
import io.sarraf.app.local.EmbeddedPostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;

/** One real PostgreSQL for the whole test run, with a fresh database for whoever asks. */
public final class TestPostgres {
    private static final Path ROOT = Testing.unchecked(() -> Files.createTempDirectory("sarraf-test"));
    private static final DataFolder FOLDER = DataFolder.lock(ROOT.resolve("postgres"));
    private static final EmbeddedPostgres POSTGRES = EmbeddedPostgres.start(FOLDER);
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final Deque<AutoCloseable> AT_EXIT = new java.util.concurrent.ConcurrentLinkedDeque<>(
            List.<AutoCloseable>of(POSTGRES, FOLDER, () -> PathUtils.deleteDirectory(ROOT)));

    private static final CitusCluster CITUS =
            System.getProperty("citus") == null ? null : new CitusCluster(Path.of(System.getProperty("citus")), ROOT);

    static {
        // Tests connect thousands of times, and each would pay for 4,096 rounds of hashing.
        String password = FOLDER.read("postgres.password").orElseThrow();
        query(
                POSTGRES.url("postgres", "postgres").reveal(),
                "set scram_iterations = 1; alter role postgres password '" + password
                        + "'; alter role sarraf password '" + password + "'");
        if (CITUS != null) {
            AT_EXIT.addFirst(CITUS);
        }
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> AT_EXIT.forEach(part -> Testing.unchecked(() -> {
                    part.close();
                    return null;
                }))));
    }

    public final String name = "test_" + DATABASES.incrementAndGet();

    public final boolean sharded;

    public TestPostgres() {
        this("");
    }

    public TestPostgres(String options) {
        String create = "create database " + name + " owner sarraf " + options;
        sharded = CITUS != null && options.isEmpty();
        if (sharded) {
            CITUS.create(name, create);
        } else {
            query(POSTGRES.url("postgres", "postgres").reveal(), create);
        }
    }

    private String urlFor(String user) {
        return sharded ? CITUS.url(name, user) : POSTGRES.url(name, user).reveal();
    }

    static void closeAtExit(AutoCloseable user) {
        AT_EXIT.addFirst(user);
    }

    public static String log() {
        return FOLDER.read("postgres.log").orElseThrow();
    }

    public String url() {
        return urlFor("sarraf");
    }

    public Path dataDir() {
        return ROOT.resolve(name);
    }

    /** Runs a statement as the superuser. */
    public List<String> sql(String sql, Object... values) {
        return query(urlFor("postgres"), sql, values);
    }

    /** Every row of every table, with binary columns both in hex and as text. */
    public String dump() {
        var dump = new StringBuilder();
        for (String table : sql("select tablename from pg_tables where schemaname = 'public'")) {
            sql("select t::text from " + table + " t")
                    .forEach(row -> dump.append(row).append('\n'));
        }
        return dump
                + Pattern.compile("\\\\x((\\p{XDigit}{2})++)")
                        .matcher(dump)
                        .results()
                        .map(hex -> new String(HexFormat.of().parseHex(hex.group(1)), US_ASCII))
                        .collect(Collectors.joining("\n"));
    }

    /** @return the first column of each row */
    public static List<String> query(String url, String sql, Object... values) {
        return Testing.unchecked(() -> {
            try (Connection connection = DriverManager.getConnection(url);
                    var statement = connection.prepareStatement(sql)) {
                for (int i = 0; i < values.length; i++) {
                    statement.setObject(i + 1, values[i]);
                }
                List<String> rows = new ArrayList<>();
                if (statement.execute()) {
                    for (ResultSet result = statement.getResultSet(); result.next(); ) {
                        rows.add(result.getString(1));
                    }
                }
                return rows;
            }
        });
    }
}

package io.sarraf.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.app.local.DataFolder;
import io.sarraf.app.local.EmbeddedPostgres;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.schema.Schema;
import io.sarraf.platform.secret.Secret;
import io.sarraf.web.http.Asset;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Measures the least that a crash-safe payment costs the database (the floor). It has pgbench make a payment's two
 * durable commits, with no application in front.
 */
final class DatabaseFloor {
    private static final Pattern RATE = Pattern.compile("tps = ([\\d.]+)");

    private final Secret url;
    private final Path script;

    DatabaseFloor(EmbeddedPostgres postgres, DataFolder folder) throws SQLException {
        query(postgres.url("postgres", "postgres"), "create database floor owner sarraf");
        url = postgres.url("floor", "sarraf");
        query(url, new String(Asset.read("/bench/floor-tables.sql"), UTF_8));
        folder.readOrCreate("floor.sql", () -> new String(Asset.read("/bench/floor-payment.sql"), UTF_8));
        script = folder.path("floor.sql");
    }

    static void requirePgbench() throws InterruptedException {
        try {
            output(new ProcessBuilder("pgbench", "--version"));
        } catch (IOException e) {
            throw new StartupFailure(
                    "The benchmark needs pgbench on the PATH. It comes with PostgreSQL (apt install postgresql).", e);
        }
    }

    String describe() throws SQLException {
        return query(
                        url,
                        "select format('PostgreSQL %s, fsync %s, synchronous_commit %s', current_setting('server_version'), current_setting('fsync'), current_setting('synchronous_commit'))")
                .getFirst();
    }

    /** @return payments a second */
    double run(int connections, int seconds) throws IOException, InterruptedException {
        String[] parts = url.reveal().substring("jdbc:".length()).split("&password=", 2);
        var pgbench = new ProcessBuilder(
                "pgbench",
                "--no-vacuum",
                "--protocol=prepared",
                "--jobs=1",
                "--client=" + connections,
                "--time=" + seconds,
                "--file=" + script,
                parts[0]);
        pgbench.environment().put("PGPASSWORD", parts[1]);
        String output = output(pgbench);
        Matcher rate = RATE.matcher(output);
        if (!rate.find()) {
            throw new IOException("pgbench gave no rate: " + output);
        }
        return Double.parseDouble(rate.group(1));
    }

    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command().getFirst() + " failed: " + output);
        }
        return output;
    }

    static List<String> query(Secret url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url.reveal())) {
            return Schema.texts(connection, sql);
        }
    }
}

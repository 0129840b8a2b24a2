package io.sarraf.app;

import io.sarraf.app.local.DataFolder;
import io.sarraf.app.local.EmbeddedPostgres;
import io.sarraf.platform.secret.Secret;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a Sarraf keeps its data, as {@code serve}, {@code backup} and {@code restore} are told. */
final class StorageOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Holds the keys and the embedded database (default: data).")
    Path dataDir = Path.of("data");

    @Option(
            names = "--database-url",
            paramLabel = "JDBC",
            description = "Use this PostgreSQL, 15 or newer, and not the embedded one.")
    private @Nullable String databaseUrl;

    @FunctionalInterface
    interface Work<T> {
        T on(Secret url) throws IOException, SQLException;
    }

    @Nullable
    Secret databaseUrl() {
        return databaseUrl == null ? null : new Secret(databaseUrl);
    }

    /** Without the URL's query, which holds the password. */
    String describe() {
        return databaseUrl == null
                ? "the embedded database in " + dataDir.toAbsolutePath()
                : databaseUrl.replaceFirst("\\?.*", "");
    }

    /** Starts the embedded database for the time being, if that is the one and no server is running it. */
    <T> T with(Work<T> work) throws IOException, SQLException, InterruptedException {
        Optional<Secret> running = Optional.ofNullable(databaseUrl()).or(() -> EmbeddedPostgres.runningIn(dataDir));
        if (running.isPresent()) {
            return work.on(running.orElseThrow());
        }
        try (DataFolder folder = DataFolder.lock(dataDir);
                EmbeddedPostgres postgres = EmbeddedPostgres.start(folder)) {
            return work.on(postgres.url());
        }
    }
}

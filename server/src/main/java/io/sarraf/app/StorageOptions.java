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

/** The options that tell {@code serve}, {@code backup} and {@code restore} where the data is. */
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

    /** Names the database. The URL's query is left out, because it holds the password. */
    String describe() {
        return databaseUrl == null
                ? "the embedded database in " + dataDir.toAbsolutePath()
                : databaseUrl.replaceFirst("\\?.*", "");
    }

    /**
     * Runs the work with the database's URL. If the embedded database is used and no server is running it, this starts
     * it and stops it afterwards.
     */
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

package io.sarraf.app;

import io.sarraf.app.local.EmbeddedPostgres;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.schema.Backup;
import io.sarraf.platform.secret.Secret;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code sarraf backup}. */
@Command(
        name = "backup",
        description = "Write the database to one file, while the server runs or not. The master key is not in it.")
final class BackupCommand implements Callable<Integer> {
    @Mixin
    private StorageOptions storage = new StorageOptions();

    @Parameters(paramLabel = "FILE", description = "A new file, such as sarraf-2027-01-31.zip.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws InterruptedException {
        if (Files.exists(file)) {
            throw new StartupFailure(file + " exists, and is left as it is. Give a new name.");
        } else if (storage.databaseUrl() == null && !EmbeddedPostgres.existsIn(storage.dataDir)) {
            throw new StartupFailure(
                    "There is no database in " + storage.dataDir + ". Give --data-dir or --database-url.");
        }
        try {
            Backup.Summary summary = storage.with(this::write);
            System.out.println("Wrote " + file + ", with " + summary.payments() + " payments from " + storage.describe()
                    + ". It opens only with today's master key, so keep that too, apart from it.");
            return 0;
        } catch (IOException | SQLException e) {
            throw new StartupFailure(
                    "No backup was written: "
                            + (e instanceof FileSystemException
                                    ? "the folder of " + file + " cannot be written."
                                    : e.getMessage()),
                    e);
        }
    }

    /**
     * The file gets its final name only when it is complete and on disk. It starts as a temporary file, so only its
     * owner can read it.
     */
    private Backup.Summary write(Secret url) throws IOException, SQLException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".sarraf-", ".partial");
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            var out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            Backup.Summary summary = Backup.write(url, out, Instant.now().truncatedTo(ChronoUnit.SECONDS));
            out.flush();
            channel.force(true);
            Files.move(draft, file);
            return summary;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}

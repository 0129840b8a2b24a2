package io.sarraf.app;

import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.schema.Backup;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code sarraf restore}. */
@Command(
        name = "restore",
        description = "Load a backup, of this version or an earlier one, into a new data folder or an empty database.")
final class RestoreCommand implements Callable<Integer> {
    @Mixin
    private StorageOptions storage = new StorageOptions();

    @Parameters(paramLabel = "FILE", description = "What `sarraf backup` wrote.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws InterruptedException {
        if (!Files.isRegularFile(file)) {
            throw new StartupFailure("There is no file " + file + ".");
        }
        try (var in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            Backup.Summary summary = storage.with(url -> Backup.restore(url, in));
            System.out.println(
                    "Restored " + summary.payments() + " payments, as they stood at " + summary.takenAt()
                            + ".\nPut that day's master.key in " + storage.dataDir
                            + ", or set SARRAF_MASTER_KEY, before you start the server.\nIt would repeat what was done after that time, so start with --paused, and read \"Backups\" in docs/operations/production.md.");
            return 0;
        } catch (IOException | SQLException e) {
            throw new StartupFailure("Nothing was restored from " + file + ": " + e.getMessage(), e);
        }
    }
}

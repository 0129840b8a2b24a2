package io.sarraf.app.bench;

import io.sarraf.app.local.DataFolder;
import io.sarraf.app.local.EmbeddedPostgres;
import io.sarraf.platform.StartupFailure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sarraf bench}: card sales over HTTP, beside the least that any crash-safe payment must cost the database. */
@Command(
        name = "bench",
        description =
                "Measure card sales against the database's floor. Needs pgbench. Starts its own server and database.")
public final class BenchCommand implements Callable<Integer> {
    @Option(names = "--connections", paramLabel = "N", description = "Concurrent connections (default: 16).")
    private int connections = 16;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Sales before measuring (default: 60).")
    private int warmUp = 60;

    @Option(names = "--seconds", description = "Length of each measurement (default: 10).")
    private int seconds = 10;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Times to measure the floor and then sales (default: 3).")
    private int rounds = 3;

    @Override
    public Integer call() throws Exception {
        if (connections < 1 || connections > 64 || warmUp < 0 || seconds < 1 || rounds < 1) {
            throw new StartupFailure("--connections must be from 1 to 64, and --seconds and --rounds at least 1.");
        }
        Floor.requirePgbench();
        // Not the system's temporary folder, which may be in memory, where fsync is free.
        Path scratch = Files.createTempDirectory(Path.of(""), ".bench-").toAbsolutePath();
        try (DataFolder folder = DataFolder.lock(scratch);
                EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
                Subject subject = Subject.start(scratch.resolve("node"), postgres.url())) {
            return measure(new Floor(postgres, folder), subject);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private int measure(Floor floor, Subject subject) throws Exception {
        print(
                "%s; %d cores; Java %s; %d connections",
                floor.describe(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.version().feature(),
                connections);
        var load = new SaleLoad(subject.port(), subject.secretKey(), connections);
        print("Warming up for %d s", warmUp);
        load.run(Duration.ofSeconds(warmUp));

        print("%-8s %10s %10s %8s %8s %8s", "round", "floor/s", "sales/s", "ratio", "p50 ms", "p99 ms");
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            double floorRate = floor.run(connections, seconds);
            SaleLoad.Result sales = load.run(Duration.ofSeconds(seconds));
            ratios[round] = sales.perSecond() / floorRate;
            print(
                    "%-8d %10.0f %10.0f %8.2f %8.1f %8.1f",
                    round + 1, floorRate, sales.perSecond(), ratios[round], sales.medianMs(), sales.p99Ms());
        }
        Arrays.sort(ratios);
        print(
                "Median ratio: %.2f. Server's resident memory: %d MB.",
                (ratios[(rounds - 1) / 2] + ratios[rounds / 2]) / 2, subject.residentMegabytes());

        Set<String> stored = subject.capturedPayments();
        boolean whole = stored.equals(new HashSet<>(load.answered()))
                && stored.size() == load.answered().size();
        boolean audited = subject.auditIsClean();
        print(
                "%d answers, %d captured payments stored: %s. Audit: %s.",
                load.answered().size(),
                stored.size(),
                whole ? "the same" : "THEY DIFFER",
                audited ? "clean" : "FAILED");
        return whole && audited ? 0 : 1;
    }

    @com.google.errorprone.annotations.FormatMethod
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

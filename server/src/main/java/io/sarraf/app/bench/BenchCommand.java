package io.sarraf.app.bench;

import io.sarraf.app.local.DataFolder;
import io.sarraf.app.local.EmbeddedPostgres;
import io.sarraf.platform.error.StartupFailure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf bench}. It measures card sales over HTTP, and compares them with the {@link DatabaseFloor}. */
@Command(
        name = "bench",
        description =
                "Measure card sales against the database's floor. Needs pgbench. Starts its own server and database.")
public final class BenchCommand implements Callable<Integer> {
    enum Trial {
        SALES,
        WEBHOOKS,
        SLOW,
        OVERLOAD,
        RESTART,
        GROWTH,
        FILES
    }

    @Parameters(
            paramLabel = "TRIAL",
            description = "Any of sales, webhooks, slow, overload, restart, growth and files (default: sales).")
    private List<Trial> trials = List.of(Trial.SALES);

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

    @Option(
            names = "--crowd",
            paramLabel = "N",
            description = "Connections for slow; overload has four times as many (default: 1000).")
    private int crowd = 1_000;

    @Option(
            names = "--stored",
            paramLabel = "N",
            description = "Payments for files, and for growth, which starts at a tenth (default: 1000000).")
    private int stored = 1_000_000;

    @Override
    public Integer call() throws Exception {
        if (connections < 1
                || connections > 64
                || warmUp < 0
                || IntStream.of(seconds, rounds, crowd, stored).anyMatch(number -> number < 1)) {
            throw new StartupFailure(
                    "--connections must be from 1 to 64, and --seconds, --rounds, --crowd and --stored at least 1.");
        }
        DatabaseFloor.requirePgbench();
        // Not the system's temporary folder, which may be in memory, where fsync is free.
        Path scratch = Files.createTempDirectory(Path.of(""), ".bench-").toAbsolutePath();
        try (DataFolder folder = DataFolder.lock(scratch);
                EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
                ServerUnderTest server = new ServerUnderTest(scratch.resolve("node"), postgres)) {
            return measure(new DatabaseFloor(postgres, folder), server, scratch);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private int measure(DatabaseFloor floor, ServerUnderTest server, Path scratch) throws Exception {
        print(
                "%s; %d cores; Java %s; %d connections",
                floor.describe(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.version().feature(),
                connections);
        var load = new SaleLoad(server.port(), server.secretKey());
        var speed = new SpeedBenchmarks(floor, server, load, connections, Duration.ofSeconds(seconds), rounds);
        var size = new SizeBenchmarks(server, load, speed);
        print("Warming up for %d s", warmUp);
        load.run(SaleLoad.APPROVED, connections, Duration.ofSeconds(warmUp));
        for (Trial trial : trials) {
            switch (trial) {
                case SALES -> speed.sales();
                case WEBHOOKS -> speed.webhooks();
                case SLOW -> speed.slowRail(crowd);
                case OVERLOAD -> speed.overload(4 * crowd);
                case RESTART -> speed.restart();
                case GROWTH -> size.growth(stored);
                case FILES -> size.files(stored, scratch.resolve("export.csv"));
            }
            print("  The server has %d MB resident.", server.residentMegabytes());
        }

        List<String> captured =
                server.query("select id from payments where status = 'captured' and reference like 'order-%'");
        boolean whole =
                captured.size() == load.answered().size() && new HashSet<>(captured).containsAll(load.answered());
        boolean audited = server.call("GET", "/admin/v1/audit", "").path("ok").asBoolean();
        print(
                "%d answers, %d captured payments stored: %s. Audit: %s.",
                load.answered().size(),
                captured.size(),
                whole ? "the same" : "THEY DIFFER",
                audited ? "clean" : "FAILED");
        return whole && audited ? 0 : 1;
    }

    @com.google.errorprone.annotations.FormatMethod
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

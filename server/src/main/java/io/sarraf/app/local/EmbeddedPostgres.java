package io.sarraf.app.local;

import io.sarraf.platform.Ids;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Secret;
import io.sarraf.web.http.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A PostgreSQL that lives in the data folder. It is durable, listens on loopback only, and admits nobody without the
 * password in that folder.
 */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final String HOST = "127.0.0.1";
    private static final String CLUSTER = "postgres";
    private static final String NAME = "sarraf";
    private static final String PASSWORD_FILE = "postgres.password";

    /** These are given on the command line, so that no configuration file can override them. */
    private static final String FIXED_SETTINGS =
            "-c fsync=on -c synchronous_commit=on -c full_page_writes=on -c listen_addresses=" + HOST
                    + " -c unix_socket_directories=";

    private final DataFolder folder;
    private final PostgresPrograms programs;
    private final Path cluster;
    private final Secret password;
    private final int port;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("postgres-watchdog").daemon().factory());

    private EmbeddedPostgres(DataFolder folder) throws IOException {
        this.folder = folder;
        this.programs = PostgresPrograms.in(folder);
        this.cluster = folder.path(CLUSTER);

        if (Files.exists(cluster) && folder.read(PASSWORD_FILE).isEmpty()) {
            throw new IOException(folder.path(PASSWORD_FILE) + " is missing");
        }
        this.password = new Secret(folder.readOrCreate(PASSWORD_FILE, Ids::secret));
        this.port = Ports.requireFree(HOST, 0);
    }

    public static EmbeddedPostgres start(DataFolder folder) {
        if (!Files.exists(folder.path(CLUSTER))) {
            LOG.info("Setting up PostgreSQL in {}. This is done once.", folder.path(""));
        }
        try {
            var postgres = new EmbeddedPostgres(folder);
            postgres.createIfMissing();
            // A Sarraf that was killed leaves its PostgreSQL running. We hold the folder's lock, so it is ours to stop.
            postgres.stop();
            postgres.launch();
            var unused = postgres.watchdog.scheduleWithFixedDelay(postgres::reviveIfDead, 1, 1, TimeUnit.SECONDS);
            return postgres;
        } catch (IOException | InterruptedException e) {
            throw new StartupFailure(
                    "The embedded PostgreSQL did not start: " + e.getMessage() + "\nIts log is "
                            + folder.path("postgres.log") + ". To use your own, give --database-url.",
                    e);
        }
    }

    /** The URL of the embedded database, if a server is running it in this folder. */
    public static Optional<Secret> runningIn(Path folder) {
        try {
            int port =
                    Integer.parseInt(Files.readAllLines(folder.resolve(CLUSTER).resolve("postmaster.pid"))
                            .get(3)
                            .strip());
            Secret url = url(
                    port,
                    NAME,
                    NAME,
                    new Secret(Files.readString(folder.resolve(PASSWORD_FILE)).strip()));
            // The pid file remains after a crash. A login proves that this is our PostgreSQL, because only ours accepts
            // the password.
            DriverManager.getConnection(url.reveal()).close();
            return Optional.of(url);
        } catch (IOException | SQLException | NumberFormatException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    public static boolean existsIn(Path folder) {
        return Files.isDirectory(folder.resolve(CLUSTER));
    }

    /** The URL for an ordinary role that owns the database. */
    public Secret url() {
        return url(NAME, NAME);
    }

    /** @param user {@code sarraf}, or the superuser {@code postgres} */
    public Secret url(String database, String user) {
        return url(port, database, user, password);
    }

    private static Secret url(int port, String database, String user, Secret password) {
        return new Secret("jdbc:postgresql://" + HOST + ":" + port + "/" + database + "?user=" + user + "&password="
                + password.reveal());
    }

    @Override
    public void close() throws IOException, InterruptedException {
        watchdog.close();
        stop();
    }

    private void createIfMissing() throws IOException, InterruptedException {
        if (Files.exists(cluster)) {
            return;
        }
        Path draft = PostgresPrograms.emptyDraft(folder, CLUSTER);
        programs.run(
                "",
                "initdb",
                "-D",
                draft.toString(),
                "--username=postgres",
                "--pwfile=" + folder.path(PASSWORD_FILE),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums",
                "--set=shared_buffers=256MB",
                "--set=max_wal_size=2GB",
                "--set=jit=off",
                // The default type leaves files in /dev/shm, which some systems delete when their user logs out.
                "--set=dynamic_shared_memory_type=sysv",
                // A unique index refuses a repeated idempotency key. That is routine, so its log entry is kept short.
                "--set=log_min_error_statement=panic",
                "--set=log_error_verbosity=terse");
        programs.run(
                "create role " + NAME + " login password '" + password.reveal() + "'\ncreate database " + NAME
                        + " owner " + NAME + "\n",
                "postgres",
                "--single",
                "-D",
                draft.toString(),
                "-c",
                "exit_on_error=on",
                "postgres");
        folder.publish(draft, cluster);
    }

    private void launch() throws IOException, InterruptedException {
        programs.run(
                "",
                "pg_ctl",
                "start",
                "-D",
                cluster.toString(),
                "--wait",
                "--timeout=600",
                "--log=" + folder.path("postgres.log"),
                "-o",
                FIXED_SETTINGS + " -p " + port);
    }

    private void stop() throws IOException, InterruptedException {
        if (isRunning()) {
            programs.run("", "pg_ctl", "stop", "-D", cluster.toString(), "--wait", "--timeout=600", "--mode=fast");
        }
    }

    private void reviveIfDead() {
        try {
            if (!isRunning()) {
                LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
                launch();
            }
        } catch (IOException | InterruptedException | StartupFailure e) {
            LOG.error("The embedded PostgreSQL did not start: {}", e.getMessage());
        }
    }

    /**
     * The pid file alone is not enough. After a reboot, or in a copied folder, its pid may belong to another process.
     */
    private boolean isRunning() throws IOException {
        Optional<ProcessHandle> named = folder.read(CLUSTER + "/postmaster.pid")
                .flatMap(text -> text.lines().findFirst())
                .filter(pid -> pid.matches("\\d{1,9}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)));
        if (named.isEmpty()) {
            return false;
        }
        Optional<Path> program = named.orElseThrow().info().command().map(Path::of);
        if (program.filter(path -> path.endsWith("postgres")).isPresent()
                && program.orElseThrow().startsWith(folder.path("").toRealPath())) {
            return true;
        }
        // PostgreSQL would mistake that other process for a running server, and refuse to start.
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        return false;
    }
}

package io.sarraf.testing;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sarraf.web.http.Ports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A coordinator and two workers on loopback, for {@code -Dcitus=BIN}: the programs of a PostgreSQL that has Citus installed. */
final class CitusCluster implements AutoCloseable {
    private final Path programs;
    private final Path root;
    private final String password = UUID.randomUUID().toString();
    private final List<Integer> ports = new ArrayList<>();

    CitusCluster(Path programs, Path root) {
        this.programs = programs;
        this.root = root;
        Path passwordFile = Testing.unchecked(() -> Files.writeString(root.resolve("citus.password"), password));
        for (int node = 0; node < 3; node++) {
            int port = Ports.requireFree("127.0.0.1", 0);
            String folder = root.resolve("citus-" + port).toString();
            run(
                    "initdb",
                    "-D",
                    folder,
                    "--username=postgres",
                    "--pwfile=" + passwordFile,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C",
                    "--no-sync");
            run(
                    "pg_ctl",
                    "start",
                    "-D",
                    folder,
                    "--wait",
                    "--log=" + folder + ".log",
                    "-o",
                    "-p " + port
                            + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c shared_preload_libraries=citus -c citus.shard_count=4 -c citus.node_conninfo=sslmode=disable"
                            + " -c max_connections=400 -c max_prepared_transactions=400 -c max_worker_processes=100 -c log_min_error_statement=panic -c log_error_verbosity=terse -c jit=off");
            ports.add(port);
            TestPostgres.query(
                    url(port, "postgres", "postgres"), "create role sarraf login password '" + password + "'");
        }
    }

    synchronized void create(String name, String statement) {
        for (int port : ports) {
            TestPostgres.query(url(port, "postgres", "postgres"), statement);
            TestPostgres.query(url(port, name, "postgres"), "create extension citus");
        }
        String coordinator = url(name, "postgres");
        TestPostgres.query(coordinator, "select citus_set_coordinator_host('127.0.0.1', ?)", ports.getFirst());
        ports.subList(1, 3)
                .forEach(port -> TestPostgres.query(coordinator, "select citus_add_node('127.0.0.1', ?)", port));
    }

    String url(String database, String user) {
        return url(ports.getFirst(), database, user);
    }

    @Override
    public void close() {
        ports.forEach(port ->
                run("pg_ctl", "stop", "-D", root.resolve("citus-" + port).toString(), "--mode=immediate"));
    }

    private String url(int port, String database, String user) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=" + user + "&password=" + password;
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root") ? List.of("unshare", "--user") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        // The nodes connect to each other with it.
        Testing.run(root, Map.of("PGPASSWORD", password), command.toArray(String[]::new))
                .succeeds();
    }
}

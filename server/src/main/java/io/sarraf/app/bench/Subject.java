package io.sarraf.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Json;
import io.sarraf.platform.Secret;
import io.sarraf.platform.StartupFailure;
import io.sarraf.web.http.Ports;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The server under measurement: an ordinary {@code sarraf serve}, in a process of its own with this JVM's options. */
final class Subject implements AutoCloseable {
    private final Process process;
    private final int port;
    private final Secret databaseUrl;
    private final JsonNode sandbox;

    private Subject(Process process, int port, Secret databaseUrl, JsonNode sandbox) {
        this.process = process;
        this.port = port;
        this.databaseUrl = databaseUrl;
        this.sandbox = sandbox;
    }

    static Subject start(Path dataDir, Secret databaseUrl) throws IOException {
        int port = Ports.free("127.0.0.1", 0);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-jar",
                System.getProperty("java.class.path"),
                "serve",
                "--no-rate-limits",
                "--port=" + port,
                "--data-dir=" + dataDir));
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("SARRAF_"));
        builder.environment().put("SARRAF_DATABASE_URL", databaseUrl.reveal());
        Process process = builder.start();
        if (process.inputReader(UTF_8).lines().noneMatch(line -> line.startsWith("Sarraf is ready"))) {
            throw new StartupFailure("The server to be measured did not start.");
        }
        return new Subject(
                process,
                port,
                databaseUrl,
                Json.load(Files.readString(dataDir.resolve("sandbox.json")), JsonNode.class));
    }

    int port() {
        return port;
    }

    Secret secretKey() {
        return new Secret(sandbox.path("secret_key").asText());
    }

    long residentMegabytes() throws IOException, InterruptedException {
        return Long.parseLong(Floor.output(new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(process.pid())))
                        .strip())
                / 1024;
    }

    /** Read from the database itself, not through the server. */
    Set<String> capturedPayments() throws SQLException {
        Set<String> ids = new HashSet<>();
        try (Connection connection = DriverManager.getConnection(databaseUrl.reveal());
                var statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select id from payments where status = 'captured'")) {
            while (rows.next()) {
                ids.add(rows.getString(1));
            }
        }
        return ids;
    }

    boolean auditIsClean() throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/admin/v1/audit"))
                .header("Authorization", "Bearer " + sandbox.path("admin_key").asText())
                .build();
        try (HttpClient client = HttpClient.newHttpClient()) {
            return Json.load(
                            client.send(request, HttpResponse.BodyHandlers.ofString())
                                    .body(),
                            JsonNode.class)
                    .path("ok")
                    .asBoolean();
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

package io.sarraf.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.local.EmbeddedPostgres;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Secret;
import io.sarraf.web.http.Ports;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The server under measurement: an ordinary {@code sarraf serve}, in a process of its own with this JVM's options. */
final class ServerUnderTest implements AutoCloseable {
    private final Path dataDir;
    private final EmbeddedPostgres postgres;
    private final int port = Ports.requireFree("127.0.0.1", 0);
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final JsonNode sandbox;
    private Process process;

    ServerUnderTest(Path dataDir, EmbeddedPostgres postgres) throws IOException {
        this.dataDir = dataDir;
        this.postgres = postgres;
        process = launch();
        sandbox = Json.load(Files.readString(dataDir.resolve("sandbox.json")), JsonNode.class);
    }

    void start() throws IOException {
        process = launch();
    }

    void stop() {
        process.destroy();
        process.onExit().join();
    }

    int port() {
        return port;
    }

    Secret secretKey() {
        return new Secret(sandbox.path("secret_key").asText());
    }

    long residentMegabytes() throws IOException, InterruptedException {
        return Long.parseLong(
                        DatabaseFloor.output(new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(process.pid())))
                                .strip())
                / 1024;
    }

    /** Goes to the database itself, not through the server. */
    List<String> query(String sql) throws SQLException {
        return DatabaseFloor.query(postgres.url("sarraf", "postgres"), sql);
    }

    JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
        String answer =
                send(method, path, HttpRequest.BodyPublishers.ofString(body), HttpResponse.BodyHandlers.ofString());
        return Json.load(answer.isEmpty() ? "{}" : answer, JsonNode.class);
    }

    <T> T send(String method, String path, HttpRequest.BodyPublisher body, HttpResponse.BodyHandler<T> reader)
            throws IOException, InterruptedException {
        HttpResponse<T> response = http.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .method(method, body)
                        .header(
                                "Authorization",
                                "Bearer "
                                        + sandbox.path(path.startsWith("/admin") ? "admin_key" : "secret_key")
                                                .asText())
                        .build(),
                reader);
        if (response.statusCode() / 100 != 2) {
            throw new IOException(path + " gave " + response.statusCode() + " " + response.body());
        }
        return response.body();
    }

    @Override
    public void close() {
        http.close();
        stop();
    }

    private Process launch() throws IOException {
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
        builder.environment().put("SARRAF_DATABASE_URL", postgres.url().reveal());
        Process started = builder.start();
        if (started.inputReader(UTF_8).lines().noneMatch(line -> line.startsWith("Sarraf is ready"))) {
            throw new StartupFailure("The server to be measured did not start.");
        }
        return started;
    }
}

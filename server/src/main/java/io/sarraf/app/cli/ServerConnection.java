package io.sarraf.app.cli;

import io.sarraf.app.local.DataFolder;
import io.sarraf.client.Sarraf;
import io.sarraf.client.SarrafAdmin;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.platform.text.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which server a command talks to, and with which keys. It reads the data folder, and never locks it. */
final class ServerConnection {
    private static final String SECRET_KEY = "SARRAF_SECRET_KEY";
    private static final String ADMIN_KEY = "SARRAF_ADMIN_KEY";
    private static final String DEFAULT_URL = "http://127.0.0.1:8080";

    @Option(
            names = "--url",
            paramLabel = "URL",
            order = 101,
            description = "The server (default: the one that uses the data folder).")
    private @Nullable String url;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            order = 102,
            description = "Where a local server keeps its address and keys (default: data).")
    private Path dataDir = Path.of("data");

    Sarraf merchant(Map<String, String> environment) {
        return Sarraf.of(url(), secretKey(environment));
    }

    SarrafAdmin operator(Map<String, String> environment) {
        return SarrafAdmin.of(url(), key(environment, ADMIN_KEY, "admin_key"));
    }

    boolean isLive(Map<String, String> environment) {
        return !secretKey(environment).contains("_test_");
    }

    /** Sandbox Shop's webhook secret, if the command is using Sandbox Shop's key. */
    Optional<String> webhookSecret(Map<String, String> environment) {
        return fromSandbox("secret_key")
                .filter(secretKey(environment)::equals)
                .flatMap(key -> fromSandbox("webhook_secret"));
    }

    private URI url() {
        return Urls.parseWeb(url != null ? url : localUrl())
                .orElseThrow(() -> new IllegalArgumentException("--url must look like https://pay.example.com."));
    }

    private String secretKey(Map<String, String> environment) {
        return key(environment, SECRET_KEY, "secret_key");
    }

    /** Keys have no flag, because other users can read a process's arguments. */
    private String key(Map<String, String> environment, String variable, String field) {
        if (url == null
                && environment.getOrDefault(variable, "").isBlank()
                && read(DataFolder.ADDRESS).isEmpty()) {
            throw new PaymentApiException(
                    PaymentApiException.NETWORK_ERROR,
                    "No server is using the data folder " + dataDir + ", which --data-dir names.");
        }
        return Optional.ofNullable(environment.get(variable))
                .filter(key -> !key.isBlank())
                .or(() -> fromSandbox(field))
                .orElseThrow(() -> new IllegalArgumentException(
                        isLocal()
                                ? "There is no key in " + dataDir.resolve("sandbox.json")
                                        + ". Start a server with `sarraf serve`, name its folder with --data-dir, or set "
                                        + variable + "."
                                : "Set " + variable + " to a key of " + url
                                        + ". The data folder's keys go only to its own server."));
    }

    private Optional<String> fromSandbox(String field) {
        return read("sandbox.json")
                .filter(text -> isLocal())
                .flatMap(JsonObject::tryParse)
                .map(json -> json.textOrNull(field));
    }

    private boolean isLocal() {
        return read(DataFolder.ADDRESS)
                .filter(local -> url == null || plain(url).equals(plain(local)))
                .isPresent();
    }

    private static String plain(String address) {
        return address.replaceFirst("/+$", "").replace("//localhost:", "//127.0.0.1:");
    }

    private String localUrl() {
        return read(DataFolder.ADDRESS).orElse(DEFAULT_URL);
    }

    private Optional<String> read(String name) {
        Path file = dataDir.resolve(name);
        try {
            return Files.notExists(file)
                    ? Optional.empty()
                    : Optional.of(Files.readString(file).strip());
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    file + " cannot be read. Run this as the server's user, or give --url and a key.", e);
        }
    }
}

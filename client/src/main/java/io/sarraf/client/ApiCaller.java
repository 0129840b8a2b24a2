package io.sarraf.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.Transport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One key's calls to the native API. A POST carries an idempotency key, and an upload is known by its content, so trying either again is safe. */
final class ApiCaller {
    private final Transport transport;
    private final String key;
    private final @Nullable String idempotencyKey;

    ApiCaller(Transport transport, String key, @Nullable String idempotencyKey) {
        this.transport = transport;
        this.key = key;
        this.idempotencyKey = idempotencyKey;
    }

    /** Fills each {@code {}} with an id, which cannot reach into the rest of the path. */
    static String path(String template, String... ids) {
        String path = template;
        for (String id : ids) {
            if (id.isBlank() || id.matches("\\.{1,2}")) {
                throw new IllegalArgumentException("\"" + id + "\" is not an id.");
            }
            path = path.replaceFirst("\\{}", encode(id));
        }
        return path;
    }

    ApiCaller withIdempotencyKey(String chosen) {
        return new ApiCaller(transport, key, Transport.headerValue("An idempotency key", chosen));
    }

    ApiCaller with(UnaryOperator<Transport> change) {
        return new ApiCaller(change.apply(transport), key, idempotencyKey);
    }

    JsonObject get(String path) {
        return send("GET", path, null);
    }

    JsonObject post(String path, JsonObject body) {
        return send("POST", path, body);
    }

    <T> Listing<T> list(String path, JsonObject filter, Function<JsonObject, T> type) {
        return new Listing<>((limit, cursor) ->
                new Page<>(get(path + query(filter.with("limit", limit).with("cursor", cursor))), type));
    }

    /** The file is read anew for each try. */
    JsonObject upload(String path, JsonObject parameters, Path file) {
        try {
            return transport.json(new Transport.Call(
                    "POST",
                    path + query(parameters.with("name", String.valueOf(file.getFileName()))),
                    url -> Map.of("Authorization", "Bearer " + key, "Content-Type", "application/octet-stream"),
                    HttpRequest.BodyPublishers.ofFile(file),
                    true,
                    null));
        } catch (java.io.FileNotFoundException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces the file only once all of the answer has come. */
    Path download(String path, JsonObject parameters, Path file) {
        Path draft = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            try {
                // Created first, or a folder that cannot be written would look like a broken connection.
                Files.createFile(draft);
                transport.send(
                        call("GET", path + query(parameters), HttpRequest.BodyPublishers.noBody()),
                        () -> HttpResponse.BodySubscribers.ofFile(
                                draft,
                                StandardOpenOption.WRITE,
                                StandardOpenOption.CREATE,
                                StandardOpenOption.TRUNCATE_EXISTING),
                        (status, written) -> written);
                return Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonObject get(String path, JsonObject parameters) {
        return get(path + query(parameters));
    }

    String text(String path) {
        return transport.send(
                call("GET", path, HttpRequest.BodyPublishers.noBody()),
                () -> HttpResponse.BodySubscribers.ofString(UTF_8),
                (status, body) -> body);
    }

    JsonObject send(String method, String path, @Nullable JsonObject body) {
        return transport.json(call(
                method,
                path,
                body == null
                        ? HttpRequest.BodyPublishers.noBody()
                        : HttpRequest.BodyPublishers.ofString(body.toJson())));
    }

    private Transport.Call call(String method, String path, HttpRequest.BodyPublisher body) {
        return new Transport.Call(
                method,
                path,
                url -> Map.of("Authorization", "Bearer " + key),
                body,
                !method.equals("GET"),
                method.equals("POST")
                        ? Objects.requireNonNullElseGet(
                                idempotencyKey, () -> UUID.randomUUID().toString())
                        : null);
    }

    private static String query(JsonObject parameters) {
        return parameters.toMap().keySet().stream()
                .map(name -> name + "=" + encode(parameters.text(name)))
                .collect(Collectors.joining("&", "?", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}

package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;

/** Calls the API over HTTP, and checks every answer against the OpenAPI description. */
public record Api(String baseUrl, String key, Map<String, String> headers) {
    public static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Api(String baseUrl, String key) {
        this(baseUrl, key, Map.of("X-Forwarded-For", Testing.someAddress()));
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(baseUrl, key, more);
    }

    public Api idempotent(String idempotencyKey) {
        return with("Idempotency-Key", idempotencyKey);
    }

    public Response get(String path) {
        return send("GET", path, new byte[0]);
    }

    public Response post(String path) {
        return send("POST", path, new byte[0]);
    }

    public Response post(String path, String relaxedJson, Object... values) {
        return post(path, json(relaxedJson, values));
    }

    public Response post(String path, JsonNode body) {
        return send("POST", path, body);
    }

    /** Announces a body of this size, sends one byte of it, and gives the answer's status line. */
    public String declare(String path, long size) {
        return Testing.unchecked(() -> {
            try (var socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(baseUrl).getPort())) {
                socket.getOutputStream()
                        .write(("POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer " + key
                                        + "\r\nContent-Length: " + size + "\r\n\r\nx")
                                .getBytes(UTF_8));
                return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
            }
        });
    }

    public Response send(String method, String path, JsonNode body) {
        return send(method, path, body.toString().getBytes(UTF_8));
    }

    public Response send(String method, String path, byte[] body) {
        var request = HttpRequest.newBuilder(URI.create(baseUrl + path))
                .timeout(Testing.MAX_WAIT)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (key != null) {
            request.header("Authorization", "Bearer " + key);
        }
        headers.forEach(request::header);
        var response =
                new Response(Testing.unchecked(() -> HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString())));
        OpenApiContract.check(method, path, body, response);
        return response;
    }
}

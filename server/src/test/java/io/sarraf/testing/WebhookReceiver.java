package io.sarraf.testing;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A merchant's webhook receiver. */
public final class WebhookReceiver implements AutoCloseable {
    public final List<Delivery> deliveries = new CopyOnWriteArrayList<>();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final HttpServer server = Testing.serve(this::receive);
    private volatile ToIntFunction<Delivery> status = delivery -> 200;
    private volatile byte[] text = new byte[0];

    public record Delivery(String path, HttpHeaders headers, String body) {
        public JsonNode event() {
            return json(body);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        public boolean passesStandardCheck(String secret) {
            try {
                Testing.unchecked(() -> new Webhook(secret)).verify(body, headers.map());
                return true;
            } catch (WebhookVerificationException e) {
                return false;
            }
        }

        public String plainSignature(String secret) {
            return Testing.unchecked(() -> {
                Mac mac = Mac.getInstance("HmacSHA256");
                mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
                return HexFormat.of().formatHex(mac.doFinal(body.getBytes(UTF_8)));
            });
        }

        public void assertSignedWith(String secret) {
            assertThat(passesStandardCheck(secret)).isTrue();
            assertThat(header("X-Webhook-Signature")).isEqualTo(plainSignature(secret));
        }
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hooks";
    }

    public WebhookReceiver answering(int code) {
        status = delivery -> code;
        return this;
    }

    public WebhookReceiver answeringWithBody(String body) {
        text = body.getBytes(UTF_8);
        return this;
    }

    /** Waits for a delivery whose body has these fields. */
    public Delivery awaitDelivery(String relaxedJson, Object... values) {
        Supplier<Optional<Delivery>> match = () -> deliveries.stream()
                .filter(delivery -> Response.contains(delivery.event(), json(relaxedJson, values)))
                .findFirst();
        eventually(() -> assertThat(match.get())
                .as(
                        "%s among %s",
                        relaxedJson, deliveries.stream().map(Delivery::body).toList())
                .isPresent());
        return match.get().orElseThrow();
    }

    /** Never answers the deliveries that match. */
    public WebhookReceiver hangingOn(Predicate<Delivery> which) {
        status = delivery ->
                which.test(delivery) && Testing.unchecked(() -> closed.await(5, TimeUnit.MINUTES)) ? 500 : 200;
        return this;
    }

    public List<Delivery> await(int count) {
        eventually(() -> assertThat(deliveries).hasSizeGreaterThanOrEqualTo(count));
        return List.copyOf(deliveries);
    }

    public List<String> types() {
        return deliveries.stream()
                .map(delivery -> delivery.event().path("type").asText())
                .toList();
    }

    @Override
    public void close() {
        closed.countDown();
        server.stop(0);
    }

    private void receive(HttpExchange exchange) throws IOException {
        Map<String, List<String>> headers = new HashMap<>();
        exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
        var delivery = new Delivery(
                exchange.getRequestURI().toString(),
                HttpHeaders.of(headers, (name, value) -> true),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        ToIntFunction<Delivery> answer = status;
        deliveries.add(delivery);
        exchange.getResponseHeaders().set("Location", "/elsewhere");
        byte[] body = text;
        exchange.sendResponseHeaders(answer.applyAsInt(delivery), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }
}

package io.sarraf.testing;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OperationKind;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** A bank on loopback that keeps its own records, and fails as a test tells it to. Each order has its own reference. */
public final class FakeBank implements AutoCloseable {
    private final HttpServer server = Testing.serve(this::answer);
    private final Map<String, Order> orders = new ConcurrentHashMap<>();

    public enum Behaviour {
        DECLINE,
        /** Acts, and closes the connection with no answer. */
        LOSE_ANSWER,
        /** Closes the connection without acting. */
        LOSE_REQUEST,
        /** Acts, and answers once released. */
        ACT_THEN_WAIT,
        /** Acts and answers once released. Until then an inquiry finds nothing. */
        WAIT_THEN_ACT,
        /** Takes a while before it acts, and another before it answers. */
        SLOW,
        /** Says that it will decide later. */
        PENDING
    }

    /** What the bank knows of one order. */
    public static final class Order {
        public final String reference = UUID.randomUUID().toString();

        private final Map<OperationKind, Queue<Behaviour>> behaviours = new ConcurrentHashMap<>();
        private final List<JsonNode> received = new CopyOnWriteArrayList<>();
        private final Map<String, String> results = new ConcurrentHashMap<>();
        private final Map<String, Long> movements = new ConcurrentHashMap<>();
        private final List<String> done = new CopyOnWriteArrayList<>();
        private final AtomicLong taken = new AtomicLong();
        private final CountDownLatch released = new CountDownLatch(1);

        public Order on(OperationKind kind, Behaviour behaviour) {
            behaviours
                    .computeIfAbsent(kind, key -> new ConcurrentLinkedQueue<>())
                    .add(behaviour);
            return this;
        }

        public void release() {
            released.countDown();
        }

        /** The payer's money that the bank has taken and not given back. */
        public long taken() {
            return taken.get();
        }

        /** The id and kind of each operation, as often as it was carried out. */
        public List<String> done() {
            return List.copyOf(done);
        }

        public List<JsonNode> messages() {
            return List.copyOf(received);
        }

        /** The kind of every operation that arrived, repeats included. */
        public List<String> received() {
            return received.stream()
                    .map(message -> message.path("kind").asText())
                    .toList();
        }

        public void awaitReceived(String... kinds) {
            eventually(() -> assertThat(received()).containsExactly(kinds));
        }

        private synchronized String act(JsonNode message, OperationKind kind) {
            String id = message.path("id").asText();
            if (message.path("deduplicate").asBoolean() && results.containsKey(id)) {
                return results.get(id);
            }
            long amount = message.path("amount").asLong();
            long moved = switch (kind) {
                case SALE, CAPTURE -> amount;
                case REFUND, RETURN -> -amount;
                case AUTHORIZE, VERIFY, VOID -> 0;
                case REVERSAL ->
                    -requireNonNullElse(
                            movements.remove(message.path("original").asText()), 0L);
            };
            done.add(id + " " + kind);
            movements.put(id, moved);
            taken.addAndGet(moved);
            results.put(id, "approved");
            return "approved";
        }

        private static void delayIfSlow(Behaviour behaviour) {
            if (behaviour == Behaviour.SLOW) {
                LockSupport.parkNanos(Duration.ofMillis(150).toNanos());
            }
        }

        private String receive(JsonNode message) {
            OperationKind kind = EnumNames.find(
                            OperationKind.class, message.path("kind").asText())
                    .orElseThrow();
            Behaviour behaviour =
                    behaviours.getOrDefault(kind, new ArrayDeque<>()).poll();
            delayIfSlow(behaviour);
            boolean actsNow = behaviour == null
                    || behaviour == Behaviour.SLOW
                    || behaviour == Behaviour.LOSE_ANSWER
                    || behaviour == Behaviour.ACT_THEN_WAIT;
            String result = actsNow ? act(message, kind) : null;
            received.add(message);
            delayIfSlow(behaviour);
            if (behaviour == Behaviour.ACT_THEN_WAIT || behaviour == Behaviour.WAIT_THEN_ACT) {
                Testing.unchecked(() -> released.await(5, TimeUnit.MINUTES));
            }
            return switch (behaviour) {
                case null -> result;
                case ACT_THEN_WAIT, SLOW -> result;
                case WAIT_THEN_ACT -> act(message, kind);
                case LOSE_ANSWER, LOSE_REQUEST -> null;
                case DECLINE, PENDING ->
                    results.computeIfAbsent(
                            message.path("id").asText(), id -> behaviour == Behaviour.DECLINE ? "declined" : "pending");
            };
        }
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public Order order() {
        var order = new Order();
        orders.put(order.reference, order);
        return order;
    }

    @Override
    public void close() {
        orders.values().forEach(Order::release);
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        JsonNode message = json(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Order order = orders.get(message.path("reference").asText());
        String result = exchange.getRequestURI().getPath().equals("/inquire")
                ? order.results.getOrDefault(message.path("id").asText(), "not found")
                : order.receive(message);
        if (result != null) {
            exchange.sendResponseHeaders(200, result.length());
            exchange.getResponseBody().write(result.getBytes(UTF_8));
        }
    }
}

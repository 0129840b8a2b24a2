package io.sarraf.rail.simulator;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.sarraf.testing.Testing;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** Stripe's intents and refunds, with its rules for idempotency keys. Every request is checked against Stripe's OpenAPI file. */
public final class FakeStripe extends RailSimulator {
    public static final String KEY = "sk_test_fake0123456789";
    public static final String WEBHOOK_SECRET = "whsec_fake0123456789";
    public static final String CHALLENGED = "4000002760003184";

    public final List<Request> received = new CopyOnWriteArrayList<>();

    /** Whether a lost request or answer shows as a 500, which is then replayed, and not as a broken connection. */
    public volatile boolean failsWith500;

    public volatile String refundStatus = "succeeded";

    private static final Reply FAULT = new Reply(500, json("{error: {type: 'api_error'}}"));

    private final HttpServer server = Testing.serve(this::receive);
    private final Map<String, ObjectNode> objects = new ConcurrentHashMap<>();
    private final Map<String, Reply> answers = new ConcurrentHashMap<>();
    private final Set<String> running = ConcurrentHashMap.newKeySet();
    private final Map<String, String> requests = new ConcurrentHashMap<>();

    public record Request(String path, JsonNode fields) {}

    public FakeStripe() {
        NpmValidators.ask(json("{ask: 'stripe', method: 'POST', path: '/v1/payment_intents', form: ''}"));
    }

    public ObjectNode config(int timeoutMs) {
        return json(
                "{secret_key: ?, webhook_secret: ?, api_base: ?, timeout_ms: ?}",
                KEY,
                WEBHOOK_SECRET,
                "http://127.0.0.1:" + server.getAddress().getPort(),
                timeoutMs);
    }

    public List<JsonNode> received(String pathEnd) {
        return received.stream()
                .filter(call -> call.path().endsWith(pathEnd))
                .map(Request::fields)
                .toList();
    }

    public ObjectNode object(String id) {
        return objects.get(id);
    }

    /** The payer answers the issuer's challenge, and is given where to go back to. */
    public synchronized String challenge(String url, boolean passes) {
        ObjectNode intent = objects.get(url.substring(url.lastIndexOf('/') + 1));
        intent.put("challenged", true).putNull("next_action");
        if (!passes) {
            fail(intent, "payment_intent_authentication_failure");
        } else if (intent.path("confirmation_method").asText().equals("manual")) {
            intent.put("status", "requires_confirmation");
        } else {
            charge(intent);
        }
        return intent.path("return_url").asText();
    }

    @Override
    public void close() {
        super.close();
        server.stop(0);
    }

    private void receive(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        boolean reads = exchange.getRequestMethod().equals("GET");
        String form = reads
                ? requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                : new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        ObjectNode verdict = NpmValidators.ask(
                json("{ask: 'stripe', method: ?, path: ?, form: ?}", exchange.getRequestMethod(), path, form));
        String key = exchange.getRequestHeaders().getFirst("Idempotency-Key");
        if (verdict.has("error")
                || (!reads
                        && (key == null
                                || !requests.computeIfAbsent(key, first -> path + form)
                                        .equals(path + form)))) {
            complaints.add(path + " " + form + " under the key " + key + ": " + verdict);
            send(refusal(400, "parameter_unknown"), exchange);
            return;
        }
        var fields = (ObjectNode) verdict.get("fields");
        received.add(new Request(path, fields.deepCopy()));
        Optional<Reply> reply =
                !("Bearer " + KEY).equals(exchange.getRequestHeaders().getFirst("Authorization"))
                        ? Optional.of(refusal(401, "api_key_invalid"))
                        : reads ? Optional.of(read(path, fields)) : once(key, path, fields);
        if (reply.isPresent()) {
            send(reply.orElseThrow(), exchange);
        } else {
            // Sends half an answer. With no answer at all, the JDK would send the request again by itself.
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().flush();
        }
    }

    private Optional<Reply> once(String key, String path, ObjectNode fields) {
        if (!running.add(key)) {
            return Optional.of(answers.getOrDefault(key, refusal(409, "idempotency_key_in_use")));
        }
        Function<Fault, Reply> act = fault -> {
            Reply reply = act(path, fields, fault);
            answers.put(key, reply);
            return reply;
        };
        Optional<Reply> reply = path.matches(".*/(confirm|capture|cancel|refunds)")
                ? withNextFault(act)
                : Optional.of(act.apply(Fault.NONE));
        if (reply.isEmpty() && failsWith500) {
            answers.put(key, FAULT);
            return Optional.of(FAULT);
        } else if (!answers.containsKey(key)) {
            running.remove(key);
        }
        return reply;
    }

    private synchronized Reply read(String path, JsonNode query) {
        if (path.equals("/v1/refunds")) {
            return ok(json(
                    "{object: 'list', has_more: false, url: '/v1/refunds', data: ?}",
                    objects.values().stream()
                            .filter(each -> each.path("payment_intent").equals(query.path("payment_intent")))
                            .toList()));
        }
        ObjectNode found = objects.get(path.substring(path.lastIndexOf('/') + 1));
        return found == null ? refusal(404, "resource_missing") : ok(found);
    }

    private synchronized Reply act(String path, ObjectNode fields, Fault fault) {
        List<String> parts = List.of(path.split("/"));
        ObjectNode intent = objects.get(
                parts.size() > 3 ? parts.get(3) : fields.path("payment_intent").asText());
        String status = intent == null ? "" : intent.path("status").asText();
        Reply wrongState = refusal(400, "payment_intent_unexpected_state");
        return switch (parts.getLast()) {
            case "payment_methods" -> ok(json("{id: ?}", add("pm", fields).get("id")));
            case "customers" -> ok(add("cus", fields));
            case "payment_intents", "setup_intents" -> create(path.contains("setup") ? "seti" : "pi", fields);
            case "confirm" -> status.equals("requires_confirmation") ? confirm(intent, fields, fault) : wrongState;
            case "capture" ->
                fault == Fault.DECLINE
                        ? refusal(402, "capture_declined")
                        : status.equals("requires_capture")
                                ? take(
                                        release(intent),
                                        fields.path("amount_to_capture").asLong())
                                : wrongState;
            case "cancel" ->
                status.startsWith("requires_") ? ok(release(intent).put("status", "canceled")) : wrongState;
            default -> refund(intent, fields, fault);
        };
    }

    private Reply create(String kind, ObjectNode fields) {
        ObjectNode method = objects.get(fields.path("payment_method").asText());
        if (method.has("used")
                && !(method.has("customer") && method.get("customer").equals(fields.path("customer")))) {
            return refusal(400, "payment_method_not_available");
        }
        return ok(add(kind, fields)
                .put("status", "requires_confirmation")
                .put("amount", fields.path("amount").asLong()));
    }

    private Reply confirm(ObjectNode intent, JsonNode fields, Fault fault) {
        boolean wanted = fields.at("/payment_method_options/card").has("request_three_d_secure")
                || objects.get(intent.path("payment_method").asText())
                        .at("/card/number")
                        .asText()
                        .equals(CHALLENGED);
        if (wanted && !intent.has("challenged") && !fields.has("off_session")) {
            intent.put("status", "requires_action")
                    .put("return_url", fields.path("return_url").asText());
            return ok(intent.set(
                    "next_action",
                    json(
                            "{type: 'redirect_to_url', redirect_to_url: {url: ?}}",
                            "https://issuer.example/" + intent.path("id").asText())));
        }
        debits.incrementAndGet();
        return fault == Fault.DECLINE
                ? new Reply(402, json("{error: ?}", fail(intent, "insufficient_funds")))
                : charge(intent);
    }

    private Reply charge(ObjectNode intent) {
        ObjectNode method = objects.get(intent.path("payment_method").asText()).put("used", true);
        if (intent.has("setup_future_usage") || intent.has("usage")) {
            method.set("customer", intent.get("customer"));
        }
        intent.set(
                "latest_charge",
                json("{id: 'ch_1', object: 'charge', payment_method_details: {card: {authorization_code: 'A1B2C3'}}}"));
        if (intent.path("capture_method").asText().equals("manual")) {
            held.addAndGet(intent.path("amount").asLong());
            return ok(intent.put("status", "requires_capture"));
        }
        return take(intent, intent.path("amount").asLong());
    }

    private Reply take(ObjectNode intent, long amount) {
        taken.addAndGet(amount);
        return ok(intent.put("status", "succeeded").put("amount_received", amount));
    }

    private ObjectNode release(ObjectNode intent) {
        held.addAndGet(
                intent.path("status").asText().equals("requires_capture")
                        ? -intent.path("amount").asLong()
                        : 0);
        return intent;
    }

    private Reply refund(ObjectNode intent, ObjectNode fields, Fault fault) {
        long amount = fields.path("amount").asLong();
        if (fault == Fault.DECLINE
                || intent.path("refunded").asLong() + amount
                        > intent.path("amount_received").asLong()) {
            return refusal(400, "charge_already_refunded");
        }
        intent.put("refunded", intent.path("refunded").asLong() + amount);
        taken.addAndGet(-amount);
        return ok(add("re", fields).put("status", refundStatus).put("amount", amount));
    }

    private static ObjectNode fail(ObjectNode intent, String code) {
        ObjectNode error = json("{type: 'card_error', code: 'card_declined', decline_code: ?}", code);
        intent.put("status", "requires_payment_method")
                .set(intent.has("usage") ? "last_setup_error" : "last_payment_error", error);
        return error;
    }

    private ObjectNode add(String prefix, ObjectNode fields) {
        String id = prefix + "_" + objects.size();
        objects.put(
                id,
                fields.put("id", id)
                        .put(
                                "object",
                                Map.of(
                                                "re",
                                                "refund",
                                                "pi",
                                                "payment_intent",
                                                "seti",
                                                "setup_intent",
                                                "cus",
                                                "customer",
                                                "pm",
                                                "payment_method")
                                        .get(prefix)));
        return fields;
    }

    private static Reply ok(JsonNode object) {
        return new Reply(200, object.deepCopy());
    }

    private static Reply refusal(int status, String code) {
        return new Reply(status, json("{error: {type: 'invalid_request_error', code: ?}}", code));
    }
}

package io.sarraf.rail.simulator;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.sarraf.testing.Testing;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A worst-case OnePay switch. It ignores idempotency keys, and debits again when it receives the same code again. */
public final class FakeOnePay extends RailSimulator {
    public static final String CODE = "246810";
    public static final String QR = "00020101021226210011com.example0102M16304ABCD";

    public final List<String> received = new CopyOnWriteArrayList<>();
    public volatile String qrCode = QR;
    public volatile String pendingStatus = "PENDING";

    private final HttpServer server = Testing.serve(this::receive);
    private final Map<String, ObjectNode> orders = new ConcurrentHashMap<>();

    public ObjectNode config(int timeoutMs) {
        return json(
                "{base_url: ?, api_key: 'one_api_key', secret_key: 'one_secret_key', timeout_ms: ?, institutions: [{code: 'ALP', name: 'Alpha Bank'}, {code: 'PNW', name: 'PayNow', type: 'wallet'}]}",
                "http://127.0.0.1:" + server.getAddress().getPort(),
                timeoutMs);
    }

    /** The payer scans every code that is open. */
    public void scan() {
        orders.values().stream()
                .filter(order -> order.has("qr") && !order.has("paymentStatus"))
                .forEach(order -> debit(order, Fault.NONE));
    }

    /** Sessions that have not been paid run out. */
    public void expire() {
        orders.values().stream()
                .filter(order -> !order.has("paymentStatus"))
                .forEach(order -> order.put("paymentStatus", "EXPIRED").put("failureCode", "OTP_TIMEOUT"));
    }

    @Override
    public void close() {
        super.close();
        server.stop(0);
    }

    private void receive(HttpExchange exchange) throws IOException {
        String route = exchange.getRequestURI()
                .getPath()
                .replace("/wallet-service/wallet/payment-integration", "")
                .replace("/web-payment", "");
        ObjectNode body = json(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        received.add(route);
        ObjectNode order =
                orders.get(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"))
                        .replace("Bearer ", ""));
        Optional<Reply> reply = route.equals("/initiate")
                ? Optional.of(
                        "one_secret_key".equals(exchange.getRequestHeaders().getFirst("Secret-Key"))
                                ? open(body)
                                : refusal("GATEWAY_AUTH_REJECTED"))
                : switch (route) {
                    case "/one-pay/merchant-qr" -> Optional.of(ok(json("{qrCode: ?}", qrCode), order.put("qr", true)));
                    case "/initiate-payment-request", "/paynow/initiate-payment-request" ->
                        Optional.of(
                                body.path("debitorAccNumber").asText().endsWith("014")
                                        ? refusal("INVALID_ACCOUNT")
                                        : ok(json("{dphReference: 'dph_1', maskedPhone: '+218912345678'}"), order));
                    case "/payment-request", "/paynow/process-payment-request" ->
                        !body.path("otp").asText().equals(CODE)
                                ? Optional.of(refusal("INVALID_OTP"))
                                : withNextFault(fault -> route.contains("paynow")
                                        ? status(debit(order, fault))
                                        : ok(
                                                json("{text: 'Payment requested.'}")
                                                        .get("text"),
                                                debit(order, fault)));
                    case "/check-status" -> Optional.of(status(order));
                    default -> Optional.of(new Reply(404, json("{}")));
                };
        if (reply.isPresent()) {
            send(reply.orElseThrow(), exchange);
        }
    }

    private Reply open(ObjectNode order) {
        String token = UUID.randomUUID().toString();
        orders.put(token, order);
        return ok(json("{token: ?, paymentId: ?}", token, "wpr_" + orders.size()), order);
    }

    private synchronized ObjectNode debit(ObjectNode order, Fault fault) {
        debits.incrementAndGet();
        if (fault == Fault.DECLINE || order.path("paymentStatus").asText().equals("EXPIRED")) {
            return order.put("paymentStatus", "FAILED").put("failureCode", "INSUFFICIENT_FUNDS");
        }
        taken.addAndGet(order.path("amountMinor").asLong());
        return order.put("paymentStatus", "SUCCESS").put("txnId", "txn_" + debits);
    }

    private synchronized Reply status(ObjectNode order) {
        return ok(
                json(
                                "{paymentStatus: ?, amount: ?}",
                                pendingStatus,
                                BigDecimal.valueOf(order.path("amountMinor").asLong(), 3)
                                        .toPlainString())
                        .setAll(order),
                order);
    }

    private static Reply ok(JsonNode data, ObjectNode order) {
        return new Reply(
                200,
                json(
                        "{success: true, message: ?, data: ?}",
                        "OK " + order.path("orderId").asText(),
                        data));
    }

    private static Reply refusal(String code) {
        return new Reply(400, json("{success: false, code: ?}", code));
    }
}

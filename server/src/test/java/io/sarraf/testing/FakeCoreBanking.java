package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.sarraf.identity.Participant;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/**
 * A bank's core, written from docs/operations/openwave-banks.md. It keeps its own balances, and deliberately does not recognise a
 * repeated order: one that is sent twice is paid twice.
 */
public final class FakeCoreBanking implements AutoCloseable {
    public static final String CODE = "246810";
    public static final long OPENING = 1_000_000;
    private static final long TIMEOUT_MS = Participant.Profile.MAX_TIMEOUT_MS;

    public final String handle;
    public final List<Call> calls = new CopyOnWriteArrayList<>();
    public final Api api;

    private final String bankCode;
    private final String internalKey;
    private final Map<String, FakeCoreBanking> clearing;
    private final HttpServer server = Testing.serve(this::receive);
    private final Map<String, Long> balances = new ConcurrentHashMap<>();
    private final Map<String, JsonNode> transfers = new ConcurrentHashMap<>();
    private final Map<String, String> pushes = new ConcurrentHashMap<>();
    private final Set<String> consents = ConcurrentHashMap.newKeySet();
    private volatile Function<Call, Fault> faults = call -> Fault.NONE;
    private volatile int callbacks = 1;

    private volatile Function<JsonNode, byte[]> writer =
            answer -> answer.toString().getBytes(UTF_8);

    public enum Fault {
        NONE,
        REQUEST_LOST,
        ANSWER_LOST,
        ANSWER_LATE,
        /** A proxy's bare 429 replaces the bank's answer. */
        ANSWER_REPLACED
    }

    public record Call(String name, JsonNode body) {
        public String text(String field) {
            return body.path(field).asText();
        }

        public boolean movesMoney() {
            return name.endsWith("-transaction");
        }
    }

    private record Reply(int status, JsonNode body) {}

    /** @param clearing the banks that can send each other money, which this one joins */
    public FakeCoreBanking(
            TestGateway gateway,
            String mode,
            String handle,
            String bankCode,
            String authMode,
            Map<String, FakeCoreBanking> clearing) {
        this.handle = handle;
        this.bankCode = bankCode;
        this.clearing = clearing;
        Response keys = gateway.admin
                .post(
                        "/compat/openwave/v1/banks",
                        "{mode: ?, bank_handle: ?, display_name: ?, country: 'LY', core_url: ?, contact_email: 'ops@bank.example', bank_code: ?, auth_modes: [?], timeout_ms: ?}",
                        mode,
                        handle,
                        "Bank " + handle,
                        "http://127.0.0.1:" + server.getAddress().getPort() + "/core",
                        bankCode,
                        authMode,
                        TIMEOUT_MS)
                .is(201);
        internalKey = keys.text("/internal_key");
        api = new Api(gateway.node.baseUrl(), null).with("X-OpenWave-Bank-Key", keys.text("/bank_api_key"));
        clearing.put(handle, this);
    }

    /** A Libyan IBAN at a bank, with a random account number. */
    public static String iban(String bankCode) {
        String account =
                bankCode + "001" + "%012d".formatted(ThreadLocalRandom.current().nextLong(1_000_000_000_000L)) + "000";
        return "LY%02d%s"
                .formatted(
                        98
                                - new BigInteger(account + "213400")
                                        .mod(BigInteger.valueOf(97))
                                        .intValue(),
                        account);
    }

    public String openAccount() {
        String iban = iban(bankCode);
        balances.put(iban, OPENING);
        return iban;
    }

    public String openEmptyAccount() {
        String iban = iban(bankCode);
        balances.put(iban, 0L);
        return iban;
    }

    /** What the account has gained since it was opened. */
    public long gain(String iban) {
        return balances.get(iban) - OPENING;
    }

    public void answering(Function<JsonNode, byte[]> otherWriter) {
        writer = otherWriter;
    }

    public void failing(Function<Call, Fault> which) {
        faults = which;
    }

    /** How often it reports each credit. */
    public void callingBack(int times) {
        callbacks = times;
    }

    public List<Call> orders() {
        return calls.stream().filter(Call::movesMoney).toList();
    }

    public Response callBack(String name, String body, Object... values) {
        return api.post("/compat/openwave/callbacks/v1/payment/" + name, body, values);
    }

    public void answerPush(String status) {
        pushes.forEach((reference, was) -> {
            if (was.equals("PENDING")) {
                pushes.put(reference, status);
                callBack("push-answered", "{session_id: ?}", reference).is(200);
            }
        });
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void receive(HttpExchange exchange) throws IOException {
        var call = new Call(
                exchange.getRequestURI().getPath().replace("/core/", ""),
                json(new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        calls.add(call);
        Fault fault = faults.apply(call);
        Reply reply = !internalKey.equals(exchange.getRequestHeaders().getFirst("X-OpenWave-Internal-Key"))
                ? new Reply(403, json("{}"))
                : fault == Fault.REQUEST_LOST ? new Reply(502, json("{}")) : act(call);
        if (fault == Fault.ANSWER_LOST) {
            return;
        }
        if (fault == Fault.ANSWER_LATE) {
            LockSupport.parkNanos(Duration.ofMillis(TIMEOUT_MS + 300).toNanos());
        }
        if (fault == Fault.ANSWER_REPLACED) {
            exchange.sendResponseHeaders(429, -1);
            return;
        }
        byte[] body = writer.apply(reply.body());
        exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    private Reply act(Call call) {
        String session = call.text("session_id");
        return switch (call.name()) {
            case "send-otp" -> {
                if (!balances.containsKey(call.text("payer_iban"))) {
                    yield new Reply(404, json("{code: ?}", "no account " + call.text("payer_iban")));
                }
                if (call.text("purpose").equals("MANDATE")) {
                    consents.add(session);
                }
                yield new Reply(
                        200,
                        json(
                                "{otp_token: ?, phone_masked: '+218912345678', expires_in_seconds: 300}",
                                "otp " + session));
            }
            case "verify-otp" ->
                call.text("otp_code").equals(CODE) && call.text("otp_token").equals("otp " + session)
                        ? new Reply(200, json("{verified: true}"))
                        : new Reply(401, json("{code: 'OTP_INVALID'}"));
            case "send-push" -> {
                pushes.put(session, "PENDING");
                yield new Reply(200, json("{push_id: 'push', sent_to: 'your phone'}"));
            }
            case "push-status" -> new Reply(200, json("{status: ?}", pushes.get(session)));
            case "execute-transaction", "refund-transaction" -> transfer(call);
            case "transfer-status" ->
                new Reply(200, transfers.getOrDefault(call.text("reference"), json("{status: 'NOT_FOUND'}")));
            case "notify-credit" -> new Reply(200, json("{}"));
            default -> new Reply(404, json("{}"));
        };
    }

    private synchronized Reply transfer(Call order) {
        long amount = order.body().path("amount").asLong();
        String reference = order.text("reference");
        if (Instant.now().isAfter(Instant.parse(order.text("expires_at")))) {
            return new Reply(422, json("{code: 'RAIL_UNAVAILABLE'}"));
        }
        if (order.body().hasNonNull("mandate_reference") && !consents.contains(order.text("mandate_reference"))) {
            return new Reply(422, json("{code: 'NO_MANDATE'}"));
        }
        if (balances.get(order.text("debtor_iban")) < amount) {
            return new Reply(422, json("{code: 'INSUFFICIENT_FUNDS'}"));
        }
        balances.merge(order.text("debtor_iban"), -amount, Long::sum);
        FakeCoreBanking creditor = clearing.get(order.text("creditor_bank_handle"));
        if (creditor != null) {
            creditor.balances.merge(order.text("creditor_iban"), amount, Long::sum);
        }
        ObjectNode done = json("{status: 'COMPLETED'}")
                .put(order.name().startsWith("refund") ? "refund_ref" : "transfer_ref", "TRF" + transfers.size());
        if (creditor != null && creditor != this) {
            done.put("lypay_ref", "LYP" + transfers.size());
            creditor.credited(reference, order.text("creditor_iban"), amount);
        }
        transfers.put(reference, done);
        return new Reply(200, done);
    }

    /** The callback races the debtor's answer, as it does in life. */
    private void credited(String reference, String iban, long amount) {
        JsonNode credit = json(
                "{status: 'CREDITED', reference: ?, creditor_iban: ?, amount: ?, currency: 'LYD'}",
                reference,
                iban,
                amount);
        transfers.put(reference, credit);
        for (int i = 0; i < callbacks; i++) {
            Thread.startVirtualThread(() -> callBack("credit-confirmed", credit.toString()));
        }
    }
}

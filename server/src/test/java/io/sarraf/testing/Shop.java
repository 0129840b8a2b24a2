package io.sarraf.testing;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A test merchant, with shortcuts for its usual API calls. */
public record Shop(String id, Api api, Api live, JsonNode credentials) {
    public static final String APPROVED = "4242424242424242";
    public static final String PAYMENTS = "/v1/payments";

    public static Shop create(Api admin, ObjectNode settings) {
        ObjectNode body =
                json("{name: 'Atlas Books', rate_limits: {writes_per_second: 100000, reads_per_second: 100000}}")
                        .setAll(settings);
        Response made = admin.post("/admin/v1/merchants", body).is(201);
        return new Shop(
                made.id(),
                new Api(admin.baseUrl(), made.text("/test/secret_key")),
                new Api(admin.baseUrl(), made.text("/live/secret_key")),
                made.body().get("test"));
    }

    public static Shop sandbox(String baseUrl, JsonNode file) {
        return new Shop(
                file.path("merchant_id").asText(),
                new Api(baseUrl, file.path("secret_key").asText()),
                null,
                file);
    }

    /** A request for 9000 MAD on a card, with these fields changed. */
    public static ObjectNode payment(String number, String changes, Object... values) {
        return json(
                        "{amount: 9000, currency: 'MAD', payment_method: {type: 'card', card: {number: ?, exp_month: 12, exp_year: 2060, cvc: '737'}}}",
                        number)
                .setAll(json(changes, values));
    }

    public Response pay() {
        return pay("{}");
    }

    public Response pay(String changes, Object... values) {
        return api.post(PAYMENTS, payment(APPROVED, changes, values));
    }

    public Response payWith(String number) {
        return api.post(PAYMENTS, payment(number, "{}"));
    }

    /** A payment of 9000 MAD for the payer to pay, with these fields changed. */
    public Response checkout(String changes, Object... values) {
        return api.post(PAYMENTS, json("{amount: 9000, currency: 'MAD'}").<JsonNode>setAll(json(changes, values)))
                .is(201);
    }

    public Response complete(String paymentId, String outcome) {
        return api.post("/v1/test/payments/" + paymentId + "/complete", "{outcome: ?}", outcome);
    }

    /** A saved card, with no customer. */
    public String save(String number) {
        return api.post("/v1/payment-methods", "{token: ?}", token(number))
                .is(201)
                .id();
    }

    /** One of everything that has an id, by the name of its collection in a path. */
    public Map<String, String> oneOfEach(Api admin) {
        Map<String, String> ids = new HashMap<>(Map.of(
                "payments", hold(),
                "events", api.get("/v1/events").text("/data/0/id"),
                "merchants", id,
                "payment-links",
                        api.post("/v1/payment-links", "{currency: 'MAD'}").id(),
                "webhook-endpoints",
                        api.post("/v1/webhook-endpoints", "{url: 'http://127.0.0.1/', events: ['payment.flagged']}")
                                .id(),
                "customers", api.post("/v1/customers").id(),
                "payment-methods", save(APPROVED),
                "vendors", api.post("/v1/vendors", "{name: 'Vendor'}").id(),
                "mandates",
                        api.post("/v1/mandates", "{amount: 1, currency: 'MAD', interval: 'day'}")
                                .id(),
                "blocks",
                        api.post("/v1/risk/blocks", "{type: 'bin', value: '999999'}")
                                .id()));
        ids.put("disputes", dispute(pay().id(), "{amount: 1}").id());
        ids.put(
                "reconciliations",
                reconcile("reference,amount,currency\nx,1,MAD", "").id());
        ids.put("payout-batches", payOut(admin, "MAD").id());
        ids.put("payouts", api.get("/v1/payouts").text("/data/0/id"));
        return ids;
    }

    public Response dispute(String paymentId, String body) {
        return api.post("/v1/test/payments/" + paymentId + "/dispute", body);
    }

    public Response reconcile(String file, String query) {
        return api.send("POST", "/v1/reconciliations" + query, file.getBytes(UTF_8));
    }

    /** A test batch for this merchant alone, which is given an account. */
    public Response payOut(Api admin, String currency) {
        admin.post(
                        "/admin/v1/merchants/" + id + "/payout-accounts",
                        "{currency: ?, iban: 'LY53027001000000000000011'}",
                        currency)
                .is(200);
        return batch(admin, currency);
    }

    /** A test batch for this merchant alone, with its accounts as they are. */
    public Response batch(Api admin, String currency) {
        return admin.post(
                "/admin/v1/payout-batches",
                "{mode: 'test', currency: ?, merchant_id: ?, debtor: {name: 'Operator & Co', iban: 'LY81027001000000099900001'}}",
                currency,
                id);
    }

    /** Changes the operator's settings for this merchant. */
    public Response change(Api admin, String settings) {
        return admin.send("PATCH", "/admin/v1/merchants/" + id, json(settings));
    }

    /** An adjustment in MAD against the bank, with these fields changed. */
    public Response adjust(Api admin, String changes, Object... values) {
        return admin.post(
                "/admin/v1/merchants/" + id + "/adjustments",
                json("{mode: 'test', currency: 'MAD', against: 'bank', reason: 'Agreed by letter'}")
                        .<JsonNode>setAll(json(changes, values)));
    }

    public Response funds(Api admin) {
        return admin.get("/admin/v1/funds?mode=test&merchant_id=" + id);
    }

    public String token(String number) {
        return new Api(api.baseUrl(), credentials.path("publishable_key").asText())
                .post("/v1/tokens", "{card: {number: ?, exp_month: 12, exp_year: 2060, cvc: '737'}}", number)
                .is(201)
                .id();
    }

    public String hold() {
        return pay("{capture_method: 'manual'}")
                .is(201, "{status: 'authorized'}")
                .id();
    }

    public Response get(String paymentId) {
        return api.get(PAYMENTS + "/" + paymentId);
    }

    public Response capture(String paymentId, String body) {
        return api.post(PAYMENTS + "/" + paymentId + "/capture", body);
    }

    public Response cancel(String paymentId) {
        return api.post(PAYMENTS + "/" + paymentId + "/cancel");
    }

    public Response refund(String paymentId, String body) {
        return api.post(PAYMENTS + "/" + paymentId + "/refunds", body);
    }

    public List<String> history(String paymentId) {
        return get(paymentId).each("/events", "type");
    }

    public List<String> paymentIds() {
        return api.get(PAYMENTS + "?limit=100").each("/data", "id");
    }

    public void advance(Duration time) {
        api.post("/v1/test/clock", "{advance_seconds: ?}", time.toSeconds()).is(200);
    }

    public void awaitPayment(String paymentId, String fields) {
        eventually(() -> get(paymentId).is(200, fields));
    }

    public void assertBalance(long amount, long payable) {
        api.get("/v1/balance").is(200, "{data: [{amount: ?, payable: ?}]}", amount, payable);
    }

    public void assertNoMoneyMoved() {
        api.get("/v1/ledger/entries").is(200, "{data: []}");
    }

    /** @return the secret of a new endpoint in a compatible API's format */
    public String listen(WebhookReceiver receiver, String format) {
        return api.post("/v1/webhook-endpoints", "{url: ?, format: ?}", receiver.url(), format)
                .is(201)
                .text("/secret");
    }

    /** Lets the newest event be refused to the end, and gives the wait after each try. */
    public List<Duration> retryWaits() {
        String tries = "/v1/events/" + api.get("/v1/events").text("/data/0/id") + "/deliveries?limit=100";
        List<Duration> waits = new ArrayList<>();
        while (true) {
            eventually(() -> assertThat(api.get(tries).each("/data", "id")).hasSize(waits.size() + 1));
            JsonNode last = api.get(tries).body().at("/data/0");
            if (last.path("next_attempt_at").isNull()) {
                return waits;
            }
            waits.add(Duration.between(
                    Instant.parse(last.path("created_at").asText()),
                    Instant.parse(last.path("next_attempt_at").asText())));
            advance(waits.getLast());
        }
    }

    /** With no credential but these headers. */
    public Api withHeaders(String... namesAndValues) {
        Api caller = new Api(api.baseUrl(), null);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            caller = caller.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return caller;
    }

    /** Subscribes a receiver to everything. */
    public Response listen(WebhookReceiver receiver) {
        return api.post("/v1/webhook-endpoints", "{url: ?}", receiver.url()).is(201);
    }
}

package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentApiTest {
    private static final String BASE = "/compat/payment-api/api/";
    private static final String PAYMENTS = BASE + "v1/payments/";
    private static final String INTENTS = BASE + "v1/payment-intents";

    private final Shop shop = TestGateway.shared().newShop();
    private final Api api = shop.withHeaders("X-API-Key", shop.api().key());

    @Test
    void aHoldIsCapturedInPartRefundedInPartsAndListed() {
        try (var receiver = new WebhookReceiver()) {
            String secret = shop.listen(receiver, "payment-api");
            Response held = api.idempotent("a")
                    .post(PAYMENTS + "authorize", charge(Shop.APPROVED))
                    .is(
                            200,
                            "{success: true, data: {status: 'authorized', card_brand: 'visa', card_last4: '4242', response_code: '00', fraud_decision: 'approve'}}");
            assertThat(held.text("/data/auth_code")).matches("\\d{6}");
            api.idempotent("a")
                    .post(PAYMENTS + "authorize", charge(Shop.APPROVED))
                    .is(200, held.http().body());
            api.idempotent("a")
                    .post(PAYMENTS + "authorize", charge("5555555555554444"))
                    .is(409, "{success: false, error: 'idempotency key already used for different request'}");
            String one = PAYMENTS + held.text("/data/id");

            api.post(one + "/refund", "{amount: 1, reason: 'Early'}").is(400);
            api.post(one + "/capture", "{amount: 10000}").is(400);
            api.post(one + "/capture", "{amount: 8000}").is(200, "{data: {status: 'captured', amount: 9999}}");
            api.post(one + "/void", "{reason: 'Late'}").is(400);
            api.post(one + "/refund", "{amount: 3000, reason: 'Returned'}")
                    .is(200, "{data: {status: 'partially_refunded'}}");
            api.post(one + "/refund", "{amount: 5001, reason: 'Returned'}").is(400);
            api.post(one + "/refund", "{amount: 5000, reason: 'Returned'}").is(200, "{data: {status: 'refunded'}}");
            String voided =
                    api.post(PAYMENTS + "authorize", charge(Shop.APPROVED)).text("/data/id");
            api.post(PAYMENTS + voided + "/void", "{reason: 'Canceled'}").is(200, "{data: {status: 'voided'}}");

            api.get(BASE + "v1/transactions/" + held.text("/data/transaction_id"))
                    .is(200, "{data: {status: 'refunded', captured_amount: 8000, refunded_amount: 8000}}");
            api.get(BASE + "v1/transactions?limit=1&offset=1")
                    .is(200, "{data: {total: 2, transactions: [{status: 'refunded'}]}}");
            api.get(BASE + "v1/transactions?status=voided")
                    .is(200, "{data: {total: 1, transactions: [{payment_id: ?}]}}", voided);
            api.get(BASE + "v1/transactions/" + UUID.randomUUID())
                    .is(404, "{success: false, error: 'transaction not found'}");
            Stream.of("captured", "refunded", "voided")
                    .forEach(name -> receiver.awaitDelivery("{event: ?}", "payment." + name));
            WebhookReceiver.Delivery first = receiver.awaitDelivery(
                    "{event: 'payment.authorized', data: {payment_id: ?, status: 'authorized', amount: 9999}}",
                    held.text("/data/id"));
            assertThat(first.header("X-Webhook-Signature")).isEqualTo(first.plainSignature(secret));
            assertThat(first.header("User-Agent")).isEqualTo("PaymentGateway-Webhook/1.0");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4000000000000002, Do not honor",
        "4000000000009995, Insufficient funds",
        "4000000000000069, Expired card",
        "4000000000000127, CVV verification failed",
        "4000000000000119, System error - please retry",
        "4000000000000259, Declined by fraud detection"
    })
    void aDeclineIs402(String number, String text) {
        api.post(PAYMENTS + "sale", charge(number))
                .is(402, "{success: false, error: ?, data: {status: 'failed', response_message: ?}}", text, text);
    }

    @Test
    void whatIsUndecidedOrOverIsNotCalledPaid() {
        Response waiting =
                api.post(PAYMENTS + "sale", charge("4000000000003220")).is(202, "{data: {status: 'pending'}}");
        HtmlPage.open(waiting.text("/data/redirect_url")).code("123456");
        api.get(PAYMENTS + waiting.text("/data/id")).is(200, "{data: {status: 'captured'}}");
        String held = PAYMENTS
                + api.post(PAYMENTS + "authorize", charge(Shop.APPROVED)).text("/data/id");

        shop.advance(Duration.ofDays(8));

        api.post(held + "/capture", "{amount: 1}").is(400);
        eventually(() -> api.get(held).is(200, "{data: {status: 'expired'}}"));
        api.post(PAYMENTS + "sale", charge(Shop.APPROVED).put("currency", "GBP"))
                .is(400);
        shop.api().get(held).is(401, "{success: false, error: 'API key required (X-API-Key header)'}");
    }

    @Test
    void anIntentIsConfirmedFromABrowserAfterADecline() {
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver, "payment-api");
            Response intent = intent().is(200, "{data: {status: 'created'}}");
            String id = intent.text("/data/id");
            assertThat(intent.text("/data/client_secret")).startsWith("pi_").startsWith(id + "_secret_");
            Response seen = shop.withHeaders()
                    .get(BASE + "public/payment-intents/" + id)
                    .is(200, "{data: {amount: 9999, cancel_url: ?}}", "https://shop.example/done/" + id);
            assertThat(seen.http().body()).doesNotContain("secret", "/pay/");
            assertThat(seen.header("Access-Control-Allow-Origin")).isEqualTo("*");

            shop.withHeaders("X-Client-Secret", intent().text("/data/client_secret"))
                    .post(BASE + "public/payment-intents/" + id + "/confirm", charge(Shop.APPROVED))
                    .isError(401, "INVALID_CLIENT_SECRET");
            confirm(intent, "4242").is(402, "{error: {code: 'PAYMENT_FAILED', remaining_attempts: 7}}");
            confirm(intent, "4000000000009995")
                    .is(
                            402,
                            "{error: {code: 'PAYMENT_DECLINED', message: 'Insufficient funds', remaining_attempts: 6}}");
            assertThat(concurrently(6, i -> confirm(intent, Shop.APPROVED).status()))
                    .containsOnlyOnce(200)
                    .containsOnly(200, 400);

            api.post(INTENTS + "/" + id + "/cancel").is(400);
            assertThat(HtmlPage.open(intent.text("/data/checkout_url")).href("Return to"))
                    .isEqualTo("https://shop.example/done/" + id + "?payment_intent=" + id);
            receiver.awaitDelivery("{event: 'payment_intent.created', data: {id: ?}}", id);
            receiver.awaitDelivery("{event: 'payment_intent.succeeded', data: {id: ?, status: 'captured'}}", id);
            receiver.awaitDelivery(
                    "{event: 'payment.captured', data: {payment_id: ?}}", intent.text("/data/payment_id"));
            shop.assertBalance(9999, 9999);
        }
    }

    @Test
    void anIntentIsCanceledExhaustedOrExpires() {
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver, "payment-api");
            Response canceled = intent();
            Response exhausted = intent();
            Response late = intent();

            api.post(INTENTS + "/" + canceled.text("/data/id") + "/cancel")
                    .is(200, "{success: true, message: 'payment intent canceled'}");
            IntStream.range(0, 7)
                    .forEach(i -> confirm(exhausted, "4000000000000002").is(402));
            shop.advance(Duration.ofMinutes(61));

            api.get(BASE + "v1/transactions").is(200, "{data: {total: 1, transactions: [{status: 'failed'}]}}");
            api.post(BASE + "public/payment-intents/pi_1/confirm").isError(401, "INVALID_INTENT_ID");
            confirm(canceled, Shop.APPROVED).isError(400, "CANNOT_CONFIRM");
            confirm(exhausted, Shop.APPROVED).isError(410, "MAX_ATTEMPTS_REACHED");
            confirm(late, Shop.APPROVED).isError(410, "INTENT_EXPIRED");
            api.post(INTENTS, "{amount: 1, currency: 'USD', success_url: 'http://shop.example/'}")
                    .is(400);
            receiver.awaitDelivery("{event: 'payment_intent.canceled'}");
            receiver.awaitDelivery("{event: 'payment.failed'}");
        }
    }

    @Test
    void itHasItsOwnLimitsAndRetries() {
        try (var receiver = new WebhookReceiver().answering(500)) {
            shop.listen(receiver, "payment-api");

            assertThat(api.post(PAYMENTS + "sale", charge(Shop.APPROVED)).header("X-RateLimit-Limit"))
                    .isEqualTo("20");
            assertThat(api.get(BASE + "v1/transactions").header("X-RateLimit-Limit"))
                    .isEqualTo("100");
            assertThat(shop.retryWaits()).extracting(Duration::toMinutes).containsExactly(5L, 15L, 60L, 360L);
        }
    }

    private Response intent() {
        return api.post(
                INTENTS,
                "{amount: 9999, currency: 'USD', order_id: 'o1', success_url: 'https://shop.example/done/{CHECKOUT_SESSION_ID}'}");
    }

    private Response confirm(Response intent, String number) {
        return shop.withHeaders()
                .post(
                        BASE + "public/payment-intents/" + intent.text("/data/id") + "/confirm?client_secret="
                                + intent.text("/data/client_secret"),
                        charge(number));
    }

    private static ObjectNode charge(String number) {
        return json(
                "{amount: 9999, currency: 'USD', card: {number: ?, cardholder_name: 'Card Holder', exp_month: 12, exp_year: 2060, cvv: '123'}}",
                number);
    }
}

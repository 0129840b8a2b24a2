package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccelebitTest {
    private static final String BASE = "/compat/accelebit/v1";

    private final Shop shop = TestGateway.shared().newShop();
    private final Api api = shop.withHeaders("X-API-Key", shop.api().key());

    @Test
    void aPaymentIsCapturedFoundAndRefunded() {
        try (var receiver = new WebhookReceiver()) {
            String secret = shop.listen(receiver, "accelebit");
            Response paid = api.idempotent("one")
                    .post(BASE + "/payments", payment("4111111111111111", "{}"))
                    .is(201, "{data: {status: 'captured', amount: '55.00', currency: 'EUR', threeDsRequired: false}}");
            String id = paid.text("/data/id");
            assertThat(UUID.fromString(id)).hasToString(id);
            assertThat(paid.text("/meta/timestamp")).matches(".*\\.\\d{3}Z");
            api.idempotent("one")
                    .post(BASE + "/payments", payment("4111111111111111", "{}"))
                    .is(201, paid.http().body());
            api.idempotent("one")
                    .post(BASE + "/payments", payment("4111111111111111", "{amount: '56.00'}"))
                    .is(409, "{data: null, error: {name: 'DUPLICATE_REQUEST'}}");
            post("/payments", payment("4000000000000002", "{}"))
                    .is(400, "{data: null, error: {status: 400, name: 'CARD_DECLINED'}}");

            api.get(BASE + "/payments?merchantRef=order_98765").is(200, "{data: {id: ?}}", id);
            api.get(BASE + "/customers/" + paid.text("/data/customerId"))
                    .is(200, "{data: {externalId: 'user_12345', email: 'buyer@example.com'}}");
            post("/refunds", json("{transactionId: ?, amount: '20.50', currency: 'EUR'}", id))
                    .is(201, "{data: {transactionId: ?, amount: '20.50', status: 'succeeded'}}", id);
            post("/refunds", json("{transactionId: ?, amount: '34.51', currency: 'EUR'}", id))
                    .is(400, "{error: {name: 'INVALID_REQUEST'}}");
            post("/refunds", json("{transactionId: ?, amount: '1.00', currency: 'USD'}", id))
                    .is(400);

            WebhookReceiver.Delivery captured =
                    receiver.awaitDelivery("{event: 'payment.captured', data: {id: ?, amount: 5500}}", id);
            assertThat(captured.header("X-Webhook-Signature")).isEqualTo(captured.plainSignature(secret));
            assertThat(captured.header("X-Webhook-Id")).isNotBlank();
            receiver.awaitDelivery("{event: 'payment.failed', data: {errorCode: 'CARD_DECLINED'}}");
            receiver.awaitDelivery("{event: 'refund.created', data: {transactionId: ?, amount: 2050}}", id);
            shop.assertBalance(3450, 3450);
            post("/refunds", json("{transactionId: ?, amount: '34.50', currency: 'EUR'}", id))
                    .is(201);
            api.get(BASE + "/payments?merchantRef=order_98765").is(200, "{data: {status: 'failed'}}");
            Shop stranger = TestGateway.shared().newShop();
            stranger.withHeaders("X-API-Key", stranger.api().key())
                    .get(BASE + "/payments/" + id)
                    .is(404);
        }
    }

    @Test
    void aChallengeSendsThePayerAwayAndBack() {
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver, "accelebit");
            Response waiting = post("/payments", payment("4000000000003220", "{}"))
                    .is(
                            201,
                            "{data: {status: 'pending_3ds', threeDsRequired: true, threeDsData: {method: 'GET', parameters: {}}}}");
            String id = waiting.text("/data/id");

            assertThat(HtmlPage.open(waiting.text("/data/threeDsData/redirectUrl"))
                            .code("123456")
                            .externalRedirect())
                    .isEqualTo("https://shop.example/callback?status=captured&transactionId=" + id);

            api.get(BASE + "/payments/" + id).is(200, "{data: {status: 'captured', threeDsData: null}}");
            Stream.of("created", "requires_3ds", "captured")
                    .forEach(name -> receiver.awaitDelivery("{event: ?}", "payment." + name));
        }
    }

    @Test
    void onlyItsOwnCustomerCanUseAStoredCard() {
        String customer =
                post("/customers", json("{externalId: 'user_12345'}")).is(201).text("/data/id");
        post("/customers", json("{externalId: 'user_12345'}")).is(201, "{data: {id: ?}}", customer);
        String card = post("/payments", payment(Shop.APPROVED, "{storeCard: true}"))
                .is(201, "{data: {customerId: ?}}", customer)
                .text("/data/storedCardId");

        post("/payments", payment("", "{paymentMethod: 'stored_card', card: null, storedCardId: ?}", card))
                .is(201, "{data: {status: 'captured', paymentMethod: 'stored_card', storedCardId: ?}}", card);
        post("/payments", payment("", "{paymentMethod: 'stored_card', storedCardId: ?, customerId: 'another'}", card))
                .is(404);
        shop.api().get("/v1/customers").is(200, "{data: [{external_id: 'user_12345'}]}");
    }

    @Test
    void errorsHaveTheGuidesNames() {
        post("/payments", payment("4000000000000119", "{}")).is(502, "{error: {name: 'PROVIDER_ERROR'}}");
        shop.withHeaders("X-API-Key", "wrong")
                .get(BASE + "/payments/x")
                .is(401, "{data: null, error: {name: 'UNAUTHORIZED', message: 'Invalid or missing API key'}}");
        Stream.of(
                        api.post(BASE + "/payments", payment(Shop.APPROVED, "{}")),
                        api.get(BASE + "/payments"),
                        post("/payments", payment("4242", "{}")),
                        post("/payments", payment(Shop.APPROVED, "{amount: 55}")),
                        post("/payments", payment(Shop.APPROVED, "{amount: '55.001'}")),
                        post("/payments", payment(Shop.APPROVED, "{customerId: null}")))
                .forEach(refused -> refused.is(400, "{data: null, error: {status: 400, name: 'INVALID_REQUEST'}}"));
    }

    @Test
    void anOrderIsNotCalledFailedWhileAnEarlierTryIsOpen() {
        String open = post("/payments", payment("4000000000003220", "{}")).text("/data/id");
        post("/payments", payment("4000000000000002", "{}")).is(400);

        api.get(BASE + "/payments?merchantRef=order_98765").is(200, "{data: {id: ?}}", open);
    }

    @Test
    void aPartialCaptureIsShownAsWhatWasTaken() {
        try (var receiver = new WebhookReceiver();
                var another = new WebhookReceiver()) {
            shop.listen(receiver, "openwave");
            shop.listen(another);
            String id = shop.hold();
            shop.capture(id, "{amount: 4000}").is(200);

            api.get(BASE + "/payments/" + Uuids.of(id)).is(200, "{data: {amount: '40.00'}}");
            receiver.awaitDelivery("{event: 'payment.completed', data: {amount: 4000}}");
        }
    }

    private Response post(String path, JsonNode body) {
        return api.idempotent(UUID.randomUUID().toString()).post(BASE + path, body);
    }

    private static JsonNode payment(String number, String changes, Object... values) {
        return json("""
            {amount: '55.00', currency: 'eur', paymentMethod: 'card', customerId: 'user_12345',
             card: {number: ?, expiryMonth: '12', expiryYear: '60', cvv: '123', holderName: 'Card Holder'},
             billing: {email: 'buyer@example.com', phone: '+35699123456', country: 'MT'}, returnUrl: 'https://shop.example/callback', merchantRef: 'order_98765'}""", number).setAll(json(changes, values));
    }
}

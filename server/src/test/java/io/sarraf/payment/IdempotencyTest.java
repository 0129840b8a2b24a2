package io.sarraf.payment;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.rail.OperationKind;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdempotencyTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final Api keyed = shop.api().idempotent("order-1");
    private final FakeBank.Order order = gateway.bank.order();
    private final ObjectNode sale =
            Shop.payment(Shop.APPROVED, "{currency: ?, reference: ?}", FakeBankRail.INQUIRES, order.reference);

    @Test
    void twentyCopiesAtOnceMakeOneCharge() {
        List<Response> answers = concurrently(20, i -> keyed.post(Shop.PAYMENTS, sale));

        assertThat(order.received()).containsExactly("sale");
        assertThat(answers)
                .filteredOn(answer -> answer.status() == 201 && answer.header("Idempotent-Replayed") == null)
                .hasSize(1);
        String id = shop.paymentIds().getFirst();
        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.text(answer.status() == 201 ? "/id" : "/error/code"))
                        .isIn(id, "idempotency_key_in_use"));
        assertThat(shop.paymentIds()).hasSize(1);
    }

    @Test
    void aRepeatGetsTheFirstAnswerEvenAfterThePaymentHasMovedOn() {
        Response first = keyed.post(Shop.PAYMENTS, sale).is(201);
        shop.refund(first.id(), "{}").is(201);

        Response repeat = keyed.post(Shop.PAYMENTS, sale).is(201);

        assertThat(repeat.http().body()).isEqualTo(first.http().body());
        assertThat(repeat.header("Idempotent-Replayed")).isEqualTo("true");
    }

    @Test
    void anEquivalentBodyIsTheSameRequest() {
        String id = keyed.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{metadata: {a: 1, b: 2}}"))
                .id();

        keyed.post(Shop.PAYMENTS, """
                {metadata: {b: 2, a: 1}, reference: null, currency: 'mad', amount: 9000,
                 payment_method: {card: {cvc: '999', exp_year: 60, exp_month: '12', number: '4242 4242 4242 4242'}, type: 'card'}}""").is(201, "{id: ?}", id);
    }

    @Test
    void aDifferentRequestIsRefused() {
        String id = keyed.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{metadata: {cvc: 'a'}}"))
                .id();

        keyed.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{metadata: {cvc: 'a'}, amount: 9001}"))
                .isError(409, "idempotency_key_reused");
        keyed.post(Shop.PAYMENTS, Shop.payment("5555555555554444", "{metadata: {cvc: 'a'}}"))
                .isError(409, "idempotency_key_reused");
        keyed.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{metadata: {cvc: 'b'}}"))
                .isError(409, "idempotency_key_reused");
        keyed.post("/v1/payments/" + id + "/refunds").isError(409, "idempotency_key_reused");
        shop.assertBalance(9000, 9000);
    }

    @Test
    void aRequestThatIsStillRunningTellsItsCopyToWait() throws Exception {
        order.on(OperationKind.SALE, FakeBank.Behaviour.ACT_THEN_WAIT);
        Future<Response> first = Testing.inBackground(() -> keyed.post(Shop.PAYMENTS, sale));
        order.awaitReceived("sale");

        keyed.post(Shop.PAYMENTS, sale).is(409, "{error: {code: 'idempotency_key_in_use', retryable: true}}");
        order.release();

        String id = first.get().id();
        keyed.post(Shop.PAYMENTS, sale).is(201, "{id: ?}", id);
    }

    @Test
    void aRefusalDoesNotUseUpTheKey() {
        keyed.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{amount: 0}")).is(400);
        keyed.post("/v1/webhook-endpoints", "{url: 'https://10.0.0.1/'}").is(400);
        keyed.post("/v1/payments/" + shop.pay().id() + "/capture").is(409);

        assertThat(keyed.post(Shop.PAYMENTS, sale).is(201).header("Idempotent-Replayed"))
                .isNull();
    }

    @Test
    void keysAreApartForEachMerchantAndMode() {
        List<String> ids = Stream.of(shop.api(), shop.live(), gateway.newShop().api())
                .map(api -> api.idempotent("order-1")
                        .post(Shop.PAYMENTS, sale)
                        .is(201)
                        .id())
                .toList();

        assertThat(ids).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"manual, capture, 200", "manual, cancel, 200", "automatic, refunds, 201"})
    void repeatingAnActionThatTheStateNowForbidsReplaysIt(String captureMethod, String action, int status) {
        String path = "/v1/payments/"
                + shop.api()
                        .post(Shop.PAYMENTS, sale.put("capture_method", captureMethod))
                        .id() + "/" + action;

        Response first = keyed.post(path).is(status);

        assertThat(keyed.post(path).is(status).body()).isEqualTo(first.body());
        assertThat(order.received()).hasSize(2);
    }

    @Test
    void everyOtherPostIsIdempotentTooAndItsRememberedSecretIsEncrypted() {
        List<Response> endpoints = concurrently(
                5,
                i -> keyed.post("/v1/webhook-endpoints", "{url: 'https://shop.example/hooks', enabled: false}")
                        .is(201));
        List<Response> merchants = concurrently(
                5,
                i -> gateway.admin
                        .idempotent(shop.id())
                        .post("/admin/v1/merchants", "{name: 'Once'}")
                        .is(201));
        concurrently(
                5,
                i -> shop.api()
                        .idempotent("clock")
                        .post("/v1/test/clock", "{advance_seconds: 60}")
                        .is(200));

        assertThat(endpoints)
                .extracting(Response::body)
                .containsOnly(endpoints.getFirst().body());
        assertThat(merchants)
                .extracting(Response::body)
                .containsOnly(merchants.getFirst().body());
        shop.api().get("/v1/webhook-endpoints").is(200, "{data: [{}]}");
        shop.api().get("/v1/test/clock").is(200, "{offset_seconds: 60}");
        String dump = gateway.database.dump();
        assertThat(Stream.of(
                        endpoints.getFirst().text("/secret"),
                        merchants.getFirst().text("/live/secret_key"),
                        merchants.getFirst().text("/live/webhook_secret")))
                .noneMatch(dump::contains);
    }

    @Test
    void anOverlongKeyIsRefused() {
        shop.api().idempotent("k".repeat(256)).post(Shop.PAYMENTS, sale).isInvalid("Idempotency-Key");
    }

    @Test
    void aQueryIsPartOfTheRequest() {
        Api keyed = TestGateway.shared().newShop().api().idempotent("k");
        keyed.post("/compat/openwave/api/v1/payments/sessions?a=1", "{amount: 1000, currency: 'LYD'}")
                .is(201);

        keyed.post("/compat/openwave/api/v1/payments/sessions?a=2", "{amount: 1000, currency: 'LYD'}")
                .is(409);
    }
}

package io.sarraf.payment;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.TestPostgres;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardPaymentTest {
    private final Shop shop = TestGateway.shared().newShop();

    @Test
    void aSaleIsCapturedPostedAndAnnouncedOnce() {
        String id = shop.pay(
                        "{reference: 'order-1', description: 'Two books 📚', customer_email: 'payer@example.com', metadata: {cart: {items: [1, 'b']}}}")
                .is(201, """
                {status: 'captured', livemode: false, amount: 9000, currency: 'MAD', amount_captured: 9000, amount_refunded: 0, fee: 0,
                 failure: null, next_action: null,
                 payment_method: {type: 'card', card: {brand: 'visa', first6: '424242', last4: '4242', exp_month: 12, exp_year: 2060}}}""")
                .id();

        shop.get(id).is(200, """
                {reference: 'order-1', description: 'Two books 📚', metadata: {cart: {items: [1, 'b']}},
                 events: [{type: 'payment.completed', sequence: 1}], operations: [{kind: 'sale', status: 'succeeded', rail: 'sandbox'}]}""");
        shop.assertBalance(9000, 9000);
    }

    @Test
    void aSaleIsTwoCommits() {
        String id = shop.api()
                .idempotent("k")
                .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                .id();

        TestPostgres database = TestGateway.shared().database;
        assertThat(database.sql("select version from payments where id = ?", id))
                .containsExactly("2");
        assertThat(database.sql(Stream.of("payments", "events", "ledger_entries", "idempotency_keys")
                        .map(table -> "select xmin::text from " + table + " where merchant_id = '" + shop.id() + "'")
                        .collect(Collectors.joining(" union all "))))
                .as("the transaction that last wrote each row")
                .hasSize(4)
                .containsOnly(database.sql("select xmin::text from payments where id = ?", id)
                        .getFirst());
    }

    @ParameterizedTest
    @CsvSource({
        "4000000000000002, bank_declined, 05",
        "4000000000009995, insufficient_funds, 51",
        "4000000000000069, expired_card, 54",
        "4000000000000127, incorrect_cvc, N7",
        "4000000000000119, processing_error, 96"
    })
    void aDeclineIsAnOutcomeAndMovesNoMoney(String card, String code, String railCode) {
        String id = shop.payWith(card)
                .is(201, "{status: 'failed', amount_captured: 0, failure: {code: ?, rail_code: ?}}", code, railCode)
                .id();

        assertThat(shop.history(id)).containsExactly("payment.failed");
        shop.assertNoMoneyMoved();
    }

    @ParameterizedTest
    @CsvSource({
        "5555555555554444, mastercard",
        "2223003122003222, mastercard",
        "378282246310005, amex",
        "6011111111111117, discover",
        "3566002020360505, jcb",
        "6200000000000005, unionpay",
        "9000000000000001, unknown"
    })
    void anyOtherValidCardIsApproved(String card, String brand) {
        shop.payWith(card).is(201, "{status: 'captured', payment_method: {card: {brand: ?}}}", brand);
    }

    @Test
    void cardsThatTimeOutAreResolvedByAnAutomaticInquiry() {
        String approved = shop.payWith("4000000000006801")
                .is(201, "{status: 'processing', failure: null}")
                .id();
        String lost = shop.payWith("4000000000006819")
                .is(201, "{status: 'processing'}")
                .id();

        shop.awaitPayment(approved, "{status: 'captured'}");
        shop.awaitPayment(lost, "{status: 'failed', failure: {code: 'rail_unavailable'}}");
        assertThat(shop.history(approved))
                .containsExactly("payment.created", "payment.processing", "payment.completed");
        shop.assertBalance(9000, 9000);
    }

    @Test
    void aHoldMovesNoMoneyUntilItIsCaptured() {
        String id = shop.hold();
        shop.assertNoMoneyMoved();

        shop.capture(id, "{}").is(200, "{status: 'captured', amount_captured: 9000, expires_at: null}");
        assertThat(shop.history(id)).containsExactly("payment.authorized", "payment.completed");
        shop.assertBalance(9000, 9000);
    }

    @Test
    void aPartialCaptureReleasesTheRest() {
        String id = shop.hold();

        shop.capture(id, "{amount: 9001}").isError(409, "amount_too_high");
        shop.capture(id, "{amount: 4000}").is(200, "{status: 'captured', amount: 9000, amount_captured: 4000}");
        shop.capture(id, "{amount: 1000}").isError(409, "invalid_state");
        shop.refund(id, "{amount: 4001}").isError(409, "amount_too_high");
        shop.refund(id, "{}").is(201, "{amount: 4000}");
    }

    @Test
    void cancelingVoidsAHoldAndNothingElse() {
        String id = shop.hold();

        shop.cancel(id).is(200, "{status: 'canceled'}");
        shop.get(id).is(200, "{operations: [{kind: 'authorize'}, {kind: 'void', status: 'succeeded'}]}");
        shop.cancel(id).isError(409, "invalid_state");
        shop.capture(id, "{}").isError(409, "invalid_state");
        shop.refund(id, "{}").isError(409, "invalid_state");
        shop.cancel(shop.pay().id()).isError(409, "invalid_state");
    }

    @Test
    void partialRefundsAddUpToTheCaptureAndNoFurther() {
        String id = shop.pay().id();

        String first = shop.refund(id, "{amount: 2500, reason: 'Damaged'}")
                .is(201, "{status: 'succeeded', amount: 2500, reason: 'Damaged'}")
                .id();
        shop.get(id).is(200, "{status: 'partially_refunded', amount_refunded: 2500}");
        shop.refund(id, "{amount: 6501}").isError(409, "amount_too_high");
        String second = shop.refund(id, "{}").is(201, "{amount: 6500}").id();
        shop.refund(id, "{amount: 1}").isError(409, "invalid_state");

        shop.get(id).is(200, "{status: 'refunded', amount_refunded: 9000}");
        assertThat(first).startsWith("re_");
        shop.api()
                .get("/v1/payments/" + id + "/refunds?limit=1")
                .is(200, "{data: [{id: ?}], has_more: true, next_cursor: ?}", second, second);
        shop.api()
                .get("/v1/payments/" + id + "/refunds?cursor=" + second)
                .is(200, "{data: [{id: ?}], has_more: false}", first);
        shop.assertBalance(0, 0);
    }

    @Test
    void aHoldIsVoidedAfterSevenDaysAndNotBefore() {
        String id = shop.hold();
        Shop other = TestGateway.shared().newShop();
        String others = other.hold();
        String marker = shop.pay("{capture_after_seconds: 600000}").id();

        shop.advance(Duration.ofMinutes(10_000));
        shop.awaitPayment(marker, "{status: 'captured'}");
        shop.get(id).is(200, "{status: 'authorized'}");
        shop.advance(Duration.ofMinutes(80));
        shop.capture(id, "{}").isError(409, "invalid_state");

        shop.awaitPayment(id, "{status: 'expired', operations: [{}, {kind: 'void', status: 'succeeded'}]}");
        assertThat(shop.history(id)).containsExactly("payment.authorized", "payment.expired");
        other.get(others).is(200, "{status: 'authorized'}");
    }

    @Test
    void aDelayedCaptureHappensByItselfUnlessTheMerchantActsFirst() {
        String left = shop.pay("{capture_after_seconds: 3600}")
                .is(201, "{status: 'authorized'}")
                .id();
        String canceled = shop.pay("{capture_after_seconds: 3600}").id();
        String early = shop.pay("{capture_after_seconds: 3600}").id();
        shop.cancel(canceled).is(200);
        shop.capture(early, "{amount: 1000}").is(200);

        // Past the hold's expiry too: the capture fell due first.
        shop.advance(Duration.ofDays(8));

        shop.awaitPayment(left, "{status: 'captured', amount_captured: 9000}");
        shop.get(canceled).is(200, "{status: 'canceled'}");
        shop.assertBalance(10_000, 10_000);
    }

    @Test
    void aClockThatJumpsFailsNoPaymentThatIsInFlight() {
        List<List<String>> statuses = concurrently(
                4,
                i -> Stream.generate(
                                () -> i == 0 ? shop.api().post("/v1/test/clock", "{advance_seconds: 60}") : shop.pay())
                        .limit(40)
                        .map(answer -> answer.body().path("status").asText())
                        .toList());

        assertThat(statuses.subList(1, 4)).allSatisfy(sales -> assertThat(sales).containsOnly("captured"));
    }

    @Test
    void twentyCapturesForOneMerchantAtOnceAllPost() {
        List<String> holds = Stream.generate(shop::hold).limit(20).toList();

        concurrently(20, i -> shop.capture(holds.get(i), "{}"))
                .forEach(response -> response.is(200, "{status: 'captured'}"));

        shop.assertBalance(180_000, 180_000);
    }

    @Test
    void twentyRefundsOfOnePaymentAtOnceAllPost() {
        String id = shop.pay().id();

        concurrently(20, i -> shop.refund(id, "{amount: 450}"))
                .forEach(response -> response.is(201, "{status: 'succeeded'}"));

        shop.get(id).is(200, "{status: 'refunded'}");
        assertThat(shop.get(id).each("/events", "sequence"))
                .isEqualTo(
                        IntStream.rangeClosed(1, 21).mapToObj(Integer::toString).toList());
        shop.assertBalance(0, 0);
    }

    @Test
    void aLiveKeyCannotReachTheSandbox() {
        shop.live().post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}")).isError(400, "no_rail_available");
        shop.live().post("/v1/test/clock", "{advance_seconds: 1}").isError(403, "test_mode_only");
        shop.live().get(Shop.PAYMENTS).is(200, "{data: []}");
    }

    @Test
    void theTestClockLeavesLiveModeAlone() {
        FakeBank.Order order = TestGateway.shared().bank.order();
        String live = shop.live()
                .post(
                        Shop.PAYMENTS,
                        Shop.payment(
                                Shop.APPROVED,
                                "{currency: ?, reference: ?, capture_method: 'manual'}",
                                FakeBankRail.INQUIRES,
                                order.reference))
                .id();
        String test = shop.hold();

        shop.advance(Duration.ofDays(8));

        shop.awaitPayment(test, "{status: 'expired'}");
        shop.api().get("/v1/test/clock").is(200, "{offset_seconds: 691200}");
        shop.live().post("/v1/payments/" + live + "/capture").is(200, "{status: 'captured', livemode: true}");
    }
}

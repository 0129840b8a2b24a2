package io.sarraf.risk;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskTest {
    private static final String DECLINED = "4000000000000002";
    private static final String BLOCKS = "/v1/risk/blocks";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void aPlainPaymentScoresNothingAndTheFraudCardIsDeclinedWithItsReason() {
        shop.pay().is(201, "{risk: {score: 0, verdict: 'allow', reasons: []}}");
        shop.payWith("4000000000000259")
                .is(
                        201,
                        "{status: 'failed', failure: {code: 'fraud_rejected'}, risk: {score: 85, reasons: [{rule: 'test_card', points: 85}]}}");
    }

    @Test
    void burstsAreCountedInLiveModeAndNotInTestMode() {
        Stream.generate(() -> shop.payWith(DECLINED))
                .limit(8)
                .forEach(answer -> answer.is(201, "{failure: {code: 'bank_declined'}, risk: {score: 0}}"));

        shop.live().get("/v1/risk/settings").is(200, "{burst_rules: true, challenge_above: 50, decline_above: 70}");
    }

    @Test
    void declinesOfOneCardLeadToAChallengeThenARefusalAndAreForgottenAfterAnHour() {
        set("{burst_rules: true}");

        assertThat(Stream.generate(() -> shop.payWith(DECLINED))
                        .limit(6)
                        .map(answer -> answer.text("/risk/verdict") + " " + answer.text("/failure/code")))
                .containsExactly(
                        "allow bank_declined",
                        "allow bank_declined",
                        "allow bank_declined",
                        "challenge bank_declined",
                        "challenge bank_declined",
                        "decline fraud_rejected");
        shop.pay().is(201, "{risk: {score: 0}}");
        shop.advance(Duration.ofHours(1));
        shop.payWith(DECLINED).is(201, "{risk: {score: 0}}");
        assertThat(gateway.database.sql("select subject from risk_declines where merchant_id = ?", shop.id()))
                .hasSize(1);
    }

    @Test
    void manyCardsTriedFromOneAddressAndEmailAddUp() {
        set("{burst_rules: true}");
        List.of(DECLINED, "4000000000009995", "4000000000000069", "4000000000000127", "4000000000000119")
                .forEach(card -> shop.api()
                        .post(
                                Shop.PAYMENTS,
                                Shop.payment(
                                        card,
                                        "{customer_ip: ?, customer_email: 'Tester@example.com'}",
                                        "2001:db8:1:2::" + card.substring(12))));

        shop.pay("{customer_ip: '2001:db8:1:2::1', customer_email: 'tester@example.com'}")
                .is(
                        201,
                        "{status: 'requires_action', risk: {score: 60, reasons: [{rule: 'email_declines', points: 30}, {rule: 'ip_declines', points: 30}]}}");
        shop.pay("{customer_ip: '2001:db8:1:3::1'}").is(201, "{status: 'captured'}");
    }

    @Test
    void theMerchantSetsTheThresholds() {
        shop.pay("{amount: 999999999999}").is(201, "{status: 'captured', risk: {score: 45}}");
        set("{challenge_above: 20, decline_above: 40, large_amounts: {MAD: 8000}}");

        shop.pay("{amount: 8000}").is(201, "{status: 'captured'}");
        Response challenged = shop.pay("{amount: 8001}")
                .is(
                        201,
                        "{next_action: {type: 'redirect_to_3ds'}, risk: {score: 25, reasons: [{rule: 'large_amount'}]}}");
        shop.complete(challenged.id(), "approve")
                .is(200, "{status: 'captured', payment_method: {three_d_secure: 'challenge'}}");
        shop.pay("{amount: 80001}").is(201, "{failure: {code: 'fraud_rejected'}}");
        shop.live().get("/v1/risk/settings").is(200, "{challenge_above: 50}");
    }

    @Test
    void aDemandedChallengeFailsOnARailThatHasNone() {
        FakeBank.Order order = gateway.bank.order();
        set("{challenge_above: -1}");

        shop.pay("{currency: ?, reference: ?}", FakeBankRail.INQUIRES, order.reference)
                .is(201, "{status: 'failed', failure: {code: 'authentication_failed'}}");

        assertThat(order.received()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"card,", "bin, 424242", "email, BAD@example.com", "ip, 203.0.113.9"})
    void whatIsBlockedNeverReachesTheBankWhateverTheThresholds(String type, String value) {
        FakeBank.Order order = gateway.bank.order();
        Supplier<Response> pay = () -> shop.pay(
                "{currency: ?, reference: ?, customer_email: 'bad@example.com', customer_ip: '203.0.113.9'}",
                FakeBankRail.INQUIRES,
                order.reference);
        set("{decline_above: 100}");
        String block = shop.api()
                .post(
                        BLOCKS,
                        "{type: ?, value: ?}",
                        type,
                        value != null ? value : shop.pay().text("/payment_method/fingerprint"))
                .is(201)
                .id();

        pay.get()
                .is(
                        201,
                        "{failure: {code: 'fraud_rejected'}, risk: {score: 100, reasons: [{rule: ?}]}}",
                        "blocked_" + type);
        assertThat(order.received()).isEmpty();

        shop.api().send("DELETE", BLOCKS + "/" + block, new byte[0]).is(200);
        pay.get().is(201, "{status: 'captured'}");
        shop.api().get(BLOCKS).is(200, "{data: []}");
    }

    @Test
    void theCheckoutJudgesThePayersOwnAddress() throws Exception {
        shop.api().post(BLOCKS, "{type: 'ip', value: '203.0.113.10'}");
        Response payment = shop.checkout("{}");

        Api.HTTP.send(
                HttpRequest.newBuilder(URI.create(payment.text("/checkout_url")))
                        .header("X-Forwarded-For", "203.0.113.10")
                        .POST(HttpRequest.BodyPublishers.ofString("do=pay&method=qr_code&form=a"))
                        .build(),
                HttpResponse.BodyHandlers.discarding());

        shop.get(payment.id()).is(200, "{status: 'pending', risk: {reasons: [{rule: 'blocked_ip'}]}}");
    }

    @Test
    void aFingerprintMeansNothingToAnotherMerchantAndACardNumberIsNotOne() {
        assertThat(shop.pay().text("/payment_method/fingerprint"))
                .isEqualTo(shop.pay().text("/payment_method/fingerprint"))
                .isNotEqualTo(gateway.newShop().pay().text("/payment_method/fingerprint"));
        shop.api().post(BLOCKS, "{type: 'card', value: ?}", Shop.APPROVED).isInvalid("value");
    }

    private void set(String settings) {
        shop.api().send("PATCH", "/v1/risk/settings", json(settings)).is(200);
    }
}

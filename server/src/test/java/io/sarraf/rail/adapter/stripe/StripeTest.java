package io.sarraf.rail.adapter.stripe;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.secret.Secret;
import io.sarraf.rail.simulator.FakeStripe;
import io.sarraf.rail.simulator.NpmValidators;
import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.rail.simulator.RailSimulator.Fault;
import io.sarraf.testing.Api;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.webhook.Signatures;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripeTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final FakeStripe stripe = new FakeStripe();
    private final Response rail =
            RailFixture.add(gateway, shop, "stripe", stripe.config(RailFixture.LONG_TIMEOUT_MS), "{}");

    @AfterEach
    void everyRequestFitsStripesDescription() {
        stripe.close();
        assertThat(stripe.complaints).isEmpty();
    }

    @Test
    void aChallengeChargesOnlyWhenThePayerIsBackAndNeverForATabThatWasGivenUp() {
        Response passed = shop.payWith(FakeStripe.CHALLENGED)
                .is(201, "{status: 'requires_action', next_action: {type: 'redirect_to_3ds'}}");
        String back = stripe.challenge(passed.text("/next_action/redirect_url"), true);
        assertThat(stripe.taken()).isZero();
        concurrently(2, twice -> HtmlPage.open(back));
        shop.get(passed.id())
                .is(200, "{status: 'captured', payment_method: {three_d_secure: 'challenge', auth_code: 'A1B2C3'}}");

        Response failed = shop.pay("{require_3ds: true}");
        HtmlPage.open(stripe.challenge(failed.text("/next_action/redirect_url"), false));
        shop.get(failed.id()).is(200, "{status: 'failed', failure: {code: 'authentication_failed'}}");

        HtmlPage checkout = HtmlPage.checkout(shop.checkout("{}"));
        String issuer = checkout.card(FakeStripe.CHALLENGED).externalRedirect();
        checkout.card(Shop.APPROVED);
        HtmlPage.open(stripe.challenge(issuer, true)).shows("Already paid");
        assertThat(stripe.taken()).isEqualTo(18_000);
    }

    @Test
    void anOutsideResultIsImported() {
        shop.pay("{three_d_secure: {eci: '05', cavv: 'AAABBEg0VhI0VniQEjRWAAAAAAA=', ds_transaction_id: 'ds-1'}}")
                .is(201, "{status: 'captured', payment_method: {three_d_secure: 'external'}}");

        Response.assertContains(
                stripe.received("/confirm").getFirst().at("/payment_method_options/card/three_d_secure"),
                json("{electronic_commerce_indicator: '05', transaction_id: 'ds-1'}"));
    }

    @Test
    void aSavedCardIsChargedOffSessionWhereItWasSavedWithoutItsNumber() {
        List<String> cards = List.of(
                shop.save(Shop.APPROVED),
                shop.pay("{save_payment_method: true}").text("/payment_method/id"));
        try (var preferred = new FakeStripe()) {
            RailFixture.add(gateway, shop, "stripe", preferred.config(RailFixture.LONG_TIMEOUT_MS), "{priority: 1}");

            cards.forEach(card -> shop.api()
                    .post(
                            Shop.PAYMENTS,
                            "{amount: 100, currency: 'MAD', payment_method_id: ?, off_session: true}",
                            card)
                    .is(201, "{status: 'captured'}"));

            assertThat(preferred.received).isEmpty();
            assertThat(stripe.received("/payment_methods")).hasSize(2);
            assertThat(stripe.received("/confirm").getLast().path("off_session").asText())
                    .isEqualTo("true");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "USD, 1005, 1005",
        "JPY, 1005, 1005",
        "ISK, 1005, 100500",
        "UGX, 1005, 100500",
        "HUF, 1005, 1005",
        "MGA, 1000, 10",
        "KWD, 12340, 12340"
    })
    void amountsAreInStripesUnits(String currency, long amount, long sent) {
        shop.pay("{amount: ?, currency: ?}", amount, currency).is(201, "{status: 'captured'}");

        assertThat(stripe.taken()).isEqualTo(sent);
    }

    @Test
    void aStepThatStripeCannotTakeIsRefusedAndNotRounded() {
        gateway.admin
                .post(
                        "/admin/v1/merchants/" + shop.id() + "/rails",
                        "{type: 'stripe', mode: 'live', config: ?}",
                        stripe.config(RailFixture.LONG_TIMEOUT_MS))
                .is(201);
        assertThat(shop.live()
                        .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{amount: 12345, currency: 'KWD'}"))
                        .isError(400, "no_rail_available")
                        .text("/error/message"))
                .contains("steps of 10");

        shop.live()
                .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{currency: 'LYD'}"))
                .isError(400, "no_rail_available");
        String id = shop.pay("{amount: 12340, currency: 'KWD', capture_method: 'manual'}")
                .id();
        shop.capture(id, "{amount: 12335}").isInvalid("amount");
        shop.capture(id, "{}");
        shop.refund(id, "{amount: 5}").isInvalid("amount");
        assertThat(stripe.taken()).isEqualTo(12_340);
    }

    @ParameterizedTest
    @CsvSource({"LOSE_ANSWER, captured, 9000", "LOSE_REQUEST, failed, 0"})
    void a500IsUnknownUntilTheIntentIsReadOrCanceled(Fault fault, String status, long taken) {
        stripe.failsWith500 = true;
        stripe.next(fault);

        String id = shop.pay().is(201, "{status: 'processing'}").id();
        shop.advance(Duration.ofMinutes(2));

        shop.awaitPayment(id, "{status: '" + status + "'}");
        assertThat(stripe.taken()).isEqualTo(taken);
        assertThat(stripe.received("/confirm")).hasSize(1);
        assertThat(stripe.received("/cancel")).hasSize(taken == 0 ? 1 : 0);
    }

    @Test
    void aSignedWebhookCausesAnInquiryAndAnyOtherIsRefused() {
        String id = shop.pay().id();
        stripe.refundStatus = "pending";
        ObjectNode refund = stripe.object(
                shop.refund(id, "{}").is(201, "{status: 'pending'}").text("/rail_reference"));
        String event = json(
                        "{type: 'refund.updated', data: {object: ?}}",
                        refund.deepCopy().put("status", "succeeded"))
                .toString();
        long now = Instant.now().getEpochSecond();

        assertThat(List.of(
                        notify(event, "whsec_other", now),
                        notify(event, FakeStripe.WEBHOOK_SECRET, now - 600),
                        notify(event, FakeStripe.WEBHOOK_SECRET, now)))
                .containsExactly(400, 400, 200);
        shop.get(id).is(200, "{amount_refunded: 0}");
        assertThat(notify(
                        "{\"data\": {\"object\": {\"metadata\": {\"sarraf_operation\": \"x\"}}}}",
                        FakeStripe.WEBHOOK_SECRET,
                        now))
                .isEqualTo(200);

        refund.put("status", "succeeded");
        notify(event, FakeStripe.WEBHOOK_SECRET, now);
        shop.get(id).is(200, "{status: 'refunded'}");
    }

    @Test
    void aDisputeIsOpenedOnceAndClosedEvenIfItsEndIsReceivedFirst() {
        String id = shop.pay("{currency: 'ISK'}").id();
        String event =
                "{data: {object: {object: 'dispute', id: 'du_1', payment_intent: ?, amount: 400000, currency: 'isk', reason: 'fraudulent', status: ?}}}";
        String intent = shop.get(id).text("/operations/0/rail_reference");

        for (String status : List.of("warning_needs_response", "lost", "needs_response", "lost")) {
            assertThat(notify(
                            json(event, intent, status).toString(),
                            FakeStripe.WEBHOOK_SECRET,
                            Instant.now().getEpochSecond()))
                    .isEqualTo(200);
        }

        shop.get(id).is(200, "{disputes: [{status: 'lost', amount: 4000, rail_reference: 'du_1'}]}");
        shop.assertBalance(5000, 0);
    }

    @Test
    void aLostDisputeThatIsWonLaterIsCreditedWhateverIsRepeated() {
        String id = shop.pay().id();
        String event =
                "{data: {object: {object: 'dispute', id: 'du_1', payment_intent: ?, amount: 9000, currency: 'mad', status: ?}}}";
        String intent = shop.get(id).text("/operations/0/rail_reference");

        for (String status : List.of("lost", "won", "lost", "won")) {
            assertThat(notify(
                            json(event, intent, status).toString(),
                            FakeStripe.WEBHOOK_SECRET,
                            Instant.now().getEpochSecond()))
                    .isEqualTo(200);
        }

        shop.get(id).is(200, "{disputes: [{status: 'won', amount_debited: 0}]}");
        shop.assertBalance(9000, 0);
    }

    @Test
    void theValidatorRefusesWhatStripeWould() {
        assertThat(Stream.of(
                                "amount=100&currency=usd",
                                "amount=1.5&currency=usd",
                                "amount=100&currency=usd&captur_method=manual")
                        .map(form -> NpmValidators.ask(json(
                                        "{ask: 'stripe', method: 'POST', path: '/v1/payment_intents', form: ?}", form))
                                .has("error")))
                .containsExactly(false, true, true);
    }

    @Test
    void aDisputeForMoreThanTheChargeIsBookedAsFarAsTheCharge() {
        String id = shop.pay().id();
        String event =
                "{data: {object: {object: 'dispute', id: 'du_1', payment_intent: ?, amount: 9100, currency: 'mad', status: ?}}}";
        for (String status : List.of("needs_response", "lost")) {
            assertThat(notify(
                            json(event, shop.get(id).text("/operations/0/rail_reference"), status)
                                    .toString(),
                            FakeStripe.WEBHOOK_SECRET,
                            Instant.now().getEpochSecond()))
                    .isEqualTo(200);
        }

        shop.get(id).is(200, "{disputes: [{status: 'lost', amount: 9000}]}");
    }

    @Test
    void theDashboardGivesAnAmountsStepInMajorUnits() {
        DashboardUser.join(gateway, shop.id(), "manager")
                .open("/dashboard/" + shop.id() + "/test/payments/"
                        + shop.pay("{currency: 'KWD'}").id())
                .submit("Refund", "amount", "1.001")
                .is(400, "multiple of 0.010 KWD");
    }

    @Test
    void aPaymentIsKnownByTheIntentThatWasConfirmedWhateverIdTheAnswerGives() {
        stripe.answering(answer -> (answer.path("status").asText().equals("succeeded")
                        ? answer.<ObjectNode>deepCopy().put("id", "garbled")
                        : answer)
                .toString()
                .getBytes(UTF_8));

        shop.refund(shop.pay().is(201, "{status: 'captured'}").id(), "{}").is(201, "{status: 'succeeded'}");
    }

    private int notify(String body, String secret, long time) {
        var request = HttpRequest.newBuilder(URI.create(rail.text("/webhook_url")))
                .header(
                        "Stripe-Signature",
                        "t=" + time + ",v1=00,v1=" + Signatures.hex(new Secret(secret), time + "." + body))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return Testing.unchecked(() -> Api.HTTP.send(request.build(), HttpResponse.BodyHandlers.discarding()))
                .statusCode();
    }
}

package io.sarraf.web.checkout;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checkout as plain forms, with the awkward things that payers do. */
class CardCheckoutTest {
    private static final String CHALLENGE = "4000000000003220";
    private static final String DECLINED = "4000000000009995";
    private static final String RETURN_URL = "https://shop.example/r?cart=7&n=a%26b#/done";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void aDemandedChallengeThatFailsEndsAtTheErrorUrl() {
        Response direct = shop.pay(
                        "{require_3ds: true, return_url: 'https://shop.example/', cancel_url: 'https://shop.example/c', error_url: 'https://shop.example/e'}")
                .is(201, "{status: 'requires_action', error_url: 'https://shop.example/e'}");

        HtmlPage failed = HtmlPage.open(direct.text("/next_action/redirect_url"))
                .code("000000")
                .code("000000")
                .code("000000");

        assertThat(failed.externalRedirect())
                .isEqualTo("https://shop.example/e?payment_id=" + direct.id() + "&status=failed");
    }

    private final Response payment = shop.checkout("{return_url: ?}", RETURN_URL);
    private final String id = payment.id();

    @Test
    void aPayerPaysAndGoesBackWithTheMerchantsQueryAndFragmentIntact() {
        payment.is(201, "{status: 'pending', payment_method: null}");

        HtmlPage receipt = HtmlPage.checkout(payment)
                .shows("Atlas Books", "90.00 MAD", "Time left")
                .card(Shop.APPROVED)
                .shows("Payment successful", "Visa •••• 4242", id);

        assertThat(receipt.href("Return to Atlas Books"))
                .isEqualTo("https://shop.example/r?cart=7&n=a%26b&payment_id=" + id + "&status=captured#/done");
        assertThat(shop.history(id)).containsExactly("payment.created", "payment.completed");
        assertThat(shop.api().get("/v1/events").http().body()).doesNotContain(payment.text("/client_secret"));
    }

    @Test
    void aDeclineGivesAdviceAndTheSeventhEndsThePayment() {
        HtmlPage tab = HtmlPage.checkout(payment);
        for (int declines = 1; declines < 7; declines++) {
            tab = tab.card(DECLINED).shows("There is not enough money");
            shop.get(id).is(200, "{status: 'pending', failure: {code: 'insufficient_funds'}}");
        }

        tab.card(DECLINED).shows("Payment failed", "No money has been taken");
        tab.card(Shop.APPROVED).shows("Payment failed");
        assertThat(shop.history(id)).hasSize(8).endsWith("payment.attempt_failed", "payment.failed");
    }

    @Test
    void thePayerIsNotToldThatTheyLookLikeAFraudster() {
        assertThat(HtmlPage.checkout(payment)
                        .card("4000000000000259")
                        .shows("was declined")
                        .html())
                .doesNotContainIgnoringCase("fraud");
    }

    @Test
    void aFormSentTwentyTimesAtOnceMakesOneAttempt() {
        HtmlPage form = HtmlPage.checkout(payment);

        concurrently(20, i -> form.card(DECLINED));
        concurrently(20, i -> form.card(Shop.APPROVED));

        shop.get(id).is(200, "{status: 'captured', operations: [{status: 'failed'}, {status: 'succeeded'}]}");
    }

    @Test
    void tenTabsPayingAtOnceMakeOneCharge() {
        List<HtmlPage> tabs =
                Stream.generate(() -> HtmlPage.checkout(payment)).limit(10).toList();

        concurrently(10, i -> tabs.get(i).card(Shop.APPROVED));

        shop.get(id).is(200, "{status: 'captured', operations: [{}]}");
    }

    @Test
    void oneTabReachesTheChallengeAnotherPaysAndTheFirstIsToldSo() {
        HtmlPage challenge = HtmlPage.checkout(payment).card(CHALLENGE).shows("Confirm that it is you");

        HtmlPage.checkout(payment)
                .shows("You have started to confirm")
                .card(Shop.APPROVED)
                .shows("Payment successful");
        challenge.code("123456").shows("Already paid");

        shop.get(id).is(200, "{operations: [{status: 'abandoned'}, {status: 'succeeded'}]}");
        shop.api().get("/v1/ledger/entries").is(200, "{data: [{kind: 'capture'}]}");
    }

    @Test
    void goingBackAfterTheChallengeAndSendingEitherFormAgainShowsTheReceipt() {
        HtmlPage form = HtmlPage.checkout(payment);
        HtmlPage challenge = form.card(CHALLENGE);
        challenge.code("١٢٣٤٥٦").shows("Payment successful");
        List<String> version = gateway.database.sql("select version from payments where id = ?", id);

        challenge.code("123456").shows("Payment successful");
        challenge.reload().shows("Payment successful");
        form.card(CHALLENGE).shows("Payment successful");

        assertThat(gateway.database.sql("select version from payments where id = ?", id))
                .as("no call is made without a commit")
                .isEqualTo(version);
        shop.get(id).is(200, "{payment_method: {three_d_secure: 'challenge'}, operations: [{}]}");
    }

    @Test
    void comingBackWithoutPassingTheChallengePaysNothing() {
        HtmlPage.checkout(payment).card(CHALLENGE);

        HtmlPage.open(payment.text("/checkout_url") + "/return/" + shop.get(id).text("/operations/0/id")
                        + "?result=success")
                .shows("You have started to confirm");

        shop.get(id).is(200, "{status: 'requires_action'}");
    }

    @Test
    void threeWrongCodesEndTheAttemptAndThePayerMayTryAnotherCard() {
        HtmlPage.checkout(payment)
                .card(CHALLENGE)
                .code("111111")
                .shows("Tries left: 2")
                .code("12")
                .shows("Enter all 6 digits")
                .code("111111")
                .shows("Tries left: 1")
                .code("111111")
                .shows("could not confirm that it was you")
                .card("4000000000003055")
                .shows("Payment successful");

        shop.get(id)
                .is(
                        200,
                        "{payment_method: {three_d_secure: 'frictionless'}, operations: [{failure: {code: 'authentication_failed'}}, {}]}");
    }

    @Test
    void theFirstAttemptsDeclineComingAgainLeavesItPaid() {
        HtmlPage.checkout(payment).card(DECLINED).card(Shop.APPROVED);

        gateway.node
                .services()
                .payments()
                .recordOutcome(
                        new Tenant(shop.id(), Mode.TEST),
                        shop.get(id).text("/operations/0/id"),
                        new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, "05")));

        shop.get(id).is(200, "{status: 'captured', failure: null, events: [{}, {}, {type: 'payment.completed'}]}");
    }

    @Test
    void whileTheOutcomeIsUnknownThePayerCanNeitherPayAgainNorCancel() {
        FakeBank.Order order = gateway.bank.order().on(OperationKind.SALE, FakeBank.Behaviour.LOSE_ANSWER);
        Response silent = shop.checkout("{currency: ?, reference: ?}", FakeBankRail.CAN_DO_NOTHING, order.reference);
        HtmlPage other = HtmlPage.checkout(silent);

        HtmlPage.checkout(silent).card(Shop.APPROVED).shows("Confirming your payment", "do not pay again");
        other.card("5555555555554444").shows("Confirming your payment");
        other.submit("do", "cancel").shows("Confirming your payment");

        assertThat(order.received()).containsExactly("sale");
    }

    @Test
    void thePayerCanCancelButCannotReleaseAHold() {
        Response held = shop.checkout("{capture_method: 'manual', cancel_url: 'https://shop.example/cart'}");
        Response dropped = shop.checkout("{cancel_url: 'https://shop.example/cart'}");
        HtmlPage form = HtmlPage.checkout(held);
        assertThat(form.text()).as("only a card can hold").doesNotContain("QR code");

        assertThat(HtmlPage.checkout(dropped).submit("do", "cancel").externalRedirect())
                .isEqualTo("https://shop.example/cart?payment_id=" + dropped.id() + "&status=canceled");
        form.card(Shop.APPROVED).shows("Payment authorized");
        form.submit("do", "cancel");

        shop.get(held.id()).is(200, "{status: 'authorized'}");
    }

    @Test
    void anUnpaidCheckoutExpiresAndThenTakesNoPayment() {
        HtmlPage form = HtmlPage.checkout(payment);

        shop.advance(Duration.ofHours(1));
        form.card(Shop.APPROVED).shows("This payment has expired");

        shop.awaitPayment(id, "{status: 'expired', failure: {code: 'session_timeout'}, operations: []}");
    }

    @ParameterizedTest
    @CsvSource({
        "٤٢٤٢ ٤٢٤٢ ٤٢٤٢ ٤٢٤٢, ١٢/٦٠, ١٢٣",
        "۴۲۴۲-۴۲۴۲-۴۲۴۲-۴۲۴۲, ۱۲ - ۲۰۶۰, ۱۲۳",
        "\u200f4242424242424242\u200e, \u200e12 / 60, 123",
        "4242424242424242, 1260, 123"
    })
    void aCardIsReadAsPeopleTypeIt(String number, String expiry, String cvc) {
        HtmlPage.checkout(payment)
                .submit("number", number, "expiry", expiry, "cvc", cvc)
                .shows("Payment successful");

        shop.get(id).is(200, "{payment_method: {card: {exp_month: 12, exp_year: 2060}}}");
    }

    @Test
    void aMistakeIsShownAtItsFieldAndCostsNoAttempt() {
        HtmlPage again = HtmlPage.checkout(payment)
                .submit("number", "4242424242424241", "expiry", "01/20", "cvc", "7", "name", "Card Holder")
                .shows("Check the card number", "This card has expired", "3 or 4 digits");

        assertThat(again.html())
                .contains("value=\"Card Holder\"", "value=\"01/20\"")
                .doesNotContain("4242424242424241");
        shop.get(id).is(200, "{operations: []}");
    }

    @Test
    void aDirectPaymentIsChallengedAndItsPayerSentStraightBack() {
        Response direct = shop.api()
                .post(Shop.PAYMENTS, Shop.payment(CHALLENGE, "{return_url: ?}", RETURN_URL))
                .is(201, "{status: 'requires_action', next_action: {type: 'redirect_to_3ds'}}");

        HtmlPage done = HtmlPage.open(direct.text("/next_action/redirect_url"))
                .shows("Atlas Books", "90.00 MAD")
                .code("123456");

        assertThat(done.externalRedirect())
                .isEqualTo(
                        "https://shop.example/r?cart=7&n=a%26b&payment_id=" + direct.id() + "&status=captured#/done");
        assertThat(shop.history(direct.id()))
                .containsExactly("payment.created", "payment.requires_action", "payment.completed");
    }

    @Test
    void aDirectPaymentCannotBePaidAgainThroughItsPage() {
        Response direct = shop.payWith(CHALLENGE);

        HtmlPage.checkout(direct)
                .submit("do", "pay", "method", "card", "number", Shop.APPROVED, "expiry", "12/60", "cvc", "737");
        HtmlPage.open(direct.text("/next_action/redirect_url"))
                .submit("do", "decline")
                .shows("Payment failed");

        shop.get(direct.id()).is(200, "{status: 'failed', operations: [{failure: {code: 'authentication_failed'}}]}");
    }

    @Test
    void anAbandonedChallengeCanBeCanceledExpiresByItselfAndThenPaysNothing() {
        Response canceled = shop.payWith(CHALLENGE);
        Response left = shop.payWith(CHALLENGE);
        List<HtmlPage> challenges = Stream.of(canceled, left)
                .map(direct -> HtmlPage.open(direct.text("/next_action/redirect_url")))
                .toList();

        shop.cancel(canceled.id()).is(200, "{status: 'canceled', next_action: null}");
        challenges.getFirst().code("123456").shows("Payment canceled");
        shop.advance(Duration.ofMinutes(16));
        shop.awaitPayment(left.id(), "{status: 'expired'}");
        challenges.getLast().code("123456").shows("This payment has expired");

        shop.assertNoMoneyMoved();
        assertThat(gateway.database.sql(
                        "select id from payments where merchant_id = ? and sealed_card is not null", shop.id()))
                .isEmpty();
    }

    @Test
    void anExternalAuthenticationSkipsTheChallenge() {
        shop.api()
                .post(
                        Shop.PAYMENTS,
                        Shop.payment(
                                CHALLENGE,
                                "{three_d_secure: {eci: '05', cavv: 'AAABBEg0VhI0VniQEjRWAAAAAAA=', ds_transaction_id: 'ds-1'}}"))
                .is(201, "{status: 'captured', payment_method: {three_d_secure: 'external'}, checkout_url: null}");
    }
}

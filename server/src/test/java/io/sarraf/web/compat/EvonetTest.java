package io.sarraf.web.compat;

import static io.sarraf.testing.Testing.concurrently;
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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EvonetTest {
    private static final String ALL = "/compat/evonet/payment";

    private final Shop shop = TestGateway.shared().newShop();
    private final Api api = shop.withHeaders(
            "Authorization",
            shop.api().key(),
            "KeyID",
            shop.id(),
            "SignType",
            "Key-based",
            "DateTime",
            "2025-07-09T11:18:00+08:00");
    private final WebhookReceiver receiver = new WebhookReceiver().answeringWithBody("SUCCESS");

    @AfterEach
    void close() {
        receiver.close();
    }

    @Test
    void theGuidesPaymentIsChallengedCapturedAndSendsAWebhook() {
        Response waiting =
                pay("p1", "4761360072118507", "{allowAuthentication: true}").is(200, """
            {result: {code: 'S0000'}, action: {type: 'threeDSRedirect', threeDSData: {method: 'GET'}}, authentication: {liabilityShift: false},
             payment: {status: 'verify_pending', transAmount: {currency: 'HKD', value: '100.00'}, merchantTransInfo: {merchantTransID: 'p1', merchantTransTime: '2025-07-09T11:18:00+08:00'}},
             paymentMethod: {card: {first6No: '476136', last4No: '8507', paymentBrand: 'Visa'}, isNetworkToken: false}}""");
        assertThat(waiting.header("DateTime")).isEqualTo("2025-07-09T11:18:00+08:00");

        assertThat(HtmlPage.open(waiting.text("/action/threeDSData/url"))
                        .code("123456")
                        .externalRedirect())
                .isEqualTo("https://shop.example/back?merchantTransID=p1");

        api.get(ALL + "/p1").is(200, "{payment: {status: 'captured'}, authentication: {liabilityShift: true}}");
        receiver.awaitDelivery("{eventCode: 'Payment', payment: {status: 'captured'}}");
        assertThat(receiver.deliveries).as("only final states").hasSize(1);
    }

    @Test
    void aHoldIsCapturedAndRefundedOnceForEachId() {
        pay("p1", Shop.APPROVED, "{captureAfterHours: null}").is(200, "{payment: {status: 'authorized'}}");

        on("p1", "capture", "c0", "100.01").is(409, "{result: {code: 'E0002', category: 'E'}}");
        on("p1", "capture", "c1", "80")
                .is(
                        200,
                        "{capture: {status: 'capture_successed', transAmount: {value: '80.00'}}, payment: {status: 'captured'}, metadata: 'of c1'}");
        on("p1", "capture", "c1", "80").is(409, "{result: {code: 'C0009'}}");
        assertThat(concurrently(8, i -> on("p1", "refund", "r1", "10").text("/result/code")))
                .containsOnlyOnce("S0000")
                .containsOnly("S0000", "C0009");
        on("p1", "refund", "p1", "10").is(409, "{result: {code: 'C0009'}}");
        on("c1", "refund", "r2", "10").is(404, "{result: {code: 'C0004'}}");

        receiver.awaitDelivery("{eventCode: 'Payment', payment: {status: 'authorized'}}");
        receiver.awaitDelivery(
                "{eventCode: 'Capture', capture: {status: 'capture_successed', merchantTransInfo: {merchantTransID: 'c1'}}}");
        receiver.awaitDelivery(
                "{eventCode: 'Refund', refund: {status: 'refund_successed', merchantTransInfo: {merchantTransID: 'r1'}}, metadata: 'of r1'}");
        shop.assertBalance(7000, 7000);
        api.get(ALL + "/r1").is(200, "{refund: {status: 'refund_successed', transAmount: {value: '10.00'}}}");
    }

    @Test
    void aHoldIsCancelledOrCapturedByTheClock() {
        pay("p1", Shop.APPROVED, "{captureAfterHours: '2'}").is(200, "{payment: {status: 'authorized'}}");
        pay("p2", Shop.APPROVED, "{captureAfterHours: '2'}");
        on("p2", "cancel", "x1", "100")
                .is(200, "{cancel: {status: 'cancel_successed'}, payment: {status: 'cancelled'}}");

        shop.advance(Duration.ofHours(3));

        receiver.awaitDelivery("{eventCode: 'Cancel', cancel: {merchantTransInfo: {merchantTransID: 'x1'}}}");
        receiver.awaitDelivery(
                "{eventCode: 'Payment', payment: {status: 'captured', merchantTransInfo: {merchantTransID: 'p1'}}}");
        shop.assertBalance(10_000, 10_000);
    }

    @Test
    void anIdPaysOnceAndARepeatWithItsKeyIsReplayed() {
        assertThat(concurrently(8, i -> pay("p1", Shop.APPROVED, "{}").text("/result/code")))
                .containsOnlyOnce("S0000")
                .containsOnly("S0000", "C0009");
        Response first = api.idempotent("k").post(ALL, payment("p2", Shop.APPROVED, "{}"));

        api.idempotent("k")
                .post(ALL, payment("p2", Shop.APPROVED, "{}"))
                .is(200, first.http().body());
        shop.assertBalance(20_000, 20_000);
    }

    @Test
    void aRepeatWaitsForTheFirstAnswerRatherThanReadAsAFailure() {
        assertThat(concurrently(
                        4,
                        i -> api.idempotent("k")
                                .post(ALL, payment("p1", "4000000000006801", "{}"))
                                .text("/result/code")))
                .containsOnly("S0000");
        assertThat(shop.paymentIds()).hasSize(1);
    }

    @Test
    void aTokenFromTheFirstPaymentPaysTheNext() {
        ObjectNode first = payment(null, Shop.APPROVED, "{}");
        first.withObject("/paymentMethod/card").put("tokenize", true).put("userReference", "buyer 7");
        String token = api.post(ALL, first)
                .is(
                        200,
                        "{paymentMethod: {paymentMethodVariant: 'Recurring', token: {status: 'enabled', userReference: 'buyer 7'}}}")
                .text("/paymentMethod/token/value");
        String again =
                "{allowAuthentication: true, paymentMethod: {type: 'token', token: {value: ?}, recurringProcessingModel: ?}}";

        pay("p2", "", again, token, "Subscription").is(200, "{payment: {status: 'captured'}}");
        pay("p3", "", again, token, "COF").is(200, "{payment: {status: 'verify_pending'}}");
        pay("p4", "", again, "pmt_0", "Subscription").is(404, "{result: {code: 'C0008'}}");
        shop.api().get(Shop.PAYMENTS + "?reference=p2").is(200, "{data: [{off_session_type: 'subscription'}]}");
    }

    @Test
    void aWalletRedirectsAndDeclinesHaveNoSuccessCode() {
        Response wallet = pay(
                        "p1",
                        "",
                        "{captureAfterHours: null, paymentMethod: {type: 'e-wallet', 'e-wallet': {paymentBrand: 'Merpay'}}}")
                .is(200, "{action: {type: 'redirectUser'}, payment: {status: 'auth_pending'}}");
        HtmlPage.open(wallet.text("/action/redirectData/url")).submit("do", "approve");
        receiver.awaitDelivery(
                "{eventCode: 'Payment', payment: {status: 'captured'}, paymentMethod: {'e-wallet': {paymentBrand: 'Merpay'}}}");

        pay("p2", "4000000000009995", "{}")
                .is(
                        200,
                        "{result: {code: 'D0001', category: 'S'}, payment: {status: 'declined', pspFailureCode: '51'}}");
        HtmlPage.open(pay("p3", Shop.APPROVED, "{allowAuthentication: true}").text("/action/threeDSData/url"))
                .code("000000")
                .code("000000")
                .code("000000");
        receiver.awaitDelivery("{payment: {status: 'verify_declined'}}");
        pay("p4", Shop.APPROVED, "{allowAuthentication: true, returnURL: null}")
                .is(400, "{result: {code: 'V0001', category: 'N'}}");
        pay("p5", Shop.APPROVED, "{authenticationOnly: true}").is(400, "{result: {code: 'B0011'}}");
        api.with("KeyID", "mer_other").get(ALL + "/p1").is(401, "{result: {code: 'C0001'}}");
    }

    @Test
    void onlyTheWordSuccessAcknowledges() {
        receiver.answeringWithBody("OK");

        pay("p1", Shop.APPROVED, "{}");

        assertThat(shop.retryWaits())
                .extracting(Duration::toSeconds)
                .containsExactly(15L, 15L, 30L, 180L, 1800L, 1800L, 1800L, 1800L, 3600L);
        receiver.answeringWithBody("SUCCESS\n");
        pay("p2", Shop.APPROVED, "{}");
        assertThat(shop.retryWaits()).isEmpty();
    }

    private Response pay(String id, String number, String changes, Object... values) {
        return api.post(ALL, payment(id, number, changes, values));
    }

    private ObjectNode payment(String id, String number, String changes, Object... values) {
        return json("""
            {merchantTransInfo: {merchantTransID: ?, merchantTransTime: '2025-07-09T11:18:00+08:00'}, transAmount: {currency: 'HKD', value: '100'},
             paymentMethod: {type: 'card', card: {cardInfo: {cardNumber: ?, expiryDate: '0559'}}}, captureAfterHours: '0', returnURL: 'https://shop.example/back', webhook: ?}""", id, number, receiver.url()).setAll(json(changes, values));
    }

    private Response on(String payment, String action, String id, String value) {
        return api.post(
                ALL + "/" + payment + "/" + action,
                "{merchantTransInfo: {merchantTransID: ?}, transAmount: {currency: 'HKD', value: ?}, metadata: ?}",
                id,
                value,
                "of " + id);
    }
}

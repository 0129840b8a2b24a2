package io.sarraf.web.checkout;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.untilInTime;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.Node;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Npm;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** QR codes, redirects and transfers: the payer acts elsewhere, and the bank notifies us. */
class WaitingMethodsTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @ParameterizedTest
    @CsvSource({
        "qr_code, display_qr",
        "upi, display_qr",
        "open_banking, redirect",
        "wallet, redirect",
        "bank_transfer, bank_transfer",
        "bank_account, enter_otp"
    })
    void eachMethodWaitsForThePayerAndCanBeCompletedEitherWay(String method, String action) {
        String approved = direct(method, "INR")
                .is(
                        201,
                        "{status: 'requires_action', payment_method: {type: ?}, next_action: {type: ?}}",
                        method,
                        action)
                .id();
        String declined = direct(method, "INR").id();

        shop.complete(approved, "approve").is(200, "{status: 'captured', next_action: null}");
        shop.complete(approved, "decline").is(200, "{status: 'captured'}");
        shop.complete(declined, "decline").is(200, "{status: 'failed', failure: {code: 'bank_declined'}}");

        shop.assertBalance(12_345, 12_345);
        shop.refund(approved, "{}").is(201, "{status: 'succeeded'}");
    }

    @Test
    void completeSimulatesAPayerWhoHasNotYetChosen() {
        String id = shop.checkout("{}").id();

        shop.api()
                .idempotent("k")
                .post("/v1/test/payments/" + id + "/complete", "{outcome: 'decline'}")
                .is(200, "{status: 'pending'}");
        shop.api()
                .idempotent("k")
                .post("/v1/test/payments/" + id + "/complete", "{outcome: 'decline'}")
                .is(200);
        shop.complete(id, "approve").is(200, "{status: 'captured'}");

        shop.get(id).is(200, "{operations: [{}, {}]}");
    }

    @Test
    void onlyWhatARailOffersForTheCurrencyCanBeUsed() {
        assertThat(HtmlPage.checkout(shop.checkout("{}")).text())
                .contains("QR code")
                .doesNotContain("UPI");
        HtmlPage.checkout(shop.checkout("{currency: 'INR'}")).shows("UPI");

        shop.api()
                .post(Shop.PAYMENTS, "{amount: 1, currency: 'MAD', payment_method: {type: 'upi'}}")
                .isError(400, "no_rail_available");
        shop.api()
                .post(
                        Shop.PAYMENTS,
                        "{amount: 1, currency: 'MAD', capture_method: 'manual', payment_method: {type: 'qr_code'}}")
                .isInvalid("capture_method");
        shop.live().post(Shop.PAYMENTS, "{amount: 1, currency: 'MAD'}").isError(400, "no_rail_available");
        assertThat(HtmlPage.checkout(shop.live().post(Shop.PAYMENTS, "{amount: 1, currency: ?}", FakeBankRail.INQUIRES))
                        .shows("Card number")
                        .text())
                .doesNotContain("QR code", "Test");
    }

    @ParameterizedTest
    @CsvSource({"LYD, 12.345, 434", "KWD, 12.345, 414", "MAD, 123.45, 504", "JPY, 12345, 392"})
    void aQrCodeHasTheAmountInMajorUnits(String currency, String amount, String number) {
        JsonNode code = Npm.parseEmvQr(direct("qr_code", currency).text("/next_action/qr_payload"));

        assertThat(code.at("/54/data").asText()).isEqualTo(amount);
        assertThat(code.at("/53/data").asText()).startsWith(number);
    }

    @Test
    void anEmojiAcrossTheRailsLimitIsCutWholeAndReadBackUnchanged() {
        String description = "x".repeat(47) + "👩‍👩‍👧 & more";
        Shop named = gateway.newShop("{name: 'مكتبة الأطلس للكتب والق 📚 Café'}");

        Response upi = named.checkout("{currency: 'INR', description: ?, payment_method: {type: 'upi'}}", description);
        JsonNode code = Npm.parseEmvQr(
                named.checkout("{payment_method: {type: 'qr_code'}}").text("/next_action/qr_payload"));

        assertThat(upi.text("/next_action/qr_payload"))
                .startsWith("upi://pay?pa=")
                .endsWith("&tn=" + "x".repeat(47) + "&am=90.00&cu=INR");
        assertThat(code.at("/59/data").asText()).isEqualTo("Cafe");
        assertThat(code.path("64").toString()).contains("مكتبة الأطلس");
        named.complete(upi.id(), "approve").is(200, "{status: 'captured', description: ?}", description);
    }

    @Test
    void aQrThatIsPaidAfterItExpiredIsPostedReturnedAndReportedInAnEvent() {
        String id = direct("qr_code", "LYD").id();
        shop.advance(Duration.ofMinutes(16));
        shop.awaitPayment(id, "{status: 'expired', failure: {code: 'qr_expired'}}");

        shop.complete(id, "approve").is(200, "{status: 'expired', amount_captured: 0}");

        assertThat(shop.history(id)).endsWith("payment.expired", "payment.late_success_reversed");
        shop.api().get("/v1/ledger/entries").is(200, "{data: [{kind: 'late_money_returned'}, {kind: 'late_money'}]}");
        shop.api().get("/v1/balance").is(200, "{data: []}");
    }

    @Test
    void aPayerWhoseTransferMayBeOnItsWayIsNotToldThatNothingWasTaken() {
        Response payment = shop.checkout("{}");
        HtmlPage transfer = HtmlPage.open(payment.text("/checkout_url") + "?method=bank_transfer")
                .submit()
                .shows("IBAN");

        shop.advance(Duration.ofHours(2));

        shop.awaitPayment(payment.id(), "{status: 'expired'}");
        assertThat(transfer.reload().shows("If you have already sent the money").text())
                .doesNotContain("No money has been taken");
    }

    @Test
    void aQrThatIsPaidAfterThePayerSwitchedToACardIsReturned() {
        Response payment = shop.checkout("{}");
        HtmlPage receipt = HtmlPage.checkout(payment)
                .click("QR code")
                .submit()
                .shows("Scan with")
                .click("Card")
                .card(Shop.APPROVED);

        shop.complete(payment.id(), "approve").is(200, "{status: 'captured', payment_method: {type: 'card'}}");

        assertThat(shop.history(payment.id())).endsWith("payment.completed", "payment.late_success_reversed");
        receipt.reload().shows("being returned to you");
        shop.assertBalance(9000, 9000);
        gateway.assertAuditIsClean();
    }

    @Test
    void anExpiredQrAtCheckoutCanBeShownAgain() {
        Response payment = shop.checkout("{}");
        HtmlPage.checkout(payment).click("QR code").submit();

        shop.advance(Duration.ofMinutes(16));

        shop.awaitPayment(payment.id(), "{status: 'pending', failure: {code: 'qr_expired'}}");
        HtmlPage.checkout(payment)
                .shows("Show a new one")
                .submit()
                .click("Open the sandbox bank")
                .submit("do", "approve")
                .shows("Payment successful");
    }

    @Test
    void thePayersReturnAndTheBanksCallbackTogetherMakeOneChange() {
        Response payment = direct("open_banking", "EUR");
        HtmlPage bank = HtmlPage.open(payment.text("/next_action/redirect_url"));

        concurrently(10, i -> i % 2 == 0 ? bank.submit("do", "approve") : shop.complete(payment.id(), "approve"));

        assertThat(shop.history(payment.id()))
                .containsExactly("payment.created", "payment.requires_action", "payment.completed");
        shop.api().get("/v1/ledger/entries").is(200, "{data: [{}]}");
    }

    @Test
    void aSettlementOnOneNodeIsPushedToAPageOnAnother() throws Exception {
        try (Node other = gateway.anotherNode()) {
            untilInTime(() -> {
                Response payment = direct("qr_code", "LYD");
                var request = HttpRequest.newBuilder(
                                URI.create(other.baseUrl() + "/pay/" + payment.text("/client_secret") + "/events"))
                        .build();
                Instant heartbeat = Instant.now().plusSeconds(10);
                Iterator<String> events = Api.HTTP
                        .send(request, HttpResponse.BodyHandlers.ofLines())
                        .body()
                        .filter(line -> !line.isEmpty())
                        .iterator();
                assertThat(events.next()).contains("requires_action");

                shop.complete(payment.id(), "approve");

                assertThat(Stream.generate(events::next)
                                .dropWhile(line -> line.contains("requires_action"))
                                .findFirst()
                                .orElseThrow())
                        .contains("captured");
                assertThat(events.hasNext()).isFalse();
                // After the heartbeat, the stream would find the change even without a notification.
                return Instant.now().isBefore(heartbeat);
            });
        }
    }

    private Response direct(String method, String currency) {
        return shop.checkout("{amount: 12345, currency: ?, payment_method: {type: ?}}", currency, method);
    }
}

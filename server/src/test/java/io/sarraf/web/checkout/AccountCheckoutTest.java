package io.sarraf.web.checkout;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.text.Language;
import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.web.page.Messages;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccountCheckoutTest {
    private static final String IBAN = "LY53027001000000000000011";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final Response payment = shop.checkout("{amount: 12345, currency: 'LYD'}");
    private final String id = payment.id();
    private final HtmlPage form = HtmlPage.checkout(payment).click("Account");

    @Test
    void aBankAcknowledgesAndIsThenPolledWithNoPageOpen() {
        HtmlPage waiting = form.account("andalus", IBAN)
                .shows("Code sent to", "+218 •••••••89", "12.345 LYD")
                .code("123456");

        shop.awaitPayment(
                id,
                "{status: 'captured', payment_method: {type: 'bank_account', account: {institution: 'andalus', last4: '0011'}}}");
        assertThat(shop.history(id))
                .containsExactly(
                        "payment.created", "payment.requires_action", "payment.processing", "payment.completed");
        waiting.reload().shows("Payment successful", "•••• 0011");
    }

    @ParameterizedTest
    @ValueSource(strings = {"091-234 5678", "00218912345678", "+218 91 234 5678", "٠٩١٢٣٤٥٦٧٨"})
    void aWalletIsNamedByItsPhoneInAnyFormAndSettlesAtOnce(String phone) {
        form.account("wallet", phone).shows("+218 •••••••78").code("۱۲۳۴۵۶").shows("Payment successful");
    }

    @Test
    void neitherTheMerchantNorTheDatabaseEverHasTheWholeAccountOrPhone() {
        form.account("andalus", "LY33034002000000088800002");
        form.account("wallet", "0923456789").code("123456");

        String seen = shop.get(id).http().body()
                + shop.api().get("/v1/events").http().body()
                + HtmlPage.checkout(payment).html()
                + gateway.database.dump();
        assertThat(Stream.of("034002000000088800002", "923456789")).noneMatch(seen::contains);
    }

    @Test
    void anIbanIsReadInLowerCaseWithAnySpaces() {
        form.account("andalus", " ly53 0270\u00a00100\u202f0000 0000 0001 1").shows("Code sent to");
    }

    @ParameterizedTest
    @CsvSource({
        "andalus, LY53027001000000000000012, Check the IBAN",
        "andalus, 12, Check the IBAN",
        "wallet, 0912, Check the phone number",
        "wallet, +218 00 000 0000, Check the phone number",
        "nowhere, 123456789, Choose your bank"
    })
    void aMistypedAccountIsAFieldErrorBeforeAnyCodeIsSent(String institution, String account, String error) {
        assertThat(form.account(institution, account).shows(error).html()).contains("value=\"" + account + "\"");
        shop.get(id).is(200, "{operations: []}");
    }

    @ParameterizedTest
    @CsvSource({
        "LY40027001000000000000051, insufficient_funds",
        "LY34027001000000000000062, account_blocked",
        "LY21027001000000000000005, bank_declined",
        "LY61027001000000000000061, limit_exceeded"
    })
    void eachTestAccountIsDeclinedInItsOwnWay(String iban, String code) {
        form.account("andalus", iban).code("123456");
        shop.advance(Duration.ofSeconds(10));

        shop.awaitPayment(id, "{status: 'pending', failure: {code: '" + code + "'}}");
        HtmlPage.checkout(payment).shows(Messages.in(Language.EN).get("advice." + code), "Send code");
    }

    @Test
    void threeWrongCodesEndTheAttemptAndNeitherATypoNorADoubleClickCostsATry() {
        HtmlPage first = form.account("andalus", IBAN).code("12345").shows("Enter all 6 digits");
        concurrently(10, i -> first.code("000000"));

        HtmlPage last = HtmlPage.checkout(payment).code("000000").shows("Tries left: 1");
        last.code("000000").shows("wrong too many times", "Send code");
        last.code("123456");

        shop.get(id)
                .is(
                        200,
                        "{status: 'pending', failure: {code: 'otp_retries_exhausted'}, operations: [{status: 'failed'}]}");
    }

    @Test
    void guessesSentAllAtOnceAreStillOnlyThree() {
        HtmlPage code = form.account("andalus", IBAN);

        for (int round = 0; round < 3; round++) {
            concurrently(12, i -> code.submit("do", "code", "code", "00000" + i % 10, "turn", Integer.toString(i % 4)));
        }

        assertThat(gateway.database.sql(
                        "select operations->0->'attempt'->'dialogue'->>'tries' from payments where id = ?", id))
                .containsExactly("3");
    }

    @Test
    void aNewCodeCanBeAskedForThreeTimesAndGivesMoreTimeButNoMoreTries() {
        HtmlPage tab = form.account("wallet", "0912345678").code("000000");
        for (int resends = 0; resends < 3; resends++) {
            shop.advance(Duration.ofMinutes(4));
            tab = tab.submit("do", "resend").shows("asked for a new code");
        }

        assertThat(tab.submit("do", "resend").text()).doesNotContain("new code");
        tab.code("000000").shows("Tries left: 1").code("123456").shows("Payment successful");
    }

    @Test
    void anAbandonedCodeExpiresByItselfAndThenPaysNothing() {
        HtmlPage code = form.account("wallet", "0912345678");

        shop.advance(Duration.ofMinutes(5));
        code.code("123456");

        shop.awaitPayment(id, "{status: 'pending', failure: {code: 'otp_timeout'}}");
        HtmlPage.checkout(payment).shows("The code has expired");
        shop.assertNoMoneyMoved();
    }

    @Test
    void aCanceledCodePaysNothing() {
        HtmlPage code = form.account("wallet", "0912345678");

        shop.cancel(id).is(200);

        code.code("123456").shows("Payment canceled");
        shop.assertNoMoneyMoved();
    }

    @Test
    void theMerchantsKeyCannotDriveAStep() throws Exception {
        var request = HttpRequest.newBuilder(form.url())
                .header("Authorization", "Bearer " + shop.api().key())
                .POST(HttpRequest.BodyPublishers.ofString(
                        "do=pay&method=bank_account&institution=andalus&account=" + IBAN))
                .build();

        new Response(Api.HTTP.send(request, HttpResponse.BodyHandlers.ofString()))
                .isError(403, "checkout_step_forbidden");
        shop.api()
                .post(
                        Shop.PAYMENTS,
                        "{amount: 1, currency: 'LYD', payment_method: {type: 'bank_account', account: ?}}",
                        IBAN)
                .isInvalid("payment_method.account");
        shop.get(id).is(200, "{operations: []}");
    }

    @Test
    void aDirectAccountPaymentSendsThePayerToOurPageWhereAnUnknownAccountCanBeCorrected() {
        Response direct = shop.checkout("{payment_method: {type: 'bank_account'}}")
                .is(201, "{status: 'requires_action', next_action: {type: 'enter_otp'}}");
        HtmlPage page = HtmlPage.open(direct.text("/next_action/redirect_url"));

        page.submit("method", "card", "number", Shop.APPROVED, "expiry", "12/60", "cvc", "737");
        page.account("nub", "88800014")
                .shows("account was not found")
                .account("wallet", "0912345678")
                .code("123456")
                .shows("Payment successful");

        shop.get(direct.id()).is(200, "{status: 'captured', operations: [{failure: {code: 'invalid_account'}}, {}]}");
    }
}

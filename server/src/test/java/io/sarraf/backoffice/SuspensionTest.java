package io.sarraf.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SuspensionTest {
    private static final String REFUSED = "merchant_suspended";
    private static final String NOTICE = "This merchant cannot take payments now";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @Test
    void nothingNewIsTakenWithAnyKeyAndOnlyTheOperatorSeesTheReason() {
        String card = shop.save(Shop.APPROVED);
        String before = shop.api()
                .idempotent("before")
                .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                .id();

        Response suspended = suspend().is(200, "{status: 'suspended', suspension: {reason: 'Suspected fraud'}}");

        assertThat(suspended.text("/suspension/by")).startsWith("admin key");
        Api newKey = gateway.api(gateway.admin
                .post("/admin/v1/merchants/" + shop.id() + "/keys", "{mode: 'test'}")
                .text("/key"));
        assertThat(List.of(
                        shop.pay(),
                        shop.pay("{payment_method: null}"),
                        shop.pay("{payment_method: null, payment_method_id: ?}", card),
                        shop.live().post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}")),
                        newKey.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}")),
                        shop.api().post("/v1/mandates", "{amount: 1, currency: 'MAD', interval: 'day'}"),
                        shop.api().get("/v1/account").is(200, "{status: 'suspended'}")))
                .noneMatch(answer -> answer.http().body().contains("fraud"))
                .filteredOn(answer -> answer.status() != 200)
                .hasSize(6)
                .allSatisfy(answer -> answer.isError(403, REFUSED));
        shop.api()
                .idempotent("before")
                .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                .is(201, "{id: ?}", before);

        reactivate().is(200, "{suspension: null}");
        shop.pay().is(201, "{status: 'captured'}");
    }

    @Test
    void aLinkAnOpenCheckoutAndAWaitingCodeTakeNothing() {
        HtmlPage link = HtmlPage.open(shop.api()
                .post("/v1/payment-links", "{amount: 5000, currency: 'MAD'}")
                .text("/url"));
        Response open = shop.checkout("{}");
        HtmlPage form = HtmlPage.checkout(open);
        HtmlPage code = HtmlPage.checkout(shop.checkout("{currency: 'LYD'}"))
                .click("Account")
                .account("wallet", "0912345678");

        suspend();

        assertThat(List.of(link.reload(), link.submit(), form.reload(), form.card(Shop.APPROVED), code.code("123456")))
                .allSatisfy(page ->
                        assertThat(page.shows(NOTICE).response().statusCode()).isEqualTo(403));
        shop.complete(open.id(), "approve").isError(403, REFUSED);
        shop.assertNoMoneyMoved();

        reactivate();
        form.card(Shop.APPROVED).shows("Payment successful");
    }

    @Test
    void whatIsWithABankSettlesAndWebhooksGoOn() {
        try (var receiver = new WebhookReceiver()) {
            shop.listen(receiver);
            String hold = shop.hold();
            Response challenged = shop.payWith("4000000000003220");
            String scanned = shop.checkout("{currency: 'LYD', payment_method: {type: 'qr_code'}}")
                    .id();

            suspend();

            shop.capture(hold, "{}").is(200, "{status: 'captured'}");
            HtmlPage.open(challenged.text("/next_action/redirect_url"))
                    .code("123456")
                    .shows("Payment successful");
            shop.complete(scanned, "approve").is(200, "{status: 'captured'}");
            receiver.awaitDelivery("{type: 'payment.completed', data: {id: ?}}", scanned);
        }
    }

    @Test
    void batchesSkipItAndItRefundsOnlyWithinItsBalance() {
        String paidOut = shop.pay().id();
        shop.payOut(gateway.admin, "MAD").is(201);
        String vendor = shop.api()
                .post("/v1/vendors", "{name: 'Fez', iban: 'LY33034002000000088800002'}")
                .id();
        shop.pay("{amount: 3000, splits: [{vendor: ?, amount: 1000}]}", vendor);

        suspend();

        assertThat(shop.batch(gateway.admin, "MAD")
                        .isError(409, "nothing_to_pay")
                        .text("/error/message"))
                .contains("Fez (" + vendor + ") is held back, because the merchant is suspended.");
        shop.refund(paidOut, "{amount: 3001}").isError(409, "insufficient_balance");
        shop.refund(paidOut, "{amount: 500}").is(201);

        reactivate();
        shop.batch(gateway.admin, "MAD").is(201, "{amount: 2500}");
    }

    private Response suspend() {
        return shop.change(gateway.admin, "{status: 'suspended', reason: 'Suspected fraud'}");
    }

    private Response reactivate() {
        return shop.change(gateway.admin, "{status: 'active'}");
    }
}

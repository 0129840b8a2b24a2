package io.sarraf.ledger;

import static io.sarraf.testing.Testing.json;

import io.sarraf.rail.OperationKind;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SplitTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String first =
            vendor("{name: 'Fez Pottery', share_bps: 8000, iban: 'ly53 0270 0100 0000 0000 0001 1'}");
    private final String second = vendor("{name: 'Second'}");

    @AfterEach
    void theLedgerAuditIsClean() {
        gateway.assertAuditIsClean();
    }

    @Test
    void vendorsAreRoundedDownAndTheMerchantHasTheRemainder() {
        String third = vendor("{name: 'Third'}");

        shop.pay("{amount: 1005, splits: [{vendor: ?, share_bps: 1000}, {vendor: ?, share_bps: 9000}]}", first, second)
                .is(201, "{splits: [{amount: 100}, {amount: 904}]}");
        shop.assertBalance(1, 1);
        shop.pay(
                "{amount: 100, splits: [{vendor: ?, share_bps: 3334}, {vendor: ?, share_bps: 3333}, {vendor: ?, share_bps: 3333}]}",
                first,
                second,
                third);

        assertVendor(first, 133, 133);
        assertVendor(second, 937, 937);
        assertVendor(third, 33, 33);
        shop.assertBalance(2, 2);
    }

    @Test
    void aPartialCaptureAndItsRefundsAreSharedInProportionAndTheMerchantBearsTheFee() {
        gateway.admin.send("PATCH", "/admin/v1/merchants/" + shop.id(), json("{fees: {percent_bps: 100}}"));
        String id = shop.pay(
                        "{capture_method: 'manual', splits: [{vendor: ?}, {vendor: ?, amount: 900}]}", first, second)
                .id();

        shop.capture(id, "{amount: 4500}")
                .is(200, "{splits: [{amount: 7200, amount_captured: 3600}, {amount_captured: 450}]}");
        shop.assertBalance(405, 405);
        shop.refund(id, "{amount: 1001}").is(201);
        shop.get(id).is(200, "{splits: [{amount_refunded: 800}, {amount_refunded: 100}]}");
        assertVendor(first, 2800, 2800);
        shop.refund(id, "{}").is(201);

        assertVendor(first, 0, 0);
        assertVendor(second, 0, 0);
        shop.assertBalance(-45, -45);
    }

    @Test
    void aPendingRefundReservesEachPartysPart() {
        FakeBank.Order order = gateway.bank.order().on(OperationKind.REFUND, FakeBank.Behaviour.PENDING);
        String id = shop.pay(
                        "{currency: ?, reference: ?, splits: [{vendor: ?}]}",
                        FakeBankRail.INQUIRES,
                        order.reference,
                        first)
                .id();

        shop.refund(id, "{amount: 1000}").is(201, "{status: 'pending'}");

        assertVendor(first, 7200, 6400);
        shop.assertBalance(1800, 1600);
    }

    @Test
    void aLinksSplitsApplyToWhatEachPayerEnters() {
        shop.api()
                .post("/v1/payment-links", "{currency: 'MAD', splits: [{vendor: ?, amount: 500}]}", second)
                .isInvalid("splits");
        String url = shop.api()
                .post(
                        "/v1/payment-links",
                        "{currency: 'MAD', min_amount: 2500, splits: [{vendor: ?}, {vendor: ?, amount: 500}]}",
                        first,
                        second)
                .text("/url");

        HtmlPage.open(url).submit("amount", "100").card(Shop.APPROVED);

        assertVendor(first, 8000, 8000);
        assertVendor(second, 500, 500);
        shop.assertBalance(1500, 1500);
    }

    @Test
    void moneyThatARailPaysStraightToTheMerchantIsNeverSplit() {
        String id = shop.pay("{currency: ?, splits: [{vendor: ?}]}", FakeBankRail.PAYS_MERCHANT, first)
                .id();

        shop.get(id).is(200, "{operations: [{rail: 'sandbox'}]}");
    }

    @Test
    void splitsThatCannotBeMadeAreRefused() {
        shop.pay("{splits: [{vendor: ?}, {vendor: ?, amount: 1801}]}", first, second)
                .isInvalid("splits");
        shop.pay("{splits: [{vendor: ?, amount: 1}, {vendor: ?, amount: 1}]}", first, first)
                .isInvalid("splits");
        shop.pay("{splits: [{vendor: ?}]}", second).isInvalid("splits[0].amount");
        shop.pay("{splits: [{vendor: ?, amount: 1, share_bps: 1}]}", first).isInvalid("splits[0].share_bps");
        gateway.newShop().pay("{splits: [{vendor: ?}]}", first).is(404, "{error: {param: 'splits[0].vendor'}}");
        shop.api()
                .send("PATCH", "/v1/vendors/" + first, json("{iban: 'LY53027001000000000000012'}"))
                .isInvalid("iban");
        shop.api().get("/v1/vendors").is(200, "{data: [{}, {iban: 'LY53027001000000000000011'}]}");
    }

    private String vendor(String body) {
        return shop.api().post("/v1/vendors", body).is(201).id();
    }

    private void assertVendor(String id, long amount, long payable) {
        shop.api().get("/v1/vendors/" + id + "/balance").is(200, "{data: [{amount: ?, payable: ?}]}", amount, payable);
    }
}

package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PayoutTest {
    private static final String BATCHES = "/admin/v1/payout-batches/";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop("{name: '=Atlas <&> Books'}");

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @Test
    void batchesAtOncePayEachBalanceOnceAndOnlyWhatTheOperatorHolds() throws Exception {
        String paid = vendor("{name: 'Fez', iban: 'LY33034002000000088800002'}");
        String unpaid = vendor("{name: 'Nowhere'}");
        shop.pay(
                "{amount: 12345, currency: 'LYD', splits: [{vendor: ?, amount: 2000}, {vendor: ?, amount: 45}]}",
                paid,
                unpaid);
        shop.pay("{currency: ?, reference: ?}", FakeBankRail.PAYS_MERCHANT, gateway.bank.order().reference)
                .is(201, "{status: 'captured'}");
        shop.payOut(gateway.admin, FakeBankRail.PAYS_MERCHANT).isError(409, "nothing_to_pay");

        List<Response> batches = concurrently(8, each -> shop.payOut(gateway.admin, "LYD"));

        Response batch = assertThat(batches)
                .filteredOn(each -> each.status() == 201)
                .singleElement()
                .actual()
                .is(
                        201,
                        "{count: 2, amount: 12300, skipped: [?], held_back_count: 1, held_back: [{vendor: ?, reason: 'no_account', amount: 45}]}",
                        "Nowhere (" + unpaid + ")",
                        unpaid);
        shop.api().get("/v1/vendors/" + paid + "/balance").is(200, "{data: [{amount: 0, payable: 0}]}");
        assertThat(gateway.admin
                        .get(BATCHES + batch.id() + "/payouts.csv")
                        .http()
                        .body())
                .contains(
                        ",'=Atlas <&> Books,LY53027001000000000000011,10.300,LYD,",
                        ",Fez,LY33034002000000088800002,2.000,LYD,");
        String xml =
                gateway.admin.get(BATCHES + batch.id() + "/pain001.xml").http().body();
        assertThat(gateway.admin
                        .get(BATCHES + batch.id() + "/pain001.xml")
                        .http()
                        .body())
                .as("the same ids each time")
                .isEqualTo(xml);
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        assertThat(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate(
                                "concat(//GrpHdr/NbOfTxs, ' ', //GrpHdr/CtrlSum, ' ', //Dbtr/Nm, ' ', //CdtTrfTxInf[Amt/InstdAmt[@Ccy='LYD'] = '10.300']/Cdtr/Nm)",
                                document))
                .isEqualTo("2 12.300 Operator & Co =Atlas <&> Books");
    }

    @Test
    void whatIsPaidCannotBeExportedAgainAndWhatComesBackIsOwedAgain() {
        String payment = shop.pay().id();
        String batch = BATCHES + shop.payOut(gateway.admin, "MAD").id();
        String payout = batch + "/payouts/" + shop.api().get("/v1/payouts").text("/data/0/id");
        shop.assertBalance(0, 0);

        concurrently(3, again -> gateway.admin.post(batch + "/paid").is(200));
        gateway.admin.get(batch + "/pain001.xml").isError(409, "invalid_state");
        shop.refund(payment, "{amount: 1000}");
        shop.assertBalance(-1000, -1000);
        concurrently(
                3,
                again -> gateway.admin
                        .post(payout + "/returned", "{reason: 'Account closed'}")
                        .is(200, "{status: 'returned'}"));

        shop.assertBalance(8000, 8000);
        gateway.admin.post(payout + "/paid").isError(409, "invalid_state");
        shop.payOut(gateway.admin, "MAD").is(201, "{amount: 8000}");
        assertThat(shop.api()
                        .get("/v1/events?object_id=" + payout.substring(payout.lastIndexOf('/') + 1))
                        .each("/data", "type"))
                .containsExactly("payout.returned", "payout.paid", "payout.created");
    }

    @Test
    void anAccountThatReturnedAPayoutIsNotPaidUntilItIsConfirmed() {
        String returned = "/admin/v1/merchants/" + shop.id() + "/returned-accounts";
        shop.pay();
        returnFirstPayout(shop.payOut(gateway.admin, "MAD"));

        assertThat(shop.batch(gateway.admin, "MAD")
                        .isError(409, "nothing_to_pay")
                        .text("/error/message"))
                .contains("has returned a payout");
        shop.api()
                .get("/v1/balance")
                .is(
                        200,
                        "{data: [{payable: 9000, available: 0, held_back: [{reason: 'account_returned', amount: 9000}]}]}");
        String iban = gateway.admin
                .get(returned)
                .is(200, "{data: [{reason: 'Account closed', vendor: null}]}")
                .text("/data/0/iban");

        gateway.admin.post(returned + "/confirm", "{iban: ?}", iban).is(200, "{data: []}");
        gateway.admin.post(returned + "/confirm", "{iban: ?}", iban).isError(404, "not_found");
        shop.batch(gateway.admin, "MAD").is(201, "{amount: 9000}");
    }

    @Test
    void aMerchantCanChangeOrRemoveAVendorsReturnedAccountButNotConfirmIt() {
        String vendor = vendor("{name: 'Fez', iban: 'LY33034002000000088800002'}");
        shop.pay("{splits: [{vendor: ?, amount: 9000}]}", vendor);
        returnFirstPayout(shop.batch(gateway.admin, "MAD"));

        Map.of("ly33 0340 0200 0000 0888 0000 2", "account_returned", "", "no_account")
                .forEach((iban, reason) -> {
                    shop.api()
                            .send("PATCH", "/v1/vendors/" + vendor, json("{iban: ?}", iban))
                            .is(200);
                    shop.api()
                            .get("/v1/vendors/" + vendor + "/balance")
                            .is(200, "{data: [{available: 0, held_back: [{reason: ?}]}]}", reason);
                });

        shop.api()
                .send("PATCH", "/v1/vendors/" + vendor, json("{iban: 'LY53027001000000000000011'}"))
                .is(200);
        shop.batch(gateway.admin, "MAD").is(201, "{amount: 9000}");
    }

    @Test
    void aRemovedAccountIsNotPaid() {
        String account = "/admin/v1/merchants/" + shop.id() + "/payout-accounts/MAD";
        shop.pay();
        shop.payOut(gateway.admin, "MAD").is(201);
        shop.pay();

        gateway.admin.send("DELETE", account, new byte[0]).is(200, "{data: []}");

        shop.batch(gateway.admin, "MAD").isError(409, "nothing_to_pay");
        gateway.admin.send("DELETE", account, new byte[0]).isError(404, "not_found");
    }

    private void returnFirstPayout(Response batch) {
        gateway.admin
                .post(
                        BATCHES + batch.is(201).id() + "/payouts/"
                                + shop.api().get("/v1/payouts").text("/data/0/id") + "/returned",
                        "{reason: 'Account closed'}")
                .is(200);
    }

    @Test
    void theAuditFindsAPayoutOrATotalThatDiffersFromTheLedger() {
        try (var own = new TestGateway(List.of())) {
            Shop damaged = own.newShop();
            damaged.pay();
            damaged.payOut(own.admin, "MAD");
            eventually(() ->
                    assertThat(own.database.sql("select currency from tallies")).isEmpty());
            own.assertAuditIsClean();

            own.database.sql("update payouts set amount = 1");
            own.database.sql("update totals set amount = 5 where name = 'account/merchant_payable'");

            assertThat(own.admin.get("/admin/v1/audit").each("/problems", "message"))
                    .containsExactly(
                            "The running total of merchant_payable in MAD is not the sum of its entries.",
                            "The ledger does not agree with this payout.");
        }
    }

    private String vendor(String body) {
        return shop.api().post("/v1/vendors", body).is(201).id();
    }
}

package io.sarraf.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AdjustmentTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @Test
    void aRepaidDebtIsPostedOnceWithItsReasonAndAuthor() {
        String id = shop.pay().id();
        shop.payOut(gateway.admin, "MAD").is(201);
        shop.refund(id, "{}").is(201);
        Api keyed = gateway.admin.idempotent(shop.id());

        Response made = shop.adjust(keyed, "{amount: 9000, reason: 'Transfer 4411'}")
                .is(201, "{amount: 9000, against: 'bank', vendor: null}");
        shop.adjust(keyed, "{amount: 9000, reason: 'Transfer 4411'}").is(201, "{id: ?}", made.id());

        assertThat(made.text("/author")).startsWith("admin key");
        shop.assertBalance(0, 0);
        shop.api().get("/v1/adjustments").is(200, "{data: [{id: ?, reason: 'Transfer 4411'}]}", made.id());
        shop.live().get("/v1/adjustments").is(200, "{data: []}");
        shop.api()
                .get("/v1/ledger/entries?limit=1")
                .is(
                        200,
                        "{data: [{kind: 'adjustment', debit: 'bank', credit: 'merchant_payable', operation_id: ?}]}",
                        made.id());
        shop.funds(gateway.admin)
                .is(
                        200,
                        "{data: [{totals: {collected: 0, bank: 9000, payouts_pending: 9000}, debts: [], shortfalls: []}]}");
    }

    @Test
    void aVendorsBalanceCanBeAdjustedInEitherDirection() {
        String vendor = shop.api().post("/v1/vendors", "{name: 'Fez'}").id();

        shop.adjust(gateway.admin, "{vendor: ?, amount: 700, against: 'fees'}", vendor)
                .is(201);
        shop.adjust(gateway.admin, "{vendor: ?, amount: -200, against: 'fees'}", vendor)
                .is(201);

        shop.api().get("/v1/vendors/" + vendor + "/balance").is(200, "{data: [{payable: 500}]}");
        gateway.admin
                .get("/admin/v1/merchants/" + shop.id() + "/adjustments")
                .is(200, "{data: [{amount: -200}, {amount: 700}]}");
    }

    @Test
    void aBadAdjustmentPostsNothing() {
        Map.of(
                        "{amount: 0}",
                        "amount",
                        "{amount: 1.5}",
                        "amount",
                        "{amount: -1000000000000}",
                        "amount",
                        "{amount: 1, reason: ' '}",
                        "reason",
                        "{amount: 1, against: 'paid_out'}",
                        "against",
                        "{amount: 1, currency: 'XXX'}",
                        "currency")
                .forEach((fields, param) -> shop.adjust(gateway.admin, fields).isInvalid(param));
        String inOtherMode = shop.live().post("/v1/vendors", "{name: 'Fez'}").id();
        shop.adjust(gateway.admin, "{amount: 1, vendor: ?}", inOtherMode).isError(404, "not_found");

        gateway.sandboxShop().adjust(gateway.admin, "{amount: 1, mode: 'live'}").isInvalid("mode");

        shop.assertNoMoneyMoved();
    }
}

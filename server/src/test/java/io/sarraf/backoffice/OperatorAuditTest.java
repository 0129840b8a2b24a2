package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The audit finds each broken rule of the operator's money. The data is damaged by hand, in a database of its own. */
class OperatorAuditTest {
    private static final TestGateway GATEWAY = new TestGateway(List.of());

    private final Shop shop = GATEWAY.newShop();

    @AfterAll
    static void stop() {
        GATEWAY.close();
    }

    @Test
    void aBatchThatPaidMoreThanWasHeld() {
        shop.pay();
        shop.payOut(GATEWAY.admin, "MAD").is(201);

        assertFinds(
                "update payouts set held = 8999 where merchant_id = ?",
                "With it, the operator paid out 1 more than it held for the merchant and its vendors.");
    }

    @Test
    void anAdjustmentThatDiffersFromItsEntry() {
        shop.adjust(GATEWAY.admin, "{amount: 5}").is(201);

        assertFinds(
                "insert into adjustments select merchant_id, livemode, 'adj_2', vendor_id, amount, currency, against, reason, author, created_at from adjustments where merchant_id = ?",
                "The ledger does not agree with this adjustment.");
    }

    @Test
    void aWrongTotalOfRecentSales() {
        shop.change(GATEWAY.admin, "{payout_delay_days: 1}");
        shop.pay();
        eventually(() ->
                assertThat(GATEWAY.database.sql("select currency from tallies")).isEmpty());

        assertFinds(
                "delete from totals where name like 'sales/%' and merchant_id = ?",
                "The running totals of recent sales are not the sums of their entries.");
    }

    @Test
    void aWrongTotalOfWhatSuspenseExcludes() {
        String id = shop.pay().id();
        shop.refund(id, "{}");
        shop.dispute(id, "{amount: 1}").is(201);
        eventually(() ->
                assertThat(GATEWAY.database.sql("select currency from tallies")).isEmpty());

        assertFinds(
                "delete from totals where name = 'excluded/suspense' and merchant_id = ?",
                "The running total of what is excluded from suspense in MAD differs from the payments.");
    }

    @Test
    void aPaymentAndAPayoutDuringASuspension() {
        shop.pay();
        shop.payOut(GATEWAY.admin, "MAD").is(201);

        assertFinds(
                "update merchants set suspension = '{\"at\": \"2020-01-01T00:00:00Z\", \"by\": \"test\"}' where id = ?",
                "It was made while the merchant was suspended.",
                "It was started while the merchant was suspended.");
    }

    @Test
    void aReferenceThatWasPaidTwice() {
        String first = shop.pay("{reference: 'order-1'}").id();
        shop.pay("{reference: 'order-1'}");
        shop.change(GATEWAY.admin, "{unique_references: true}");

        assertFinds(
                "update merchants set unique_references_since = '2020-01-01' where id = ?",
                "Its reference had already been paid by " + first + ".");
    }

    private void assertFinds(String damage, String... problems) {
        GATEWAY.assertAuditIsClean(shop);
        GATEWAY.database.sql(damage, shop.id());

        assertThat(GATEWAY.admin.get("/admin/v1/audit?merchant_id=" + shop.id()).each("/problems", "message"))
                .containsExactly(problems);
    }
}

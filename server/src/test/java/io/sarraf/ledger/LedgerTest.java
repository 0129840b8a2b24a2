package io.sarraf.ledger;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.TestPostgres;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest {
    private final TestGateway gateway = TestGateway.shared();

    @Test
    void aFeeIsPostedWithTheCaptureAndKeptOnRefund() {
        Shop shop = gateway.newShop("{fees: {percent_bps: 250, fixed: {MAD: 100}}}");

        String id = shop.pay().is(201, "{fee: 325}").id();
        shop.api().get("/v1/ledger/entries?payment_id=" + id).is(200, """
                {data: [{kind: 'fee', debit: 'merchant_payable', credit: 'fees', amount: 325},
                        {kind: 'capture', debit: 'rail:sandbox', credit: 'merchant_payable', amount: 9000, currency: 'MAD'}]}""");
        shop.refund(id, "{}").is(201);

        shop.assertBalance(-325, -325);
    }

    @Test
    void aReturnableFeeComesBackInPartsThatAddUp() {
        Shop shop = gateway.newShop("{fees: {fixed: {MAD: 100}, returned_on_refund: true}}");
        String id = shop.pay().id();

        List<String> fees = Stream.generate(
                        () -> shop.get(shop.refund(id, "{amount: 3000}").text("/payment_id"))
                                .text("/fee"))
                .limit(3)
                .toList();

        assertThat(fees).containsExactly("67", "34", "0");
        shop.assertBalance(0, 0);
    }

    @ParameterizedTest
    @CsvSource({"250, 0, 19, 0", "250, 0, 20, 1", "0, 100, 40, 40", "9999, 0, 999999999999, 999899999999"})
    void aFeeRoundsHalfUpAndNeverExceedsTheCapture(int bps, long fixed, long amount, long fee) {
        gateway.newShop("{fees: {percent_bps: " + bps + ", fixed: {MAD: " + fixed + "}}}")
                .pay("{amount: ?}", amount)
                .is(201, "{fee: ?}", fee);
    }

    @Test
    void aHoldIsChargedTheFeeOfItsOwnDayOnWhatIsCaptured() {
        Shop shop = gateway.newShop("{fees: {percent_bps: 100}}");
        String id = shop.hold();

        gateway.admin
                .send("PATCH", "/admin/v1/merchants/" + shop.id(), json("{fees: {percent_bps: 500}}"))
                .is(200);

        shop.capture(id, "{amount: 4000}").is(200, "{fee: 40}");
        shop.pay().is(201, "{fee: 450}");
    }

    @Test
    void moneyThatARailPaysToTheMerchantIsNotPayable() {
        Shop shop = gateway.newShop("{fees: {percent_bps: 100}}");

        shop.refund(
                        shop.pay(
                                        "{currency: ?, reference: ?}",
                                        FakeBankRail.PAYS_MERCHANT,
                                        gateway.bank.order().reference)
                                .id(),
                        "{amount: 1000}")
                .is(201);

        shop.assertBalance(7910, -90);
    }

    @Test
    void currenciesAndModesAreKeptApart() {
        Shop shop = gateway.newShop();
        shop.pay("{amount: 12345, currency: 'LYD'}");
        shop.pay("{amount: 500, currency: 'JPY'}");

        shop.api()
                .get("/v1/balance")
                .is(200, "{data: [{currency: 'JPY', amount: 500}, {currency: 'LYD', amount: 12345}]}");
        shop.api().get("/v1/ledger/entries?currency=JPY").is(200, "{data: [{amount: 500}]}");
        shop.live().get("/v1/balance").is(200, "{data: []}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"update ledger_entries set amount = 1 where false", "delete from ledger_entries where false"})
    void sarrafsOwnRoleCannotRewriteTheLedger(String sql) {
        assertThatThrownBy(() -> TestPostgres.query(gateway.database.url(), sql))
                .hasMessageContaining("permission denied");
    }

    @Test
    void theAuditNamesEachPaymentThatWasTamperedWith() {
        List<String> damage = List.of(
                "update ledger_entries set amount = amount + 1 where payment_id = ?",
                "update ledger_entries set credit = 'fees' where payment_id = ?",
                "update ledger_entries set currency = 'USD' where payment_id = ?",
                "delete from ledger_entries where payment_id = ?",
                "delete from payments where id = ?",
                "update payments set amount_refunded = 1 where id = ?",
                "update payments set status = 'failed' where id = ?",
                "delete from events where object_id = ?");
        try (var own = new TestGateway(List.of())) {
            Shop shop = own.newShop();
            // More than one of the audit's pages.
            List<String> ids = concurrently(
                            4,
                            i -> Stream.generate(() -> shop.pay().id())
                                    .limit(130)
                                    .toList())
                    .stream()
                    .flatMap(List::stream)
                    .sorted()
                    .toList();
            own.admin.get("/admin/v1/audit").is(200, "{ok: true, payments_checked: 520, entries_checked: 520}");

            List<String> damaged = ids.subList(496, 496 + damage.size());
            IntStream.range(0, damage.size()).forEach(i -> own.database.sql(damage.get(i), damaged.get(i)));

            assertThat(own.admin.get("/admin/v1/audit").is(200, "{ok: false}").each("/problems", "payment_id"))
                    .filteredOn(id -> !id.isEmpty())
                    .containsExactlyInAnyOrderElementsOf(damaged);
        }
    }
}

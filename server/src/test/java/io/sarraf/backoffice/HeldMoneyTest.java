package io.sarraf.backoffice;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a batch may pay: never more than the operator holds, and nothing within the delay or the reserve. */
class HeldMoneyTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @AfterEach
    void theAuditIsClean() {
        gateway.assertAuditIsClean(shop);
    }

    @Test
    void aVendorsDebtIsCoveredBeforeTheMerchantIsPaid() {
        String vendor = vendor();
        String split = shop.pay("{amount: 100000, splits: [{vendor: ?, amount: 100000}]}", vendor)
                .id();
        shop.payOut(gateway.admin, "MAD").is(201, "{amount: 100000}");
        shop.refund(split, "{}").is(201);
        shop.pay("{amount: 100000}");

        shop.batch(gateway.admin, "MAD").isError(409, "nothing_to_pay");
        balance("{payable: 100000, available: 0, held_back: [{reason: 'debt', amount: 100000}]}");
        shop.funds(gateway.admin)
                .is(
                        200,
                        "{data: [{totals: {collected: 100000, payouts_pending: 100000, shortfall: 0}, owed: [{vendor: null, amount: 100000}], debts: [{vendor: ?, name: 'Fez', amount: 100000}]}]}",
                        vendor);

        shop.pay("{amount: 500}");
        shop.batch(gateway.admin, "MAD")
                .is(201, "{amount: 500, held_back: [{vendor: null, reason: 'debt', amount: 100000}]}");
    }

    @Test
    void vendorsShareWhatIsLeftAfterTheOperatorsFee() {
        shop.change(gateway.admin, "{fees: {percent_bps: 1000}}").is(200);
        String first = vendor();
        String second = vendor();
        shop.pay("{amount: 4000, splits: [{vendor: ?, amount: 3000}, {vendor: ?, amount: 1000}]}", first, second);

        shop.payOut(gateway.admin, "MAD")
                .is(
                        201,
                        "{amount: 3600, held_back: [{vendor: ?, amount: 300}, {vendor: ?, amount: 100}]}",
                        first,
                        second);

        shop.adjust(gateway.admin, "{amount: 400}").is(201);
        shop.batch(gateway.admin, "MAD").is(201, "{amount: 400, held_back: []}");
    }

    @Test
    void aLossInSuspenseIsHeldBackUntilTheOperatorPlacesIt() {
        String refunded = shop.pay("{amount: 500}").id();
        shop.refund(refunded, "{}");
        shop.api()
                .post(
                        "/v1/test/disputes/"
                                + shop.dispute(refunded, "{amount: 500}").id() + "/close",
                        "{outcome: 'lost'}")
                .is(200);
        shop.pay("{amount: 2000}");

        shop.payOut(gateway.admin, "MAD").is(201, "{amount: 1500, held_back: [{reason: 'suspense', amount: 500}]}");
        shop.funds(gateway.admin).is(200, "{data: [{suspense: [{amount: -500}]}]}");

        shop.adjust(gateway.admin, "{amount: -500, against: 'suspense'}").is(201);
        shop.adjust(gateway.admin, "{amount: 500, against: 'fees'}").is(201);
        shop.batch(gateway.admin, "MAD").is(201, "{amount: 500}");
        shop.funds(gateway.admin).is(200, "{data: [{totals: {fees: -500, suspense: 0}, suspense: []}]}");
    }

    @Test
    void anOpenDisputeOfRefundedMoneyIsHeldBackUntilItIsWon() {
        String refunded = shop.pay("{amount: 500}").id();
        shop.refund(refunded, "{}");
        String dispute = shop.dispute(refunded, "{amount: 500}").id();
        shop.funds(gateway.admin).is(200, "{data: [{shortfalls: [{amount: 500}]}]}");
        shop.pay("{amount: 2000}");

        balance("{available: 0, held_back: [{reason: 'no_account', amount: 1500}, {reason: 'suspense', amount: 500}]}");

        shop.api()
                .post("/v1/test/disputes/" + dispute + "/close", "{outcome: 'won'}")
                .is(200);
        shop.payOut(gateway.admin, "MAD").is(201, "{amount: 2000}");
    }

    @Test
    void aLossOnTheMerchantsOwnRailIsNotTheOperators() {
        String refunded = shop.pay(
                        "{currency: ?, reference: ?}", FakeBankRail.PAYS_MERCHANT, gateway.bank.order().reference)
                .id();
        shop.refund(refunded, "{}").is(201);

        shop.api()
                .post(
                        "/v1/test/disputes/"
                                + shop.dispute(refunded, "{amount: 500}").id() + "/close",
                        "{outcome: 'lost'}")
                .is(200);

        shop.funds(gateway.admin).is(200, "{data: [{suspense: [{amount: -500}], shortfalls: []}]}");
    }

    @Test
    void eachSaleIsReleasedWhenItsOwnDelayAndReserveHavePassed() {
        shop.change(gateway.admin, "{payout_delay_days: 2, reserve: {percent_bps: 1000, days: 30}}")
                .is(200);
        String first = shop.pay("{amount: 10000}").id();
        shop.advance(Duration.ofMinutes(20));
        shop.pay("{amount: 5000}");
        shop.payOut(gateway.admin, "MAD").isError(409, "nothing_to_pay");
        shop.refund(first, "{amount: 1000}").is(201);
        balance("{payable: 14000, pending: 14000, reserved: 0, available: 0}");

        shop.advance(Duration.ofDays(2).minusMinutes(10));
        balance("{pending: 5000, reserved: 900, available: 8100}");
        shop.batch(gateway.admin, "MAD")
                .is(
                        201,
                        "{amount: 8100, held_back: [{reason: 'reserve', amount: 900}, {reason: 'payout_delay', amount: 5000}]}");

        shop.advance(Duration.ofDays(28));
        balance("{pending: 0, reserved: 500, available: 5400}");
        shop.advance(Duration.ofMinutes(20));
        balance("{reserved: 0, available: 5900, held_back: []}");
    }

    @Test
    void aSaleWithinTheDelayDoesNotClearADebtAndReleaseAVendorsMoney() {
        shop.change(gateway.admin, "{payout_delay_days: 7}").is(200);
        String split =
                shop.pay("{splits: [{vendor: ?, amount: 9000}]}", vendor()).id();
        shop.advance(Duration.ofDays(8));
        shop.api()
                .post("/v1/disputes/" + shop.dispute(split, "{}").id() + "/accept")
                .is(200);

        shop.pay();

        shop.payOut(gateway.admin, "MAD").isError(409, "nothing_to_pay");
        shop.advance(Duration.ofDays(7));
        shop.batch(gateway.admin, "MAD").is(201, "{amount: 9000}");
    }

    @Test
    void theDelayCountsFromTheCaptureAndHoldsForVendorsAndEarlierSales() {
        String vendor = vendor();
        String hold = shop.pay("{capture_method: 'manual', splits: [{vendor: ?, amount: 4000}]}", vendor)
                .id();
        shop.advance(Duration.ofDays(3));
        shop.capture(hold, "{}").is(200);

        shop.change(gateway.admin, "{payout_delay_days: 1}").is(200);

        balance("{pending: 5000}");
        shop.api().get("/v1/vendors/" + vendor + "/balance").is(200, "{data: [{pending: 4000, available: 0}]}");
    }

    @Test
    void aBadSettingIsRefusedAndALaterChangeKeepsTheOthers() {
        Map.of(
                        "{payout_delay_days: -1}",
                        "payout_delay_days",
                        "{payout_delay_days: 731}",
                        "payout_delay_days",
                        "{reserve: {percent_bps: 10001, days: 1}}",
                        "reserve.percent_bps",
                        "{reserve: {percent_bps: 100, days: 0}}",
                        "reserve.days",
                        "{overdraft_limit: {MAD: -1}}",
                        "overdraft_limit.MAD",
                        "{time_zone: 'Mars/Olympus'}",
                        "time_zone",
                        "{status: 'closed'}",
                        "status",
                        "{reason: 'Why'}",
                        "reason")
                .forEach((settings, param) ->
                        shop.change(gateway.admin, settings).isInvalid(param));
        assertThat(shop.change(gateway.admin, "{overdraft_limit: {MDA: 0}}")
                        .is(400)
                        .text("/error/param"))
                .isEqualTo("overdraft_limit.MDA");
        shop.change(gateway.admin, "{reserve: {}}").isError(400, "missing_parameter");
        shop.api()
                .get("/v1/account")
                .is(
                        200,
                        "{status: 'active', payout_delay_days: 0, reserve: {percent_bps: 0, days: 0}, time_zone: 'UTC', unique_references: false}");

        List<String> changes = List.of(
                "{payout_delay_days: 3}",
                "{overdraft_limit: {EUR: 0}}",
                "{time_zone: 'Africa/Tripoli'}",
                "{unique_references: true}");
        concurrently(
                changes.size(),
                each -> shop.change(gateway.admin, changes.get(each)).is(200));

        changes.forEach(change -> shop.api().get("/v1/account").is(200, change));
    }

    private void balance(String fields) {
        shop.api().get("/v1/balance").is(200, "{data: [" + fields + "]}");
    }

    private String vendor() {
        return shop.api()
                .post("/v1/vendors", "{name: 'Fez', iban: 'LY33034002000000088800002'}")
                .is(201)
                .id();
    }
}

package io.sarraf.web.dashboard;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.rail.simulator.FakeOnePay;
import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The pages on which the operator follows its money, and decides who bears a loss. */
class FundsPagesTest {
    private static final String OPERATOR = "/dashboard/operator/test";
    private static final String POST = "Post a test adjustment";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String home = "/dashboard/" + shop.id() + "/test";
    private final String merchantPage = OPERATOR + "/merchants/" + shop.id();
    private final String email = DashboardUser.someEmail();
    private final DashboardUser operator =
            DashboardUser.join(DashboardUser.invite(gateway, "operator", email, "admin"));

    @Test
    void anAdjustmentGoesTheWayThatWasChosenAndADoubleClickPostsItOnce() {
        String vendor = shop.api().post("/v1/vendors", "{name: 'Fez Pottery'}").id();
        DashboardUser.Page page = operator.open(merchantPage + "/adjustments").is(200, "Vendor: Fez Pottery");
        adjust(page, " ", " ", "10").is(400, "Direction is required");
        adjust(page, " ", "debit", "-10").is(400, "Amount must be an amount such as");

        concurrently(3, click -> adjust(page, " ", "credit", "25.50").is(200, "Done"));
        adjust(operator.open(merchantPage + "/adjustments"), vendor, "debit", "4")
                .is(200);

        shop.assertBalance(2550, 2550);
        shop.api().get("/v1/vendors/" + vendor + "/balance").is(200, "{data: [{amount: -400}]}");
        shop.live().get("/v1/adjustments").is(200, "{data: []}");
        DashboardUser.join(gateway, shop.id(), "read_only")
                .open(home + "/balances")
                .is(200, "-4.00 MAD Debit Fez Pottery Fees Wrong fee " + email, "25.50 MAD Credit Merchant");
    }

    @Test
    void aReturnedAccountIsHeldBackUntilItIsConfirmedAndAnAccountCanBeRemoved() {
        shop.pay();
        String batch = shop.payOut(gateway.admin, "MAD").id();
        operator.open(OPERATOR + "/payouts/" + batch)
                .submit("Returned " + shop.api().get("/v1/payouts").text("/data/0/id"), "reason", "Account closed")
                .is(200);
        operator.open(home + "/balances").is(200, "90.00 MAD The account returned a payout");

        DashboardUser.Page page = operator.open(merchantPage).is(200, "Returned accounts", "Account closed");
        assertThat(page.submit(formOf(page, "Confirm")).is(200, "Done").text()).doesNotContain("Returned accounts");
        shop.api().get("/v1/balance").is(200, "{data: [{available: 9000}]}");

        page.submit("Remove MAD").is(200, "Done");
        operator.open(home + "/balances").is(200, "90.00 MAD There is no account");
    }

    @Test
    void aVendorsAccountCanBeRemoved() {
        String vendor = shop.api()
                .post("/v1/vendors", "{name: 'Fez Pottery', iban: 'LY81027001000000099900001'}")
                .id();

        operator.open("/dashboard/" + shop.id() + "/test/vendors/" + vendor).submit("Remove the account");

        shop.api().get("/v1/vendors/" + vendor).is(200, "{iban: null}");
    }

    @Test
    void aBatchAndTheFundsPageShowADebtAndWhoseMoneyCoversIt() {
        try (var own = new TestGateway(List.of())) {
            DashboardUser reader = DashboardUser.join(own, "operator", "read_only");
            Shop market = own.newShop();
            String vendor = market.api()
                    .post("/v1/vendors", "{name: 'Fez Pottery', iban: 'LY81027001000000099900001'}")
                    .id();
            market.pay("{splits: [{vendor: ?, amount: 9000}]}", vendor).is(201);
            debit(own, market, "MAD", 2000);
            debit(own, market, "USD", 700);

            reader.open(OPERATOR + "/funds")
                    .is(
                            200,
                            "You have a shortfall of 7.00 USD",
                            "20.00 MAD Atlas Books",
                            "90.00 MAD Atlas Books Fez Pottery",
                            "90.00 MAD sandbox")
                    .find(OPERATOR + "/merchants/" + market.id());
            reader.open(OPERATOR + "/funds?currency=USD").is(200, "Shortfalls", "7.00 USD Atlas Books");
            reader.open("/dashboard/operator/live/funds").is(200, "No money has moved in live mode");
            reader.open(OPERATOR + "/payouts/" + market.payOut(own.admin, "MAD").id())
                    .is(200, "batch of 70.00 MAD", "20.00 MAD Atlas Books Fez Pottery It covers a debt");
        }
    }

    @Test
    void onlyTheOperatorLosesADisputeOfRefundedMoneyAndOnlyItRecordsAReversal() {
        String id = shop.pay().id();
        shop.refund(id, "{amount: 6000}");
        String page = home + "/disputes/" + shop.dispute(id, "{amount: 9000}").id();
        DashboardUser owner = DashboardUser.join(gateway, shop.id(), "owner");
        assertThat(owner.open(page).is(200, "You bear only 30.00 MAD").forms())
                .containsExactly("Give evidence", "Add a file");

        operator.open(page)
                .submit("Record the bank's decision", "outcome", "lost")
                .is(200);
        assertThat(operator.open(home + "/payments/" + id)
                        .is(200, "The loss lies in suspense")
                        .text())
                .doesNotContain("Keep the money");
        operator.open(merchantPage + "/adjustments").is(200, "-60.00 MAD A loss that nobody bears yet");
        owner.open(page).submit("The bank reversed it").is(200, "no longer be done");

        assertThat(operator.open(page)
                        .submit("The bank reversed it")
                        .is(200, "Status Won", "Reversed (UTC)")
                        .forms())
                .isEmpty();
        shop.assertBalance(3000, 3000);
        assertThat(owner.open(home + "/disputes/"
                                + shop.dispute(shop.pay().id(), "{}").id())
                        .forms())
                .contains("Accept the dispute");
    }

    @Test
    void lateMoneyCanBeKeptFromTheQueueAndThenLiesInSuspense() {
        try (var own = new TestGateway(List.of());
                var onePay = new FakeOnePay()) {
            Shop late = own.newShop();
            RailFixture.add(
                    own,
                    late,
                    "onepay",
                    onePay.config(RailFixture.LONG_TIMEOUT_MS),
                    "{name: 'OnePay Tripoli', settles_to: 'operator'}");
            Response unpaid = late.checkout("{currency: 'LYD', payment_method: {type: 'qr_code'}}");
            late.cancel(unpaid.id());
            onePay.scan();
            late.advance(Duration.ofSeconds(5));
            late.awaitPayment(unpaid.id(), "{troubles: [{kind: 'not_undone'}]}");
            DashboardUser manager = DashboardUser.join(own, "operator", "manager");

            DashboardUser.Page queue = manager.open(OPERATOR + "/queue");
            queue.submit(formOf(queue, "Keep the money"), "reason", "The goods were sent.")
                    .is(200, "Done");

            late.get(unpaid.id()).is(200, "{troubles: [], resolutions: [{verdict: 'kept'}]}");
            manager.open(OPERATOR + "/funds").is(200, "In suspense 9.000 LYD", "9.000 LYD OnePay Tripoli Atlas Books");
        }
    }

    private static void debit(TestGateway gateway, Shop shop, String currency, long amount) {
        gateway.admin
                .post(
                        "/admin/v1/merchants/" + shop.id() + "/adjustments",
                        "{mode: 'test', currency: ?, amount: ?, against: 'bank', reason: 'Advance'}",
                        currency,
                        -amount)
                .is(201);
    }

    private static DashboardUser.Page adjust(DashboardUser.Page page, String vendor, String direction, String amount) {
        return page.submit(
                POST,
                "vendor",
                vendor,
                "direction",
                direction,
                "amount",
                amount,
                "currency",
                "MAD",
                "against",
                "fees",
                "reason",
                "Wrong fee");
    }

    private static String formOf(DashboardUser.Page page, String title) {
        return page.forms().stream()
                .filter(form -> form.startsWith(title))
                .findFirst()
                .orElseThrow();
    }
}

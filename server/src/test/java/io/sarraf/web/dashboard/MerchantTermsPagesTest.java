package io.sarraf.web.dashboard;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The operator sets a merchant's status and terms, and the merchant sees what they mean for it. */
class MerchantTermsPagesTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String path = "/admin/v1/merchants/" + shop.id();
    private final String home = "/dashboard/" + shop.id() + "/test";
    private final String email = DashboardUser.someEmail();
    private final DashboardUser operator =
            DashboardUser.join(DashboardUser.invite(gateway, "operator", email, "admin"));

    @Test
    void aSuspendedMerchantIsToldOnEveryPageButNeverWhy() {
        DashboardUser owner = DashboardUser.join(gateway, shop.id(), "owner");
        page().submit("Suspend", "reason", " ").is(400, "Reason is required");
        page().submit("Suspend", "reason", "Stolen cards")
                .is(200, "Suspended by " + email, "Suspended (UTC) 20", "Reason Stolen cards");

        shop.pay().isError(403, "merchant_suspended");
        for (String page : List.of("", "/payments", "/balances", "/settings", "/activity", "/payments/pay_none")) {
            assertThat(owner.open(home + page).text())
                    .contains("has suspended this merchant")
                    .doesNotContain("Stolen cards");
        }

        page().submit("Reactivate").is(200, "Status Active");
        assertThat(owner.open(home).text()).doesNotContain("suspended");
        shop.pay().is(201);
    }

    @Test
    void savingOneFormKeepsWhatTheOthersSet() {
        page().submit("Suspend", "reason", "Checks");
        page().submit("Change payment terms", "time_zone", "Africa/Casablanca", "unique_references", "true")
                .is(200, "Only once");
        page().submit("Set an overdraft limit", "currency", "MAD", "limit", "500")
                .is(200);
        setPayoutTerms("3", "7.5", "90").is(200, "3 days after capture", "7.5% of each payment, for 90 days");
        page().submit(
                        "Change fees and limits",
                        "name",
                        "Atlas",
                        "fees.percent_bps",
                        "2",
                        "rate_limits.writes_per_second",
                        "10",
                        "rate_limits.reads_per_second",
                        "10")
                .is(200);
        page().submit("Change payment terms", "time_zone", "Africa/Tripoli", "unique_references", "true")
                .is(200);

        gateway.admin.get(path).is(200, """
                {status: 'suspended', time_zone: 'Africa/Tripoli', unique_references: true, overdraft_limit: {MAD: 50000},
                 payout_delay_days: 3, reserve: {percent_bps: 750, days: 90}, fees: {percent_bps: 200}}""");
        setPayoutTerms("3", "5", "0").is(400, "Reserve, in days must be at least 1");
        setPayoutTerms("0", "0", "90").is(200, "Payout delay None Rolling reserve None");
    }

    @Test
    void anOverdraftLimitChangesOnlyItsOwnCurrencyEvenFromAnOldPage() {
        DashboardUser.Page old = page();
        page().submit("Set an overdraft limit", "currency", "LYD", "limit", "0").is(200);
        old.submit("Set an overdraft limit", "currency", "mad", "limit", "500.50")
                .is(200);
        assertThat(gateway.admin.get(path).body().get("overdraft_limit")).isEqualTo(json("{LYD: 0, MAD: 50050}"));

        page().submit("Set an overdraft limit", "currency", "MDA").is(400, "Currency must be a code");
        page().submit("Set an overdraft limit", "currency", "MAD").is(200);
        assertThat(gateway.admin.get(path).body().get("overdraft_limit")).isEqualTo(json("{LYD: 0}"));
    }

    @Test
    void aNewMerchantIsOfferedADelayThatCanBeLeftOut() {
        DashboardUser.Page list = operator.open("/dashboard/operator/test");
        String suggested = list.find("name=\"payout_delay_days\"[^>]* value=\"(\\d*)\"");

        list.submit("Add a merchant", "name", "Slow", "payout_delay_days", suggested)
                .is(200, "7 days after capture");
        operator.open("/dashboard/operator/test")
                .submit("Add a merchant", "name", "Fast")
                .is(200, "Payout delay None");
    }

    @Test
    void aBalanceSaysWhatIsHeldBackAndWhyForVendorsToo() {
        setPayoutTerms("2", "10", "30");
        String vendor = shop.api().post("/v1/vendors", "{name: 'Fez Pottery'}").id();
        shop.pay("{splits: [{vendor: ?, amount: 4000}]}", vendor).is(201);
        DashboardUser reader = DashboardUser.join(gateway, shop.id(), "read_only");
        reader.open(home + "/balances").is(200, "50.00 MAD The payout delay has not passed", "2 days after capture");

        shop.advance(Duration.ofDays(3));

        reader.open(home + "/vendors/" + vendor)
                .is(200, "4.00 MAD It is in the rolling reserve", "36.00 MAD There is no account");
    }

    private DashboardUser.Page setPayoutTerms(String delay, String percent, String days) {
        return page().submit(
                        "Change payout terms",
                        "payout_delay_days",
                        delay,
                        "reserve.percent_bps",
                        percent,
                        "reserve.days",
                        days);
    }

    private DashboardUser.Page page() {
        return operator.open("/dashboard/operator/test/merchants/" + shop.id());
    }
}

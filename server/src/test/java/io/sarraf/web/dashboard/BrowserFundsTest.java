package io.sarraf.web.dashboard;

import io.sarraf.testing.Browser;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The operator protects its money, in Chromium. Every page that is checked must pass axe-core and fit the screen. */
class BrowserFundsTest {
    @ParameterizedTest
    @EnumSource
    void theOperatorSetsTermsPlacesALossAndSuspendsAMerchant(Browser.Screen screen) {
        try (var gateway = new TestGateway(List.of())) {
            Shop shop = gateway.newShop("{fees: {percent_bps: 250}}");
            String vendor =
                    shop.api().post("/v1/vendors", "{name: 'Fez Pottery'}").id();
            shop.pay("{amount: 1845000, splits: [{vendor: ?, amount: 620000}]}", vendor);
            String refunded = shop.pay("{amount: 90000}").id();
            shop.refund(refunded, "{amount: 60000}");
            shop.dispute(refunded, "{amount: 90000, reason: 'Not received'}");
            shop.advance(Duration.ofDays(10));
            shop.pay("{amount: 238000}");
            String link = DashboardUser.invite(gateway, "operator", "amina@operator.example", "admin");
            String name = "funds-" + screen.name().toLowerCase(Locale.ROOT) + "-";

            Browser.use(screen, "en", browser -> {
                var operator = new Person(browser, browser.page());
                browser.page().navigate(link);
                operator.does("Join", "New password", DashboardUser.PASSWORD);
                operator.go("Switch to test");
                operator.go("Atlas Books");
                String merchantPage = browser.page().url();
                operator.does(
                        "Change payout terms",
                        "Payout delay, in days",
                        "7",
                        "Reserve, in percent",
                        "10",
                        "Reserve, in days",
                        "90");
                operator.does("Set an overdraft limit", "Currency", "MAD", "Limit", "500");
                operator.does("Set a payout account", "Currency", "MAD", "IBAN", "LY53027001000000000000011");
                operator.go("Open its dashboard");
                operator.go("Disputes");
                operator.go("900.00 MAD");
                operator.sees(name + "dispute", "You bear only 300.00 MAD");
                operator.does("Record the bank's decision", "The merchant has", "lost");

                browser.page().navigate(merchantPage);
                operator.go("Payouts");
                operator.does(
                        "Make a batch",
                        "Currency",
                        "MAD",
                        "Paid by",
                        "The Operator",
                        "From IBAN",
                        "LY81027001000000099900001");
                operator.does("Returned", "Reason", "Account closed");
                operator.sees(name + "batch", "There is no account", "It covers a loss in suspense");
                operator.go("Funds");
                operator.sees(name + "funds", "Fez Pottery", "-600.00 MAD");
                operator.go("-600.00 MAD");
                operator.does(
                        "Post a test adjustment",
                        "Direction",
                        "debit",
                        "Amount",
                        "600",
                        "Currency",
                        "MAD",
                        "Against",
                        "suspense",
                        "Reason",
                        "Refunded and also charged back");
                operator.sees(name + "adjustments", "Refunded and also charged back", "amina@operator.example");

                operator.go("Its settings");
                operator.does("Suspend", "Reason", "Too many disputes");
                operator.sees(name + "merchant", "Too many disputes", "Account closed", "7 days after capture");
                operator.does("Confirm");
                operator.go("Open its dashboard");
                operator.go("Balances");
                operator.sees(name + "balances", "has suspended this merchant", "It is in the rolling reserve");
            });
            gateway.assertAuditIsClean();
        }
    }
}

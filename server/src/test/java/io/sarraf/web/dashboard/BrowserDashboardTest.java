package io.sarraf.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.rail.OperationKind;
import io.sarraf.rail.simulator.FakeIsoHost;
import io.sarraf.testing.Browser;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The typical tasks of each role, in Chromium. Every page that is checked must pass axe-core and fit the screen. */
class BrowserDashboardTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void aReaderOnAPhoneLooksUpAPaymentAndExportsAndCanChangeNothing() {
        for (int day = 0; day < 12; day++) {
            shop.advance(Duration.ofDays(2));
            shop.pay(
                    "{amount: ?, reference: ?, customer_email: 'reader@shop.example'}",
                    9000 + day * day * 731,
                    "order-" + day);
            shop.payWith(List.of(Shop.APPROVED, "4000000000009995", "4000000000000002", "4000000000009995")
                    .get(day % 4));
        }
        as(shop.id(), "read_only", Browser.Screen.PHONE, reader -> {
            reader.sees("phone-overview", "Success rate by day", "62.5%", "Insufficient funds");
            reader.go("Payments");
            reader.does("Search", "Id, reference, email or last four digits", "order-0");
            reader.sees("phone-payments", "90.00 MAD");
            assertThat(reader.download("Export these as CSV").lines()).hasSize(2);
            reader.go("90.00 MAD");
            reader.sees("phone-payment", "Capture: 90.00 MAD", "payment.completed");
            assertThat(reader.page().locator("form, summary").count()).isZero();
            assertThat(reader.page().locator(".sections a").allTextContents())
                    .doesNotContain("Keys", "Team", "Settings");
            reader.page().navigate(reader.page().url().replaceFirst("/payments/.*", "/keys"));
            reader.sees("phone-forbidden", "This needs the role admin");
        });
    }

    @Test
    void aManagerCapturesRefundsAnswersADisputeAndReconciles() {
        try (var receiver = new WebhookReceiver().answering(500)) {
            shop.listen(receiver);
            String id = shop.hold();
            shop.dispute(shop.pay("{amount: 4000}").id(), "{reason: 'Not received'}");
            as(shop.id(), "manager", Browser.Screen.DESKTOP, manager -> {
                manager.sees("overview", "40.00 MAD");
                manager.go("Payments");
                manager.sees("payments", "Authorized");
                manager.go("90.00 MAD");
                manager.does("Capture", "Amount in MAD", "80");
                manager.does("Refund", "Amount in MAD", "100.00");
                manager.sees("refund-refused", "Only 80.00 MAD is left");
                manager.does("Refund", "Amount in MAD", "20.50", "Reason", "Damaged");
                manager.sees("payment", "Partially refunded", "Refund of 20.50 MAD", "payment.authorized, try 1");
                manager.go("payment.authorized");
                manager.does("Send again");
                manager.sees("event", "Done", "500");

                manager.go("Disputes");
                manager.go("40.00 MAD");
                manager.does("Give evidence", "Your statement", "It was signed for.");
                manager.does("Add a file", "File", "the courier's slip");
                manager.sees("dispute", "Under review", "file.csv");
                manager.go("Reconciliation");
                manager.does(
                        "Upload a settlement file",
                        "File",
                        "reference;amount;currency\n" + id + ";80,00;MAD\nstray;1,00;MAD");
                manager.sees("reconciliation", "stray");
                assertThat(manager.page().locator(".figures dd").allInnerTexts())
                        .map(String::strip)
                        .containsExactly("1", "0", "1", "1", "0");

                manager.go("Links");
                manager.does("Make a link", "Amount", "150.00", "Currency", "MAD", "Description", "Cooking class");
                manager.sees("links", "150.00 MAD");
                manager.go("Customers");
                manager.does("Add a customer", "Email", "reader@shop.example");
                manager.sees("customer", "Cards");
                manager.go("Mandates");
                manager.does("Ask for a mandate", "Most for each charge", "50.00", "Currency", "MAD");
                manager.sees("mandate", "Pending consent");
                manager.go("Balances");
                manager.sees("balances", "59.50 MAD");
                assertThat(manager.page().locator(".sections a").allTextContents())
                        .doesNotContain("Keys", "Webhooks", "Team");
            });
        }
    }

    @Test
    void anAdminSetsTheShopUpAndTheOwnerSeesWhoDidWhat() {
        as(shop.id(), "admin", Browser.Screen.DESKTOP, admin -> {
            admin.go("Keys");
            admin.does("Make a key", "Name", "Till", "Restrict it to", "read, payments");
            admin.sees("keys", "sk_test_");
            gateway.api(admin.page().locator("dd .code").textContent())
                    .get("/v1/balance")
                    .is(200);
            admin.go("Webhooks");
            admin.does("Add an endpoint", "URL", "http://127.0.0.1/hooks", "Events", "payout.*");
            admin.sees("webhooks", "whsec_");
            admin.go("Settings");
            admin.does("Save branding", "Colour", "#0b6b3a");
            admin.does("Save fraud rules", "Amounts that count as large", "5000.00 MAD");
            admin.does("Block", "Type", "email", "Value", "thief@shop.example");
            admin.sees("settings", "thief@shop.example");
            admin.go("Vendors");
            admin.does("Add a vendor", "Name", "Fez Pottery", "Usual share, in percent", "12.5");
            admin.sees("vendor", "12.5");
            admin.go("Team");
            admin.does("Invite someone", "Email", DashboardUser.someEmail(), "Role", "manager");
            admin.sees("team", "/dashboard/join/");
            assertThat(admin.page().locator("option[value=owner]").count()).isZero();
        });
        shop.api().get("/v1/risk/settings").is(200, "{large_amounts: {MAD: 500000}}");
        as(shop.id(), "owner", Browser.Screen.PHONE, owner -> {
            owner.go("Activity");
            owner.sees("phone-activity", "Make a key (Name: Till");
            owner.go("Team");
            assertThat(owner.page().locator("option[value=owner]").count()).isPositive();
            owner.page().locator(".who a").last().click();
            owner.go("Set one up");
            owner.sees("phone-totp", "Or type this key");
        });
    }

    @Test
    void theOperatorSetsUpAMerchantResolvesAPaymentAndPaysOut() {
        try (var own = new TestGateway(List.of());
                var host = new FakeIsoHost()) {
            Shop merchant = own.newShop();
            merchant.pay();
            merchant.pay(
                    "{currency: ?, reference: ?}",
                    FakeBankRail.CAN_DO_NOTHING,
                    own.bank.order().on(OperationKind.SALE, FakeBank.Behaviour.LOSE_ANSWER).reference);
            Browser.use(Browser.Screen.DESKTOP, "en", browser -> {
                var operator = new Person(browser, browser.page());
                browser.page().navigate(own.node.baseUrl() + "/dashboard/operator/test");
                operator.sees("sign-in", "Code from your app");
                operator.does(
                        "Sign in",
                        "Email",
                        own.sandbox.path("dashboard_email").asText(),
                        "Password",
                        own.sandbox.path("dashboard_password").asText());
                operator.sees("merchants", "Sandbox Shop");
                operator.go("Atlas Books");
                operator.does("Change fees and limits", "Fee, in percent", "2.5", "Fixed fee", "1.00 MAD");
                operator.does("Set a payout account", "Currency", "MAD", "IBAN", "ly53 0270 0100 0000 0000 0001 1");
                operator.does(
                        "Add a test iso8583 rail",
                        "Host",
                        "127.0.0.1",
                        "Port",
                        host.config(1).path("port").asText(),
                        "Terminal id",
                        "TERM0001",
                        "The acquirer's merchant id",
                        "0012",
                        "Only these currencies",
                        "USD");
                operator.sees("merchant", "2.5% + 1.00 MAD", "LY53027001000000000000011");
                operator.go("Rails");
                operator.go("iso8583");
                operator.does("Edit", "Priority", "3");
                operator.sees("rail", "Failing", "\"merchant_id\":\"0012\"");

                operator.go("Queue");
                operator.sees("queue", "Flagged");
                operator.does("Resolve", "The rail says", "succeeded", "Reason", "It is on their statement.");
                operator.does("Audit the ledger");
                operator.sees("audit", "Problems found by checking 2 payments");
                operator.go("Payouts");
                operator.does(
                        "Make a batch",
                        "Currency",
                        "MAD",
                        "Paid by",
                        "The Operator",
                        "From IBAN",
                        "LY81027001000000099900001");
                operator.sees("batch", "90.00 MAD");
                assertThat(operator.download("Download pain.001")).contains("<InstdAmt Ccy=\"MAD\">90.00<");
                operator.does("Mark all as paid");
                operator.go("Banks");
                operator.does(
                        "Admit a bank",
                        "Handle",
                        "north",
                        "Name",
                        "North Bank",
                        "Its core's URL",
                        "http://127.0.0.1:1/core",
                        "Contact email",
                        "ops@bank.example");
                operator.sees("banks", "owbk_test_");
                operator.go("Handles");
                operator.go("payer");
                operator.does("Hold", "Reason", "Reported stolen");
                operator.sees("handle", "Suspended");
            });
            merchant.api().get("/v1/payouts").is(200, "{data: [{status: 'paid'}]}");
            assertThat(merchant.api().get(Shop.PAYMENTS).each("/data", "status"))
                    .containsOnly("captured");
        }
    }

    private void as(String team, String role, Browser.Screen screen, Consumer<Person> work) {
        String link = DashboardUser.invite(gateway, team, DashboardUser.someEmail(), role);
        Browser.use(screen, "en", browser -> {
            var person = new Person(browser, browser.page());
            browser.page().navigate(link);
            person.does("Join", "New password", DashboardUser.PASSWORD);
            person.go("Switch to test");
            work.accept(person);
        });
    }
}

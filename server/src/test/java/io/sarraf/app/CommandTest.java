package io.sarraf.app;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Cli;
import io.sarraf.testing.FaultyProxy;
import io.sarraf.testing.FaultyProxy.Lose;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.testing.WebhookReceiver;
import io.sarraf.webhook.EventType;
import java.io.IOException;
import java.io.StringWriter;
import java.net.Socket;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The commands that are clients of a running server. */
class CommandTest {
    private static final String PAY = "payments create 90.00 MAD --card ";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final Cli cli = Cli.of(gateway, shop);

    @Test
    void aPaymentIsHeldCapturedRefundedShownAndListed() {
        String id = cli.run(PAY + Shop.APPROVED + " --hold --json --reference", "order\u001b[2J 7")
                .exits(0)
                .prints("{status: 'authorized', amount: 9000}")
                .id();
        cli.run("payments capture --json " + id + " 80.5").exits(0).prints("{amount_captured: 8050}");
        for (int times = 0; times < 2; times++) {
            assertThat(cli.run("payments refund " + id + " 0.50 --idempotency-key once")
                            .exits(0)
                            .out())
                    .contains("succeeded", "0.50 MAD");
        }
        shop.assertBalance(8000, 8000);

        assertThat(cli.run("payments show " + id).exits(0).out())
                .contains("partially_refunded", "80.50 MAD", "visa 4242", "payment.refunded", "sandbox")
                .doesNotContain("\u001b");
        assertThat(cli.run("payments show --json " + id).body())
                .isEqualTo(shop.get(id).body());
        String other = cli.run("payments create 12.345 LYD --json")
                .exits(0)
                .prints("{status: 'pending', amount: 12345}")
                .id();
        cli.run("payments cancel --json " + other).exits(0).prints("{status: 'canceled'}");
        assertThat(cli.run("payments list").out().lines())
                .hasSize(3)
                .first()
                .asString()
                .startsWith("ID ");
        cli.run("payments list --json --limit 1").prints("{data: [{id: ?}], has_more: true}", other);
        cli.run("payments list --json --status partially_refunded --since 2020-01-01")
                .prints("{data: [{id: ?}], has_more: false}", id);
        HtmlPage.open(cli.run("link 150.00 MAD --description Class")
                        .exits(0)
                        .out()
                        .strip())
                .shows("Class");
    }

    @Test
    void theExitCodeSaysWhatHappened() throws IOException {
        cli.run(PAY + "4000000000000002").exits(3);
        assertThat(cli.run(PAY + "4000000000006801 --idempotency-key slow")
                        .exits(4)
                        .err())
                .contains("Do not do it again");
        eventually(
                () -> cli.run(PAY + "4000000000006801 --idempotency-key slow").exits(0));
        assertThat(cli.with("SARRAF_TOKEN", "left in the shell")
                        .run("payments cancel "
                                + cli.run(PAY + "4000000000006827 --hold --json")
                                        .id())
                        .exits(0)
                        .err())
                .contains("not released");
        cli.with("SARRAF_TOKEN", "left in the shell").run(PAY + Shop.APPROVED).exits(0);
        cli.run("audit --json --data-dir nowhere").exits(5).prints("{error: {}}");
        cli.run("payments capture "
                        + cli.run(PAY + "4000000000006827 --hold --json").id())
                .exits(3);
        cli.run("payments refund " + cli.run(PAY + "4000000000006827 --json").id())
                .exits(3);
        cli.run("payments show pay_none --json").exits(1).prints("{error: {code: 'not_found'}}");
        assertThat(cli.run("payments create 15000 MAD").exits(2).err()).contains("like 150.00");
        assertThat(cli.run("payments craete").exits(2).err()).contains("create");
        Stream.of(
                        "payments",
                        "payments create 1.005 MAD",
                        "payments create 1.00 XYZ",
                        "payments list --limit 0",
                        "trigger nothing",
                        "listen --events nothing",
                        PAY + "1 --token tok")
                .forEach(wrong -> cli.run(wrong).exits(2));
        Stream.of(PAY + Shop.APPROVED, "trigger payment.completed")
                .forEach(unsafe -> cli.with("SARRAF_SECRET_KEY", shop.live().key())
                        .run(unsafe)
                        .exits(2));
        try (Socket port = FaultyProxy.unusedPort()) {
            assertThat(cli.run("payments list --url http://127.0.0.1:" + port.getLocalPort())
                            .exits(5)
                            .err())
                    .contains("Is the server running?");
        }
    }

    @Test
    void aLostAnswerNamesTheKeyWithWhichToAskAgain() {
        try (var proxy = new FaultyProxy(gateway.node.baseUrl())
                .next("/payments", Lose.ANSWER, Lose.ANSWER, Lose.ANSWER, Lose.ANSWER)) {
            String advice = cli.run(PAY + Shop.APPROVED + " --url " + proxy.url())
                    .exits(4)
                    .err();

            cli.run(PAY + Shop.APPROVED + " "
                            + advice.substring(advice.indexOf("--idempotency-key"))
                                    .strip())
                    .exits(0);
            shop.assertBalance(9000, 9000);

            assertThat(cli.run("audit --url " + proxy.url()).exits(2).err())
                    .as("the folder's admin key is not for another server")
                    .contains("SARRAF_ADMIN_KEY");
            assertThat(proxy.calls("/audit")).isEmpty();
        }
    }

    @Test
    void merchantsAndKeysAreManaged() {
        String id = cli.run(
                        "merchants create Fez --fee-bps 250 --fixed-fee MAD=1.00,LYD=0.5 --reads-per-second 9 --json")
                .exits(0)
                .id();
        cli.run("merchants update --json --fixed-fee LYD=0 --writes-per-second 8 " + id)
                .prints(
                        "{name: 'Fez', fees: {percent_bps: 250}, rate_limits: {writes_per_second: 8, reads_per_second: 9}}");
        assertThat(cli.run("merchants show " + id).out())
                .contains("2.5% + 1.00 MAD")
                .doesNotContain("LYD");
        assertThat(cli.run("merchants list --limit 10000").out()).contains(id);

        Cli.Run issued = cli.run("keys create --json --mode test --permissions read " + id)
                .exits(0);
        Cli reader = cli.with("SARRAF_SECRET_KEY", issued.body().path("key").asText());
        reader.run("payments list").exits(0);
        assertThat(reader.run(PAY + Shop.APPROVED).exits(1).err()).contains("permission_denied");
        assertThat(cli.run("keys rotate " + id + " " + issued.id()).out()).contains("sk_test_");
        cli.run("keys revoke " + id + " " + issued.id()).exits(0);
        assertThat(reader.run("payments list").exits(1).err()).contains("invalid_api_key");
        assertThat(cli.run("keys list " + id).out().lines()).hasSize(7);
        assertThat(cli.run("keys list admin").out()).contains("admin");
    }

    @Test
    void theAuditFailsWhenTheLedgerIsWrong() {
        try (var own = new TestGateway(List.of())) {
            Cli local = new Cli(Map.of("SARRAF_DATA_DIR", own.database.dataDir().toString()));
            String id = local.run(PAY + Shop.APPROVED + " --json").exits(0).id();
            assertThat(local.run("audit").exits(0).out()).contains("The books agree");

            own.database.sql("update payments set amount_captured = 1");

            assertThat(local.run("audit").exits(3).out()).contains(id);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyEventCanBeTriggered(EventType type) {
        String id = cli.run("trigger --json " + type.label()).exits(0).id();

        shop.api().get("/v1/events/" + id).is(200, "{type: ?}", type.label());
    }

    @Test
    void listenShowsNewEventsAndForwardsThemSignedThroughAnOutage() throws Exception {
        shop.pay();
        try (var receiver = new WebhookReceiver();
                var proxy = new FaultyProxy(gateway.node.baseUrl())) {
            var err = new StringWriter();
            Future<Cli.Run> listening = Testing.inBackground(() -> cli.run(
                    err,
                    "listen --count 2 --events payment.completed,refund.* --url " + proxy.url() + " --forward-to "
                            + receiver.url()));
            eventually(() -> assertThat(err.toString()).contains("Listening"));
            proxy.next(
                    "/events",
                    Collections.nCopies(4, new FaultyProxy.Respond(503, "")).toArray(FaultyProxy.Fault[]::new));

            shop.hold();
            String id = shop.api()
                    .post(
                            Shop.PAYMENTS,
                            Shop.payment("4000000000006827", "{description: 'كتاب', metadata: {rate: 1.25}}"))
                    .id();
            shop.refund(id, "{}");

            assertThat(listening.get().exits(0).out().lines()).hasSize(2).allMatch(row -> row.endsWith("-> 200"));
            assertThat(receiver.types()).containsExactly("payment.completed", "refund.failed");
            WebhookReceiver.Delivery first = receiver.deliveries.getFirst();
            first.assertSignedWith(err.toString().replaceFirst("(?s).*(whsec_\\S+).*", "$1"));
            assertThat(first.event())
                    .isEqualTo(shop.api()
                            .get("/v1/events/" + first.header("webhook-id"))
                            .body());
        }
    }
}

package io.sarraf.rail;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.rail.simulator.FakeIsoHost;
import io.sarraf.rail.simulator.FakeStripe;
import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.rail.simulator.RailSimulator.Fault;
import io.sarraf.testing.Api;
import io.sarraf.testing.Cli;
import io.sarraf.testing.FaultyProxy;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RoutingTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final FakeStripe first = new FakeStripe();
    private final FakeStripe second = new FakeStripe();
    private final String rails = "/admin/v1/merchants/" + shop.id() + "/rails";

    @AfterEach
    void closeSimulators() {
        first.close();
        second.close();
    }

    @Test
    void rulesAndPriorityChooseAndTheHistorySaysWhy() {
        String b = add(second, "{name: 'Second', priority: 2, rules: {currencies: ['mad', 'USD']}}");
        String a = add(
                first,
                "{name: 'First', priority: 1, settles_to: 'operator', rules: {methods: ['card'], currencies: ['MAD'], brands: ['visa'], min_amount: 100, max_amount: 9000}}");

        String id = assertRouted(shop.pay(), a, "First is next, with priority 1.");
        assertRouted(shop.pay("{amount: 9001}"), b, "First is not for this amount. Second is next, with priority 2.");
        assertRouted(shop.pay("{currency: 'USD'}"), b, "First is not for USD.");
        assertRouted(shop.payWith("5555555555554444"), b, "First is not for mastercard cards.");
        assertRouted(shop.pay("{currency: 'EUR'}"), "sandbox", "no rail of its own");
        shop.live().post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}")).isError(400, "no_rail_available");

        gateway.admin.send("PATCH", rails + "/" + a, json("{enabled: false}")).is(200, "{name: 'First', priority: 1}");
        assertRouted(shop.pay(), b, "First is switched off.");
        shop.refund(id, "{}").is(201, "{status: 'succeeded'}");
        assertThat(first.received("/refunds")).hasSize(1);
    }

    @Test
    void aRailThatWasSentNothingFallsBackToTheNextAndItsCircuitOpens() {

        String a = RailFixture.add(
                        gateway,
                        shop,
                        "stripe",
                        first.config(RailFixture.LONG_TIMEOUT_MS).put("secret_key", "revoked"),
                        "{priority: 1}")
                .id();
        String b = add(second, "{priority: 2}");

        for (int sale = 0; sale < 5; sale++) {
            Api once = shop.api().idempotent("sale " + sale);
            Response payment =
                    once.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}")).is(201, "{status: 'captured'}");
            assertThat(once.post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                            .body())
                    .isEqualTo(payment.body());
            shop.get(payment.id())
                    .is(
                            200,
                            "{operations: [{rail: ?, status: 'failed'}, {rail: ?}], events: [{type: 'payment.completed'}]}",
                            a,
                            b);
            assertRouted(payment, b, "could not be reached");
        }

        gateway.admin.get(rails + "/" + a).is(200, "{health: {circuit: 'open', in_flight: 0}}");
        concurrently(6, sale -> shop.pay().is(201, "{status: 'captured'}"));
        assertThat(first.received.size()).as("all but a probe were kept away").isBetween(5, 6);
        assertThat(second.received("/payment_methods"))
                .hasSize(11)
                .allMatch(card -> card.at("/card/cvc").asText().equals("737"));

        gateway.admin
                .send("PATCH", rails + "/" + a, json("{config: {secret_key: ?}}", FakeStripe.KEY))
                .is(200);
        assertRouted(shop.pay(), a, "priority 1");
    }

    @Test
    void aDeclineOrAnUnknownOutcomeNeverGoesToAnotherRail() {
        add(first, "{priority: 1}");
        add(second, "{priority: 2}");
        first.next(Fault.DECLINE, Fault.LOSE_ANSWER);

        shop.pay().is(201, "{status: 'failed'}");
        shop.awaitPayment(shop.pay().is(201, "{status: 'processing'}").id(), "{status: 'captured'}");

        assertThat(second.received).isEmpty();
    }

    @Test
    void aSlowRailGetsNoMoreThanItsMaxInFlight() throws Exception {
        String a = add(first, "{priority: 1, max_in_flight: 2}");
        String b = add(second, "{priority: 2}");
        first.next(Fault.LATE_ANSWER, Fault.LATE_ANSWER);
        Future<List<Response>> slow = Testing.inBackground(() -> concurrently(2, sale -> shop.pay()));
        eventually(() -> assertThat(first.waiting()).isEqualTo(2));

        assertRouted(shop.pay(), b, "could not be reached");

        first.release();
        slow.get().forEach(payment -> assertRouted(payment, a, "priority 1"));
    }

    @Test
    void theSandboxIsNeverAFallbackAndRequired3dSecureSkipsARailWithout() throws IOException {
        try (Socket port = FaultyProxy.unusedPort();
                var host = new FakeIsoHost()) {
            String down = RailFixture.add(
                            gateway,
                            shop,
                            "iso8583",
                            host.config(RailFixture.LONG_TIMEOUT_MS).put("port", port.getLocalPort()),
                            "{priority: 1}")
                    .id();
            shop.get(shop.pay().id())
                    .is(200, "{status: 'failed', failure: {code: 'rail_unavailable'}, operations: [{rail: ?}]}", down);

            assertRouted(shop.pay("{require_3ds: true}").is(201), down, "priority 1");
            String b = add(second, "{priority: 2}");
            assertRouted(shop.pay("{require_3ds: true}").is(201, "{status: 'requires_action'}"), b, "no 3-D Secure");
            // The dead port is about to be released, and another test could then listen on it.
            gateway.admin
                    .send("PATCH", rails + "/" + down, json("{config: ?}", host.config(500)))
                    .is(200);
        }
    }

    @Test
    void aConfigIsCheckedAndItsSecretsAreNeitherShownNorStoredInTheClear() {
        Map.of(
                        "{type: 'paypal'}",
                        "type",
                        "{config: {}}",
                        "config.secret_key",
                        "{config: {secret_key: 'sk_test_1'}}",
                        "config.secret_key",
                        "{config: {secret_key: 'k', api_base: 'http://stripe.example'}}",
                        "config.api_base",
                        "{config: {secret_key: 'sk_live_1', api_bse: 'x'}}",
                        "config.api_bse",
                        "{rules: {min_amount: 5, max_amount: 4}}",
                        "rules.max_amount",
                        "{rules: {brands: ['vsia']}}",
                        "rules.brands",
                        "{type: 'iso8583', config: {host: 'h', port: 1, terminal_id: 'TOOLONG123', merchant_id: '1'}}",
                        "config.terminal_id",
                        "{type: 'iso8583', config: {host: 'h', port: 1, terminal_id: 'T', merchant_id: '1', profile: {fields: {11: 'omit'}}}}",
                        "config.profile.fields.11")
                .forEach((body, param) -> gateway.admin
                        .post(
                                rails,
                                json(
                                                "{type: 'stripe', mode: 'live', config: ?}",
                                                first.config(RailFixture.LONG_TIMEOUT_MS))
                                        .<JsonNode>setAll(json(body)))
                        .isInvalid(param));
        gateway.admin.get(rails).is(200, "{data: []}");

        String id = add(first, "{}");

        assertThat(gateway.admin.get(rails).http().body())
                .contains("api_base")
                .doesNotContain(FakeStripe.KEY, FakeStripe.WEBHOOK_SECRET);
        assertThat(gateway.database.sql(
                        "select r::text || encode(sealed_config, 'escape') from rail_accounts r where id = ?", id))
                .singleElement()
                .asString()
                .doesNotContain(FakeStripe.KEY);
        gateway.admin
                .get("/admin/v1/merchants/" + gateway.newShop().id() + "/rails/" + id)
                .is(404);
    }

    @Test
    void theCommandSetsRailsUp() {
        Cli cli = Cli.of(gateway, shop).with("STRIPE_KEY", FakeStripe.KEY);
        String id = cli.run("rails add " + shop.id()
                        + " stripe --json --mode test --only currencies=MAD,USD --set secret_key=env:STRIPE_KEY --set timeout_ms=20000 --set api_base="
                        + first.config(1).path("api_base").asText())
                .exits(0)
                .id();
        cli.run("rails update --json --priority 5 --only max_amount=9000 --set timeout_ms= " + shop.id() + " " + id)
                .exits(0)
                .prints("{priority: 5, rules: {currencies: ['MAD', 'USD'], max_amount: 9000}}");

        assertRouted(shop.pay(), id, "priority 5");
        assertThat(cli.run("rails list " + shop.id()).out()).contains(id, "currencies=MAD,USD max_amount=9000");
        assertThat(cli.run("rails show " + shop.id() + " " + id).out())
                .contains("api_base")
                .doesNotContain("timeout_ms", FakeStripe.KEY);
    }

    @Test
    void aCheckoutThatNoRailTakesForNowSaysSoAndPaysLater() {
        String rail = rails + "/"
                + gateway.admin
                        .post(
                                rails,
                                json(
                                        "{type: 'stripe', mode: 'live', config: ?}",
                                        first.config(RailFixture.LONG_TIMEOUT_MS)
                                                .put("secret_key", "sk_live_x")))
                        .is(201)
                        .id();
        Response payment = shop.live()
                .post(Shop.PAYMENTS, "{amount: 9000, currency: 'MAD'}")
                .is(201);

        gateway.admin.send("PATCH", rail, json("{enabled: false}")).is(200);
        HtmlPage.checkout(payment).shows("cannot be made right now");
        gateway.admin.send("PATCH", rail, json("{enabled: true}")).is(200);
        HtmlPage.checkout(payment).shows("Card number");
    }

    @Test
    void theKeyStaysInUseForAsLongAsTheFallbackRailMayTake() {
        RailFixture.add(gateway, shop, "stripe", first.config(30_000).put("secret_key", "revoked"), "{priority: 1}");
        add(second, "{priority: 2}");

        Response paid = shop.api()
                .idempotent("k")
                .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                .is(201);

        assertThat(gateway.database.sql(
                        "select operation_id from idempotency_keys where merchant_id = ? and running_until > created_at + interval '1 minute'",
                        shop.id()))
                .containsExactly(shop.get(paid.id()).text("/operations/1/id"));
    }

    private String add(FakeStripe stripe, String settings) {
        return RailFixture.add(gateway, shop, "stripe", stripe.config(RailFixture.LONG_TIMEOUT_MS), settings)
                .id();
    }

    private String assertRouted(Response payment, String rail, String why) {
        Response detail = shop.get(payment.id());
        assertThat(detail.each("/operations", "rail")).endsWith(rail);
        assertThat(detail.each("/operations", "rail_reason").getLast()).contains(why);
        return payment.id();
    }
}

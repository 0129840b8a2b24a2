package io.sarraf;

import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.app.Node;
import io.sarraf.app.Services;
import io.sarraf.platform.schema.Backup;
import io.sarraf.platform.secret.Secret;
import io.sarraf.rail.simulator.RailFixture;
import io.sarraf.testing.Api;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.TestPostgres;
import io.sarraf.testing.WebhookReceiver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder under {@code stored/} is a backup made by a release, with what that release answered. Every later version
 * must open them all. {@code -Drecord=VERSION} adds one; never change or remove one.
 */
class StoredDataTest {
    private static final String KEY = "order-1";
    private static final Path RELEASES = Path.of("src/test/resources/stored");

    static List<Path> releases() throws Exception {
        if (System.getProperty("record") != null) {
            record(Files.createDirectory(Files.createDirectories(RELEASES).resolve(System.getProperty("record"))));
        }
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void whatAReleaseStoredOpensWholeAndCanBeWorkedWith(Path release) throws Exception {
        JsonNode recorded = json(Files.readString(release.resolve("answers.json")));
        var database = new TestPostgres();
        Backup.restore(
                new Secret(database.url()),
                new ByteArrayInputStream(Files.readAllBytes(release.resolve("backup.zip"))));
        Files.copy(
                release.resolve("master.key"),
                Files.createDirectories(database.dataDir()).resolve("master.key"));

        assertThat(Services.ENCRYPTED_COLUMNS)
                .filteredOn(column -> !List.of("card_token_cvcs", "users").contains(column.table()))
                .allSatisfy(column -> assertThat(database.sql(
                                "select 1 from " + column.table() + " where " + column.column() + " is not null"))
                        .as("%s", column)
                        .isNotEmpty());
        assertThat(database.sql("select nextval('iso8583_traces') > 1000000"))
                .as("trace numbers are not used again")
                .containsExactly("t");

        // The node starts paused, because by now the timers and the retention job would remove much of the data.
        try (var node =
                new Node(TestGateway.settings(database.dataDir(), database.url(), List.of(), true), List.of())) {
            node.start();
            var admin = new Api(node.baseUrl(), recorded.path("admin_key").asText());
            Shop shop = Shop.sandbox(node.baseUrl(), recorded);
            admin.get("/health").is(503, "{workers: {payments: 'stalled', webhooks: 'stalled'}}");
            shop.api()
                    .idempotent(KEY)
                    .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                    .is(201, "{id: ?}", recorded.path("keyed"));
            // A key rotation decrypts every encrypted value.
            admin.post("/admin/v1/vault/rotate").is(200, "{keys: 2}");
            eventually(() -> admin.get("/admin/v1/vault").is(200, "{keys: 2, values_left: 0}"));
            shop.get(recorded.path("in_flight").asText()).is(200, "{status: 'processing'}");
        }
        try (var node = new Node(TestGateway.settings(database.dataDir(), database.url(), List.of()), List.of())) {
            node.start();
            var admin = new Api(node.baseUrl(), recorded.path("admin_key").asText());
            Shop shop = Shop.sandbox(node.baseUrl(), recorded);
            assertThat(recorded.path("answers").properties())
                    .hasSizeGreaterThan(15)
                    .allSatisfy(answer -> Response.assertContains(
                            (answer.getKey().startsWith("/admin") ? admin : shop.api())
                                    .get(answer.getKey())
                                    .is(200)
                                    .body(),
                            answer.getValue()));

            shop.awaitPayment(recorded.path("in_flight").asText(), "{status: 'captured'}");
            shop.refund(recorded.path("refundable").asText(), "{amount: 100}").is(201, "{status: 'succeeded'}");
            shop.pay("{payment_method: null, payment_method_id: ?}", recorded.path("card"))
                    .is(201, "{status: 'captured'}");
            new DashboardUser(node.baseUrl())
                    .signIn(recorded.path("email").asText(), DashboardUser.PASSWORD, "")
                    .is(200, "Atlas Books");
            admin.get("/admin/v1/audit").is(200, "{ok: true}");
        }
    }

    @Test
    void aBackupRestoresRowForRow() throws Exception {
        var first = new TestPostgres();
        var second = new TestPostgres();
        Backup.restore(
                new Secret(first.url()),
                new ByteArrayInputStream(Files.readAllBytes(RELEASES.resolve("0.1.0/backup.zip"))));
        var backup = new ByteArrayOutputStream();

        Backup.write(new Secret(first.url()), backup, Instant.now());
        Backup.restore(new Secret(second.url()), new ByteArrayInputStream(backup.toByteArray()));

        for (String table : first.sql(
                "select tablename from pg_tables where schemaname = 'public' and tablename not like 'flyway%'")) {
            String rows = "select t::text from " + table + " t order by 1";
            assertThat(second.sql(rows)).as(table).isEqualTo(first.sql(rows));
        }
        assertThat(second.sql("select id from payments")).isNotEmpty();
    }

    @Test
    void aDamagedBackupRestoresNothingAndAWholeOneCanFollowIt() throws Exception {
        byte[] whole = Files.readAllBytes(RELEASES.resolve("0.1.0/backup.zip"));
        var database = new TestPostgres();
        var url = new Secret(database.url());
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;

        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), flipped)) {
            assertThatThrownBy(() -> Backup.restore(url, new ByteArrayInputStream(damaged)))
                    .isInstanceOfAny(IOException.class, SQLException.class);
        }

        assertThat(database.sql("select id from api_keys")).isEmpty();
        assertThat(Backup.restore(url, new ByteArrayInputStream(whole)).payments())
                .isGreaterThan(5);
    }

    private static void record(Path release) throws Exception {
        try (var gateway = new TestGateway(List.of("127.0.0.1"))) {
            useRailsAndOtherApis(gateway);
            Shop shop = gateway.newShop("{fees: {percent_bps: 250, fixed: {MAD: 100}}}");
            String merchant = "/admin/v1/merchants/" + shop.id();
            Map<String, String> ids = shop.oneOfEach(gateway.admin);
            shop.api()
                    .send("PATCH", "/v1/webhook-endpoints/" + ids.get("webhook-endpoints"), json("{enabled: false}"))
                    .is(200);
            shop.cancel(ids.get("payments")).is(200);
            String refundable = shop.pay(
                            "{reference: 'كتاب 1', metadata: {a: [1]}, splits: [{vendor: ?, share_bps: 1000}]}",
                            ids.get("vendors"))
                    .is(201)
                    .id();
            shop.refund(refundable, "{amount: 2500, reason: 'Damaged'}").is(201);
            String byQr = shop.checkout("{currency: 'LYD', payment_method: {type: 'qr_code'}}")
                    .id();
            shop.complete(byQr, "approve").is(200, "{status: 'captured'}");
            String rail = gateway.admin
                    .post(
                            merchant + "/rails",
                            "{mode: 'live', type: 'stripe', enabled: false, config: {secret_key: 'sk_live_x', api_base: 'https://127.0.0.1:1'}}")
                    .is(201)
                    .id();
            String email = DashboardUser.someEmail();
            DashboardUser.join(DashboardUser.invite(gateway, shop.id(), email, "owner"));

            ObjectNode recorded = json(
                    "{merchant_id: ?, secret_key: ?, admin_key: ?, email: ?, card: ?, refundable: ?}",
                    shop.id(),
                    shop.api().key(),
                    gateway.admin.key(),
                    email,
                    ids.get("payment-methods"),
                    refundable);
            Stream.of(
                            Stream.of(
                                            "payments",
                                            "events",
                                            "payment-links",
                                            "webhook-endpoints",
                                            "customers",
                                            "payment-methods",
                                            "vendors",
                                            "disputes",
                                            "reconciliations",
                                            "payouts")
                                    .map(kind -> "/v1/" + kind + "/" + ids.get(kind)),
                            Stream.of(
                                            refundable,
                                            byQr,
                                            shop.payWith("4000000000009995").id())
                                    .map(id -> Shop.PAYMENTS + "/" + id),
                            Stream.of(
                                    "/v1/risk/blocks",
                                    "/v1/ledger/entries?payment_id=" + refundable,
                                    "/v1/vendors/" + ids.get("vendors") + "/balance",
                                    merchant,
                                    merchant + "/keys",
                                    merchant + "/rails/" + rail,
                                    merchant + "/members",
                                    "/admin/v1/payout-batches/" + ids.get("payout-batches")))
                    .flatMap(paths -> paths)
                    .forEach(path -> recorded.withObjectProperty("answers")
                            .set(
                                    path,
                                    without(
                                            gateway.node.baseUrl(),
                                            (path.startsWith("/admin") ? gateway.admin : shop.api())
                                                    .get(path)
                                                    .is(200)
                                                    .body())));

            recorded.put(
                    "keyed",
                    shop.api()
                            .idempotent(KEY)
                            .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                            .is(201)
                            .id());
            // These change with the day on which they are opened, so only the audit looks at them.
            shop.hold();
            shop.checkout("{}");
            shop.payWith("4000000000003220").is(201, "{status: 'requires_action'}");
            shop.checkout("{currency: 'LYD', payment_method: {type: 'qr_code'}}");
            recorded.put(
                    "in_flight",
                    shop.payWith("4000000000006801")
                            .is(201, "{status: 'processing'}")
                            .id());
            try (OutputStream out = Files.newOutputStream(release.resolve("backup.zip"))) {
                Backup.write(new Secret(gateway.database.url()), out, Instant.now());
            }
            Files.writeString(
                    release.resolve("master.key"),
                    Files.readString(gateway.database.dataDir().resolve("master.key")));
            Files.writeString(release.resolve("answers.json"), recorded.toPrettyString() + "\n");
        }
    }

    /**
     * Uses a separate merchant. Everything is finished, so that a later version has no reason to call these simulators.
     */
    private static void useRailsAndOtherApis(TestGateway gateway) {
        try (RailFixture acquirer = RailFixture.Kind.ISO8583.on(gateway, RailFixture.LONG_TIMEOUT_MS);
                RailFixture bank = RailFixture.Kind.BANK.on(gateway, RailFixture.LONG_TIMEOUT_MS);
                var receiver = new WebhookReceiver()) {
            Shop shop = acquirer.shop;
            shop.listen(receiver);
            acquirer.pay();
            eventually(() -> assertThat(gateway.database.sql(
                            "select 1 from deliveries where due_at is null and merchant_id = ?", shop.id()))
                    .hasSize(1));
            String rails = "/admin/v1/merchants/" + shop.id() + "/rails";
            gateway.admin
                    .send("PATCH", rails + "/" + gateway.admin.get(rails).text("/data/0/id"), json("{enabled: false}"))
                    .is(200);
            bank.shop.awaitPayment(bank.pay(), "{status: 'captured'}");
            shop.token(Shop.APPROVED);
            shop.api().post("/v1/webhook-secret/rotate").is(200);
            shop.api().get("/v1/encryption-key").is(200);
            shop.api().send("PUT", "/v1/terminals/TERM002", json("{}")).is(200);
            bank.shop
                    .withHeaders(
                            "Api-Key",
                            bank.shop.credentials().path("publishable_key").asText(),
                            "Secret-Key",
                            bank.shop.api().key())
                    .post(
                            "/compat/paynow/wallet-service/wallet/payment-integration/web-payment/initiate",
                            "{orderId: 'order-2', amountMinor: 1000, currency: 'LYD'}")
                    .is(200);
        }
    }

    /** Leaves out the links, which name the port. */
    private static JsonNode without(String baseUrl, JsonNode answer) {
        if (answer instanceof ObjectNode object) {
            object.properties().removeIf(field -> field.getValue().asText().startsWith(baseUrl));
        }
        answer.forEach(part -> without(baseUrl, part));
        return answer;
    }
}

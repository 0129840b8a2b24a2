package io.sarraf.app;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.platform.crypto.MasterKey;
import io.sarraf.platform.schema.Schema;
import io.sarraf.platform.secret.Secret;
import io.sarraf.testing.Api;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.ServerProcess;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestPostgres;
import io.sarraf.testing.WebhookReceiver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests {@code sarraf serve} as a new user and an operator run it. */
class ServeIT {
    @TempDir
    Path scratch;

    @Test
    void theFirstStartPrintsACurlThatTakesAPayment() throws Exception {
        Path data = scratch.resolve("it's my data");
        try (var receiver = new WebhookReceiver();
                var server = ServerProcess.serve(data, Map.of("SARRAF_LOG_LEVEL", "DEBUG"))) {
            Shop shop = server.sandboxShop();
            String secret = shop.listen(receiver).text("/secret");
            String curl = server.output().replaceFirst("(?s).*?(curl .*?}}}').*", "$1");

            String answer = new String(
                    new ProcessBuilder("sh", "-c", curl)
                            .start()
                            .getInputStream()
                            .readAllBytes(),
                    UTF_8);

            Response.assertContains(json(answer), json("{status: 'captured'}"));
            receiver.await(1).getFirst().assertSignedWith(secret);
            shop.assertBalance(15_000, 15_000);
            eventually(() -> shop.api().get("/health").is(200, "{status: 'ok'}"));
            assertThat(server.sandbox().fieldNames())
                    .toIterable()
                    .containsExactly(
                            "merchant_id",
                            "secret_key",
                            "publishable_key",
                            "webhook_secret",
                            "admin_key",
                            "bank_key",
                            "dashboard_email",
                            "dashboard_password");
            assertThat(server.output())
                    .contains("POST /v1/payments 201")
                    .doesNotContain(shop.api().key(), server.admin().key(), secret)
                    .containsOnlyOnce(Shop.APPROVED);
            for (String file : List.of("sandbox.json", "master.key", "postgres.password")) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(file))))
                        .isEqualTo("rw-------");
            }
            assertDatabaseIsDurableAndClosed(data);
            assertThat(ServerProcess.serve(data, Map.of()).refusal()).contains("is in use by another Sarraf");
            assertThat(ServerProcess.serve(
                                    scratch.resolve("other"),
                                    Map.of(),
                                    "--port",
                                    server.url().replaceFirst(".*:", ""))
                            .refusal())
                    .contains("Cannot listen", "--port");
        }
        assertThat(data.resolve("postgres/postmaster.pid"))
                .as("PostgreSQL stops with the server")
                .doesNotExist();
    }

    @Test
    void noCardNumberOrCodeReachesTheDatabaseOrAnyLog() throws Exception {
        Path data = scratch.resolve("data");
        var database = new TestPostgres();
        String number = "5200828282828210";
        try (var server =
                ServerProcess.serve(data, Map.of("SARRAF_LOG_LEVEL", "DEBUG"), "--database-url", database.url())) {
            Shop shop = server.sandboxShop();
            shop.api().send("PATCH", "/v1/risk/settings", json("{burst_rules: true}"));
            shop.token(number);
            shop.api()
                    .idempotent("k")
                    .post(Shop.PAYMENTS, Shop.payment(number, "{save_payment_method: true}"))
                    .is(201);
            shop.api()
                    .post(Shop.PAYMENTS, Shop.payment(number, "{amount: 'x'}"))
                    .is(400);
            shop.api()
                    .send("POST", Shop.PAYMENTS, ("{\"number\": x" + number).getBytes(UTF_8))
                    .is(400);
            shop.pay(
                            "{payment_method: {type: 'network_token', network_token: {number: ?, exp_month: 1, exp_year: 2060, cryptogram: 'SecretCryptogram', eci: '05'}}}",
                            number)
                    .is(201);
            HtmlPage.open(shop.api()
                            .post("/v1/mandates", "{amount: 1, currency: 'MAD', interval: 'day', auto_charge: true}")
                            .text("/consent_url"))
                    .card(number)
                    .code("123456")
                    .shows("are on");
            eventually(() -> assertThat(shop.paymentIds()).hasSize(3));

            String everything = database.dump() + server.output() + TestPostgres.log();
            assertThat(everything).contains("520082");
            assertThat(Stream.of(number, "SecretCryptogram", "\"737\"", "\"123456\""))
                    .noneMatch(everything::contains);
        }
    }

    @Test
    void aWrongOrMissingMasterKeyStopsTheStartAndHarmsNothing() throws Exception {
        String url = new TestPostgres().url();
        Path data = scratch.resolve("data");
        String adminKey = "a".repeat(32);
        Map<String, String> right = Map.of(
                "SARRAF_MASTER_KEY",
                MasterKey.generate().reveal(),
                "SARRAF_DATABASE_URL",
                url,
                "SARRAF_ADMIN_KEY",
                adminKey,
                "SARRAF_NO_RATE_LIMITS",
                "1");
        String id;
        try (var server = ServerProcess.serve(data, right)) {
            id = server.sandboxShop().pay().id();
        }

        assertThat(ServerProcess.serve(
                                data,
                                Map.of("SARRAF_MASTER_KEY", MasterKey.generate().reveal()),
                                "--database-url",
                                url)
                        .refusal())
                .contains("master key in SARRAF_MASTER_KEY is not the one");
        assertThat(ServerProcess.serve(data, Map.of(), "--database-url", url).refusal())
                .contains("master.key is missing");

        assertThat(data.resolve("master.key")).doesNotExist();
        assertThat(data.resolve("postgres")).doesNotExist();
        Map<String, String> replaced = new HashMap<>(right);
        replaced.put(
                "SARRAF_PREVIOUS_MASTER_KEY",
                replaced.put("SARRAF_MASTER_KEY", MasterKey.generate().reveal()));
        try (var server = ServerProcess.serve(data, replaced)) {
            server.sandboxShop().get(id).is(200);
        }
        assertThat(ServerProcess.serve(data, right).refusal())
                .as("the replaced master key")
                .contains("is not the one");
        replaced.remove("SARRAF_PREVIOUS_MASTER_KEY");
        try (var server = ServerProcess.serve(data, replaced)) {
            assertThat(server.sandboxShop().get(id).is(200).header("X-RateLimit-Limit"))
                    .isNull();
            new Api(server.url(), adminKey).get("/admin/v1/audit").is(200);
        }
    }

    @Test
    void anUnfitDatabaseIsExplained() throws Exception {
        var later = new TestPostgres();
        Schema.migrate(new Secret(later.url()));
        later.sql(
                "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'sarraf', now(), 1, true)");

        assertThat(refusalOf("postgres://sarraf:hunter2@127.0.0.1/sarraf"))
                .contains("must look like jdbc:postgresql:")
                .doesNotContain("hunter2");
        assertThat(refusalOf("jdbc:postgresql://127.0.0.1:1?user=sarraf&password=hunter2"))
                .doesNotContain("hunter2");
        assertThat(refusalOf(later.url().replaceFirst("password=.*", "password=hunter2")))
                .contains("Could not connect", "authentication failed")
                .doesNotContain("hunter2");
        assertThat(refusalOf(new TestPostgres("encoding 'LATIN1' template template0").url()))
                .contains("UTF8");
        assertThat(refusalOf(later.url())).contains("could not be migrated");
    }

    @Test
    void twoNodesShareOneDatabase() throws Exception {
        Map<String, String> shared = Map.of(
                "SARRAF_MASTER_KEY", MasterKey.generate().reveal(), "SARRAF_DATABASE_URL", new TestPostgres().url());
        try (var first = ServerProcess.serve(scratch.resolve("a"), shared);
                var second = ServerProcess.serve(scratch.resolve("b"), shared)) {
            List<String> urls = List.of(first.url(), second.url());
            Shop shop = (Files.exists(scratch.resolve("a/sandbox.json")) ? first : second).sandboxShop();

            concurrently(
                    20,
                    i -> new Api(urls.get(i % 2), shop.api().key())
                            .idempotent("k")
                            .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}")));

            assertThat(shop.paymentIds()).hasSize(1);
        }
    }

    private String refusalOf(String databaseUrl) throws Exception {
        return ServerProcess.serve(scratch.resolve("data"), Map.of(), "--database-url", databaseUrl)
                .refusal();
    }

    private static void assertDatabaseIsDurableAndClosed(Path data) throws IOException {
        String url = "jdbc:postgresql://127.0.0.1:"
                + Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(3) + "/sarraf?user=postgres";
        assertThat(TestPostgres.query(
                        url + "&password="
                                + Files.readString(data.resolve("postgres.password"))
                                        .strip(),
                        """
                select concat_ws(' ', current_setting('server_version_num')::int / 10000, current_setting('fsync'), current_setting('synchronous_commit'),
                    current_setting('listen_addresses'), '[' || current_setting('unix_socket_directories') || ']')"""))
                .containsExactly("17 on on 127.0.0.1 []");
        assertThatThrownBy(() -> TestPostgres.query(url, "select 1")).hasMessageContaining("password");
    }
}

package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.Node;
import io.sarraf.app.Settings;
import io.sarraf.app.SettingsBuilder;
import io.sarraf.platform.secret.Secret;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** A Sarraf in this JVM, on a database of its own, with the test bank's rails beside the sandbox. */
public final class TestGateway implements AutoCloseable {
    public final TestPostgres database = new TestPostgres();
    public final FakeBank bank = new FakeBank();
    public final Node node;
    public final JsonNode sandbox;
    public final Api admin;

    private static final class Shared {
        static final TestGateway GATEWAY = new TestGateway(List.of("127.0.0.1"));

        static {
            TestPostgres.closeAtExit(GATEWAY);
        }
    }

    /** For a test that must not share: one that damages the database, or needs other settings. */
    public TestGateway(List<String> webhookAllow) {
        node = new Node(settings(database.dataDir(), database.url(), webhookAllow), FakeBankRail.accounts(bank.url()));
        node.start();
        sandbox =
                json(Testing.unchecked(() -> Files.readString(node.sandboxFile().orElseThrow())));
        admin = api(sandbox.path("admin_key").asText());
    }

    /** Its merchants may send webhooks to 127.0.0.1. */
    public static TestGateway shared() {
        return Shared.GATEWAY;
    }

    public static Settings settings(Path dataDir, String databaseUrl, List<String> webhookAllow) {
        return settings(dataDir, databaseUrl, webhookAllow, false);
    }

    public static Settings settings(Path dataDir, String databaseUrl, List<String> webhookAllow, boolean paused) {
        return SettingsBuilder.builder()
                .host("127.0.0.1")
                .port(0)
                .dataDir(dataDir)
                .databaseConnections(10)
                .rateLimits(true)
                .webhookAllow(webhookAllow)
                .trustedProxies(List.of("127.0.0.1"))
                .demo(true)
                .paused(paused)
                .databaseUrl(new Secret(databaseUrl))
                .build();
    }

    /** A second node on the same database. */
    public Node anotherNode() {
        Path folder = Path.of(database.dataDir() + "-" + UUID.randomUUID());
        Testing.unchecked(() -> Files.copy(
                database.dataDir().resolve("master.key"),
                Files.createDirectory(folder).resolve("master.key")));
        var other = new Node(settings(folder, database.url(), List.of("127.0.0.1")), FakeBankRail.accounts(bank.url()));
        other.start();
        return other;
    }

    public Api api(String key) {
        return new Api(node.baseUrl(), key);
    }

    public Shop newShop() {
        return newShop("{}");
    }

    public Shop newShop(String settings) {
        return Shop.create(admin, json(settings));
    }

    public Shop sandboxShop() {
        return Shop.sandbox(node.baseUrl(), sandbox);
    }

    public void assertAuditIsClean() {
        admin.get("/admin/v1/audit").is(200, "{ok: true, problems: []}");
    }

    /** Audits one merchant. Use it on a shared gateway, which also has other tests' merchants. */
    public void assertAuditIsClean(Shop shop) {
        admin.get("/admin/v1/audit?merchant_id=" + shop.id()).is(200, "{ok: true, problems: []}");
    }

    @Override
    public void close() {
        node.close();
        bank.close();
    }
}

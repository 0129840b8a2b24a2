package io.sarraf.vault;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.app.Node;
import io.sarraf.app.Services;
import io.sarraf.testing.Api;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.testing.WebhookReceiver;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyRotationTest {
    @Test
    void everyColumnOfCiphertextIsKnownToTheRotation() {
        assertThat(
                        TestGateway.shared()
                                .database
                                .sql(
                                        "select table_name || '.' || column_name from information_schema.columns where table_schema = 'public' and column_name like 'sealed%'"))
                .containsExactlyInAnyOrderElementsOf(Services.ENCRYPTED_COLUMNS.stream()
                        .map(column -> column.table() + "." + column.column())
                        .toList());
    }

    @Test
    void everythingStillDecryptsOnEveryNodeAfterARotationUnderLoadHasDestroyedTheOldKey() throws Exception {
        try (var gateway = new TestGateway(List.of("127.0.0.1"));
                Node second = gateway.anotherNode();
                var receiver = new WebhookReceiver()) {
            Shop shop = gateway.newShop();
            var viaSecond =
                    new Shop(shop.id(), new Api(second.baseUrl(), shop.api().key()), null, shop.credentials());
            String card = shop.save(Shop.APPROVED);
            String token = shop.token(Shop.APPROVED);
            Response waiting =
                    shop.api().post(Shop.PAYMENTS, Shop.payment("4000000000003220", "{save_payment_method: true}"));
            // Stores more idempotent answers than one batch of the rotation holds.
            List<String> answers = concurrently(
                            3,
                            i -> IntStream.range(0, 70)
                                    .mapToObj(n -> shop.api()
                                            .idempotent(i + "-" + n)
                                            .post("/v1/customers")
                                            .id())
                                    .toList())
                    .getLast();
            Response endpoint =
                    shop.api().post("/v1/webhook-endpoints", "{url: ?, events: ['payment.refunded']}", receiver.url());
            shop.api()
                    .post("/v1/webhook-endpoints/" + endpoint.id() + "/rotate-secret")
                    .is(200);
            List<String> before = gateway.database.sql("select sealed_card from saved_cards");
            var done = new AtomicBoolean();
            Future<?> load = Testing.inBackground(() -> concurrently(2, i -> {
                while (!done.get()) {
                    (i == 0 ? shop : viaSecond)
                            .pay("{payment_method: null, payment_method_id: ?}", card)
                            .is(201, "{status: 'captured'}");
                }
                return i;
            }));

            gateway.admin.post("/admin/v1/vault/rotate").is(200, "{rotating: true, keys: 2}");
            eventually(() -> gateway.admin.get("/admin/v1/vault").is(200, "{rotating: true, keys: 2, values_left: 0}"));
            // Skips the wait in which the slowest node would have stopped using the old key.
            gateway.database.sql(
                    "update keysets set rotated_at = now() - interval '5 minutes', due_at = now() where name = 'encryption'");
            eventually(() -> gateway.admin.get("/admin/v1/vault").is(200, "{rotating: false, keys: 1}"));
            done.set(true);
            load.get();

            assertThat(gateway.database.sql("select sealed_card from saved_cards"))
                    .doesNotContainAnyElementsOf(before);
            viaSecond.refund(
                    viaSecond
                            .pay("{payment_method: ?}", token)
                            .is(201, "{status: 'captured'}")
                            .id(),
                    "{}");
            assertThat(receiver.await(1).getFirst().passesStandardCheck(endpoint.text("/secret")))
                    .isTrue();
            assertThat(shop.complete(waiting.id(), "approve").text("/payment_method/id"))
                    .startsWith("pm_");
            viaSecond.api().idempotent("2-69").post("/v1/customers").is(201, "{id: ?}", answers.getLast());
            gateway.assertAuditIsClean();
        }
    }
}

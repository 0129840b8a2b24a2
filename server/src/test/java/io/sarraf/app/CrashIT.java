package io.sarraf.app;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.rail.OperationKind;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.ServerProcess;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestPostgres;
import io.sarraf.testing.Testing;
import io.sarraf.testing.WebhookReceiver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills real server processes, and checks what they recover. */
class CrashIT {
    @TempDir
    Path scratch;

    @Test
    void afterKillUnderLoadNothingIsLostStuckOrDoubled() throws Exception {
        Path data = scratch.resolve("data");
        Map<String, String> acknowledged = new ConcurrentHashMap<>();
        Set<String> sent = ConcurrentHashMap.newKeySet();
        try (var receiver = new WebhookReceiver()) {
            for (int kills = 1; kills <= 2; kills++) {
                try (var server = ServerProcess.serve(data, Map.of(), "--no-rate-limits")) {
                    Api api = server.sandboxShop().api();
                    Future<?> load = Testing.inBackground(
                            () -> concurrently(16, i -> sellUntilCutOff(api, receiver, sent, acknowledged)));
                    int enough = acknowledged.size() + 150;
                    eventually(() -> assertThat(acknowledged.size()).isGreaterThan(enough));
                    server.kill();
                    load.get();
                }
            }

            try (var server = ServerProcess.serve(data, Map.of(), "--no-rate-limits")) {
                Shop shop = server.sandboxShop();
                acknowledged.values().forEach(id -> shop.get(id).is(200));
                eventually(() ->
                        shop.api().get(Shop.PAYMENTS + "?status=processing").is(200, "{data: []}"));

                Set<String> ids = new HashSet<>();
                for (String key : sent) {
                    eventually(() -> {
                        String id = sell(shop.api(), receiver, key).is(201).id();
                        assertThat(id).isEqualTo(acknowledged.getOrDefault(key, id));
                        ids.add(id);
                    });
                }

                assertThat(sent.size()).isGreaterThan(acknowledged.size());
                server.admin().get("/admin/v1/audit").is(200, "{ok: true, payments_checked: ?}", sent.size());
                shop.assertBalance(9000L * sent.size(), 9000L * sent.size());
                eventually(() -> assertThat(receiver.deliveries.stream()
                                .map(WebhookReceiver.Delivery::event)
                                .filter(event -> event.path("type").asText().equals("payment.completed"))
                                .map(event -> event.at("/data/id").asText())
                                .collect(Collectors.toSet()))
                        .isEqualTo(ids));
            }
        }
    }

    @Test
    void afterAKillBetweenTheBanksApprovalAndOurCommitTheLedgerMatchesTheBank() throws Exception {
        var database = new TestPostgres();
        try (var bank = new FakeBank()) {
            FakeBank.Order approved = bank.order().on(OperationKind.SALE, FakeBank.Behaviour.ACT_THEN_WAIT);
            FakeBank.Order neverActedOn = bank.order().on(OperationKind.SALE, FakeBank.Behaviour.WAIT_THEN_ACT);
            try (var server = ServerProcess.withBank(database, bank)) {
                Api api = server.sandboxShop().api();
                Stream.of(approved, neverActedOn)
                        .forEach(order -> Thread.startVirtualThread(() ->
                                assertThatThrownBy(() -> payAtBank(api, order)).hasCauseInstanceOf(IOException.class)));
                approved.awaitReceived("sale");
                neverActedOn.awaitReceived("sale");
                server.kill();
            }

            try (var server = ServerProcess.withBank(database, bank)) {
                Shop shop = server.sandboxShop();
                eventually(() -> assertThat(database.sql("select status from payments"))
                        .containsExactlyInAnyOrder("captured", "failed"));

                shop.assertBalance(approved.taken(), 9000);
                eventually(() -> assertThat(payAtBank(shop.api(), approved)
                                .is(201, "{status: 'captured'}")
                                .header("Idempotent-Replayed"))
                        .isEqualTo("true"));
                eventually(() -> payAtBank(shop.api(), neverActedOn)
                        .is(201, "{status: 'failed', failure: {code: 'rail_unavailable'}}"));
                assertThat(approved.received()).containsExactly("sale");
                assertThat(neverActedOn.received()).containsExactly("sale");

                shop.pay("{currency: ?, description: ?}", FakeBankRail.INQUIRES, FakeBankRail.BREAK_ADAPTER)
                        .is(201, "{status: 'failed'}");
                assertThat(server.output()).contains("The rail adapter threw").doesNotContain(Shop.APPROVED);
            }
        }
    }

    @Test
    void sigtermLetsARequestInFlightFinishAndTurnsNewOnesAway() throws Exception {
        try (var bank = new FakeBank();
                var server = ServerProcess.withBank(new TestPostgres(), bank)) {
            Api api = server.sandboxShop().api();
            FakeBank.Order order = bank.order().on(OperationKind.SALE, FakeBank.Behaviour.WAIT_THEN_ACT);
            Future<Response> sale = Testing.inBackground(() -> payAtBank(api, order));
            order.awaitReceived("sale");

            server.terminate();
            eventually(() -> api.get("/health").is(503, "{error: {retryable: true}}"));
            order.release();

            sale.get().is(201, "{status: 'captured'}");
        }
    }

    @Test
    void whenTheDatabaseGoesAwayHealthSaysSoAndWaitingWebhooksArriveOnceItIsBack() throws Exception {
        Path data = scratch.resolve("data");
        try (var receiver = new WebhookReceiver().answering(500);
                var server = ServerProcess.serve(data, Map.of())) {
            Shop shop = server.sandboxShop();
            shop.listen(receiver);
            shop.pay().is(201);
            receiver.await(1);

            // With its control file out of reach, the PostgreSQL that this test started cannot be revived.
            Path control = data.resolve("postgres/global/pg_control");
            Path hidden = Files.move(control, scratch.resolve("pg_control"));
            new ProcessBuilder(
                            "kill",
                            "-QUIT",
                            Files.readAllLines(data.resolve("postgres/postmaster.pid"))
                                    .getFirst())
                    .start()
                    .waitFor();
            eventually(() ->
                    shop.api().get("/health").is(503, "{database: 'unreachable', workers: {webhooks: 'stalled'}}"));
            shop.pay().is(503, "{error: {retryable: true}}");
            int before = receiver.answering(200).deliveries.size();
            Files.move(hidden, control);

            receiver.await(before + 1);
            eventually(() -> shop.api().get("/health").is(200));
            shop.assertBalance(9000, 9000);
        }
    }

    private static Response payAtBank(Api api, FakeBank.Order order) {
        return api.idempotent(order.reference)
                .post(
                        Shop.PAYMENTS,
                        Shop.payment(
                                Shop.APPROVED, "{currency: ?, reference: ?}", FakeBankRail.INQUIRES, order.reference));
    }

    private static Response sell(Api api, WebhookReceiver receiver, String key) {
        return api.idempotent(key)
                .post(
                        Shop.PAYMENTS,
                        Shop.payment(Shop.APPROVED, "{reference: ?, webhook_url: ?}", key, receiver.url()));
    }

    private static Throwable sellUntilCutOff(
            Api api, WebhookReceiver receiver, Set<String> sent, Map<String, String> acknowledged) {
        try {
            while (true) {
                String key = UUID.randomUUID().toString();
                sent.add(key);
                acknowledged.put(key, sell(api, receiver, key).is(201).id());
            }
        } catch (IllegalStateException e) {
            assertThat(e).hasCauseInstanceOf(IOException.class);
            return e;
        }
    }
}

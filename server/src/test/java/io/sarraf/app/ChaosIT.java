package io.sarraf.app;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.local.DataFolder;
import io.sarraf.app.local.EmbeddedPostgres;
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
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes and their PostgreSQL, killed in turn under load. {@code -Dkills=N} says how often. */
@Timeout(value = 2, unit = TimeUnit.HOURS)
class ChaosIT {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int CUSTOMERS = 24;
    private static final List<String> RAILS =
            List.of(FakeBankRail.INQUIRES, FakeBankRail.DEDUPLICATES, FakeBankRail.REVERSES);

    @TempDir
    Path scratch;

    private final AtomicReferenceArray<String> urls = new AtomicReferenceArray<>(2);
    private final Queue<Purchase> purchases = new ConcurrentLinkedQueue<>();
    private final AtomicInteger replayed = new AtomicInteger();
    private volatile boolean over;
    private String key;

    /** @param responses the answer about the payment, and then the answer about each refund that was accepted */
    private record Purchase(FakeBank.Order order, List<Response> responses) {}

    @Test
    void theBankTheAnswersTheLedgerAndTheWebhooksAgree() throws Exception {
        ServerProcess[] nodes = new ServerProcess[2];
        try (var bank = new FakeBank();
                var receiver = new WebhookReceiver();
                DataFolder folder = DataFolder.lock(scratch.resolve("database"));
                var postgres = EmbeddedPostgres.start(folder)) {
            IntConsumer start = node -> {
                nodes[node] = Testing.unchecked(() -> ServerProcess.withBank(
                        scratch.resolve("node-" + node), postgres.url().reveal(), bank));
                urls.set(node, nodes[node].url());
            };
            try {
                start.accept(0);
                Files.copy(
                        scratch.resolve("node-0/master.key"),
                        Files.createDirectory(scratch.resolve("node-1")).resolve("master.key"));
                start.accept(1);
                Shop shop = Shop.create(
                        nodes[0].admin(), json("{rate_limits: {writes_per_second: 10000, reads_per_second: 10000}}"));
                shop.listen(receiver);
                key = shop.api().key();

                Future<?> load = Testing.inBackground(
                        () -> concurrently(CUSTOMERS, customer -> buyUntilOver(bank, new Random(customer))));
                for (int kill = 0; kill < KILLS; kill++) {
                    awaitMorePurchases(load);
                    if (kill % 3 == 2) {
                        killDatabase(folder);
                    } else {
                        nodes[kill % 3].kill();
                        start.accept(kill % 3);
                    }
                }
                awaitMorePurchases(load);
                over = true;
                load.get();

                compare(
                        new Api(urls.get(0), key),
                        nodes[0].admin(),
                        postgres.url().reveal(),
                        receiver);
            } finally {
                over = true;
                Stream.of(nodes).filter(Objects::nonNull).forEach(ServerProcess::close);
            }
        }
    }

    private void compare(Api api, Api admin, String database, WebhookReceiver receiver) {
        eventually(() -> assertThat(
                        TestPostgres.query(
                                database,
                                "select id || ' ' || operations from payments where needs_operator or operations::text ~ '\"state\":\"(sent|unknown|pending)\"' union all select event_id from deliveries where due_at is not null"))
                .as("unsettled")
                .isEmpty());

        Map<String, List<String[]>> stored = TestPostgres.query(
                        database,
                        "select concat_ws(' ', reference, id, status, amount_captured - amount_refunded) from payments")
                .stream()
                .map(row -> row.split(" ", -1))
                .collect(Collectors.groupingBy(row -> row[0]));
        assertThat(stored).hasSameSizeAs(purchases);
        for (Purchase purchase : purchases) {
            Response first = purchase.responses().getFirst();
            assertThat(stored.get(purchase.order().reference))
                    .as("payments for one order")
                    .hasSize(1);
            String[] payment = stored.get(purchase.order().reference).getFirst();
            assertThat(payment[1]).isEqualTo(first.id());
            assertThat(Long.parseLong(payment[3]))
                    .as(
                            "kept of %s, for which the bank heard %s",
                            first.id(), purchase.order().received())
                    .isEqualTo(purchase.order().taken())
                    .isBetween(0L, 9000L);
            assertThat(purchase.order().done())
                    .filteredOn(done -> !done.endsWith("REVERSAL"))
                    .doesNotHaveDuplicates();
            switch (first.text("/status")) {
                case "captured" -> assertThat(payment[2]).isIn("captured", "partially_refunded");
                case "failed" -> assertThat(payment[2]).isEqualTo("failed");
                default -> assertThat(payment[2]).isNotEqualTo("processing");
            }
            purchase.responses().stream()
                    .skip(1)
                    .filter(refund -> !refund.text("/status").equals("pending"))
                    .forEach(refund -> api.get(Shop.PAYMENTS + "/" + first.id())
                            .is(
                                    200,
                                    "{amount_refunded: ?}",
                                    refund.text("/status").equals("succeeded") ? 5000 : 0));
        }
        long taken = purchases.stream()
                .mapToLong(purchase -> purchase.order().taken())
                .sum();
        assertThat(
                        TestPostgres.query(
                                database,
                                "select sum(case when debit like 'rail:%' then amount when credit like 'rail:%' then -amount end) from ledger_entries"))
                .containsExactly(Long.toString(taken));
        admin.get("/admin/v1/audit").is(200, "{ok: true, payments_checked: ?}", purchases.size());
        Set<String> events = new HashSet<>(TestPostgres.query(database, "select id from events"));
        assertThat(receiver.deliveries.stream()
                        .map(delivery -> delivery.header("webhook-id"))
                        .collect(Collectors.toSet())
                        .equals(events))
                .as("the receiver has had every event, and no other")
                .isTrue();
        assertThat(replayed)
                .as("requests that a kill cut off between a commit and the answer")
                .hasPositiveValue();
        System.out.printf(
                "%d kills, %d payments, %d requests cut off after a commit, %d events in %d deliveries. All agree.%n",
                KILLS, purchases.size(), replayed.get(), events.size(), receiver.deliveries.size());
    }

    private boolean buyUntilOver(FakeBank bank, Random random) {
        while (!over) {
            FakeBank.Order order = bank.order();
            for (OperationKind kind :
                    List.of(OperationKind.SALE, OperationKind.AUTHORIZE, OperationKind.CAPTURE, OperationKind.REFUND)) {
                order.on(
                        kind,
                        switch (random.nextInt(30)) {
                            case 0 -> FakeBank.Behaviour.DECLINE;
                            case 1 -> FakeBank.Behaviour.LOSE_ANSWER;
                            case 2 -> FakeBank.Behaviour.LOSE_REQUEST;
                            default -> FakeBank.Behaviour.SLOW;
                        });
            }
            boolean hold = random.nextInt(4) == 0;
            Response payment = postUntilAnswered(
                            random,
                            order.reference,
                            Shop.PAYMENTS,
                            Shop.payment(
                                    Shop.APPROVED,
                                    "{currency: ?, reference: ?, capture_method: ?}",
                                    RAILS.get(random.nextInt(RAILS.size())),
                                    order.reference,
                                    hold ? "manual" : "automatic"))
                    .is(201);
            String path = Shop.PAYMENTS + "/" + payment.id();
            if (payment.text("/status").equals("authorized")) {
                payment = postUntilAnswered(random, order.reference + " capture", path + "/capture", json("{}"))
                        .is(200);
            }
            List<Response> responses = new ArrayList<>(List.of(payment));
            if (payment.text("/status").equals("captured") && random.nextInt(3) == 0) {
                responses.add(postUntilAnswered(
                                random, order.reference + " refund", path + "/refunds", json("{amount: 5000}"))
                        .is(201));
            }
            purchases.add(new Purchase(order, responses));
        }
        return true;
    }

    /** Retries as a merchant should: with the same key, at any node, until there is an answer. */
    private Response postUntilAnswered(Random random, String idempotencyKey, String path, JsonNode body) {
        for (int tries = 0; tries < 600; tries++) {
            try {
                Response response = new Api(urls.get(random.nextInt(2)), key)
                        .idempotent(idempotencyKey)
                        .post(path, body);
                if (response.status() < 400
                        || !response.text("/error/retryable").equals("true")) {
                    replayed.addAndGet(response.header("Idempotent-Replayed") == null ? 0 : 1);
                    return response;
                }
            } catch (IllegalStateException e) {
                assertThat(e).hasCauseInstanceOf(IOException.class);
            }
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
        throw new AssertionError("No node ever answered " + idempotencyKey);
    }

    private void awaitMorePurchases(Future<?> load) throws Exception {
        int enough = purchases.size() + 2 * CUSTOMERS;
        eventually(() -> assertThat(purchases.size() > enough || load.isDone()).isTrue());
        if (load.isDone()) {
            load.get();
        }
    }

    /** Kills every process of the PostgreSQL that this test started, with no shutdown. Its watchdog starts it again. */
    private static void killDatabase(DataFolder folder) {
        ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(folder.read("postgres/postmaster.pid")
                        .orElseThrow()
                        .lines()
                        .findFirst()
                        .orElseThrow()))
                .orElseThrow();
        Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList().forEach(ProcessHandle::destroyForcibly);
    }
}

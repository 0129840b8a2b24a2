package io.sarraf.platform;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.app.Node;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.TestPostgres;
import io.sarraf.testing.WebhookReceiver;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RetentionJobTest {
    @Test
    void whatHasExpiredGoesAndWhatIsRecentOrUnfinishedStays() {
        try (var gateway = new TestGateway(List.of("127.0.0.1"));
                var receiver = new WebhookReceiver()) {
            Shop shop = gateway.newShop();
            shop.listen(receiver);
            Function<String, String> pay = key -> shop.api()
                    .idempotent(key)
                    .post(Shop.PAYMENTS, Shop.payment(Shop.APPROVED, "{}"))
                    .is(201)
                    .id();
            String yesterdays = pay.apply("yesterday");
            String old = pay.apply("old");
            receiver.await(2);
            TestPostgres database = gateway.database;
            database.sql(
                    "update idempotency_keys set created_at = ?::timestamptz where key = 'yesterday'",
                    Instant.now().minus(Duration.ofHours(47)).toString());
            database.sql("update idempotency_keys set created_at = '2020-01-01' where key = 'old'");
            database.sql(
                    "insert into idempotency_keys (merchant_id, livemode, key_kind, key, fingerprint, created_at) select ?, true, 'secret', n, '', to_timestamp(n) from generate_series(1, 12000) n",
                    shop.id());
            String oldEvent = Ids.next("evt", Instant.now().minus(Duration.ofDays(31)));
            database.sql(
                    "insert into deliveries (merchant_id, livemode, event_id, target, lane, due_at) values (?, false, ?, 'finished', '', null), (?, false, ?, 'waiting', '', '2100-01-01')",
                    shop.id(),
                    oldEvent,
                    shop.id(),
                    oldEvent);
            String spent = shop.token(Shop.APPROVED);
            shop.pay("{payment_method: ?}", spent).is(201);
            database.sql(
                    "insert into spent_card_tokens values (?, false, ?, true)",
                    shop.id(),
                    Ids.next(
                            spent.substring(0, spent.indexOf('_')),
                            Instant.now().minus(Duration.ofDays(8))));
            database.sql("insert into sign_ins values ('over', 'x', '2020-01-01'), ('current', 'x', '2100-01-01')");

            try (Node unused = gateway.anotherNode()) {
                eventually(() ->
                        assertThat(database.sql("select digest from sign_ins")).containsExactly("current"));
            }

            assertThat(database.sql("select key from idempotency_keys")).containsExactly("yesterday");
            assertThat(database.sql("select target from deliveries"))
                    .hasSize(4)
                    .contains("waiting")
                    .doesNotContain("finished");
            assertThat(database.sql("select id from spent_card_tokens")).containsExactly(spent);
            assertThat(pay.apply("yesterday")).isEqualTo(yesterdays);
            assertThat(pay.apply("old")).isNotEqualTo(old);
        }
    }
}

package io.sarraf.web;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.schema.Schema;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverloadTest {
    @Test
    void whileTheDatabaseIsStuckNewWorkIsRefusedAndRailWebhooksAreStillReceived() throws Exception {
        try (var gateway = new TestGateway(List.of());
                Connection other = DriverManager.getConnection(gateway.database.url())) {
            Shop shop = gateway.newShop();
            other.setAutoCommit(false);
            Schema.texts(other, "lock table customers");
            List<Future<Response>> answers = new ArrayList<>();

            eventually(() -> {
                Stream.generate(() -> Testing.inBackground(() -> shop.api().post("/v1/customers", "{name: 'Payer'}")))
                        .limit(answers.size() < 100 ? 20 : 0)
                        .forEach(answers::add);
                assertThat(refusalAmong(answers)).isPresent();
            });
            Response refused = refusalAmong(answers).orElseThrow();
            shop.withHeaders().post("/rails/unknown").is(404);
            other.rollback();

            refused.is(503, "{error: {message: 'This node is overloaded.', retryable: true}}");
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            List<Integer> statuses = answers.stream()
                    .map(answer -> Testing.unchecked(answer::get).status())
                    .toList();
            assertThat(statuses).containsOnly(201, 503);
            assertThat(gateway.database.sql("select id from customers")).hasSize(Collections.frequency(statuses, 201));
        }
    }

    private static Optional<Response> refusalAmong(List<Future<Response>> answers) {
        return answers.stream()
                .filter(Future::isDone)
                .map(Future::resultNow)
                .filter(answer -> answer.http().body().contains("overloaded"))
                .findFirst();
    }
}

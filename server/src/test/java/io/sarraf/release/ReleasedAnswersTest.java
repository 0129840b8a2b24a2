package io.sarraf.release;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.sarraf.release.AnswerLog.Answer;
import io.sarraf.testing.Api;
import io.sarraf.testing.Testing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows that the guard can fail. The real answers are checked in every test that calls a compatible API. */
class ReleasedAnswersTest {
    private static final List<String> ROUTES = List.of("GET /compat/shop/payments/{}");

    private final AnswerFields released = new AnswerFields(
            ROUTES,
            AnswerFields.lines(
                    ROUTES,
                    Stream.of(
                                    "{id: 1, method: {brand: 1, last4: 1}, refunds: [{id: 1}], metadata: {order: 1}}",
                                    "{id: 1, method: {wallet: 1, phone: 1}, refunds: [], metadata: null, failure: 1}")
                            .map(ReleasedAnswersTest::answer)
                            .toList()));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {method: null, refunds: [], metadata: {}} | $.id
            {id: 1, method: {brand: 1}, refunds: [], metadata: {}} | $.method.last4
            {id: 1, method: {wallet: 1}, refunds: [], metadata: {}} | $.method.phone
            {id: 1, method: null, refunds: [{id: 1}, {}], metadata: {}} | $.refunds[].id
            """)
    void aMissingFieldIsNamed(String body, String field) {
        assertThat(released.breaks(answer(body))).containsExactly(ROUTES.getFirst() + " 200 " + field + " is gone");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{id: 1, method: {brand: 1, last4: 1, country: 1}, refunds: [], metadata: {}, tax: {rate: 1}}",
                "{id: 1, method: {wallet: 1, phone: 1}, refunds: [], metadata: {invoice: 1}}"
            })
    void newFieldsAndOtherMetadataAreAllowed(String body) {
        assertThat(released.breaks(answer(body))).isEmpty();
    }

    @Test
    void everyCallThatATestMakesIsChecked() {
        HttpServer server = Testing.serve(exchange -> {
            byte[] body = "{\"payment_id\": \"pay_1\"}".getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.getResponseHeaders().set("X-Request-Id", "req_1");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        });
        try {
            var api = new Api("http://127.0.0.1:" + server.getAddress().getPort(), null);

            assertThatThrownBy(() -> api.post("/compat/wavy/api/create-payment"))
                    .hasMessageContainingAll("$.payment_link is gone", Release.PROGRAMS_KEEP_WORKING);
        } finally {
            server.stop(0);
        }
    }

    private static Answer answer(String body) {
        return new Answer("GET /compat/shop/payments/pay_1", 200, json(body));
    }
}

package io.sarraf.vault;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CardTokenTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void aTokenPaysOnceWithItsCvcAndIsThenErased() {
        FakeBank.Order order = gateway.bank.order();
        String token = shop.token(Shop.APPROVED);
        assertThat(stored()).containsExactly("card", "cvc");

        List<Response> answers = concurrently(
                10,
                i -> shop.pay(
                        "{payment_method: ?, currency: ?, reference: ?}",
                        token,
                        FakeBankRail.INQUIRES,
                        order.reference));

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 201)
                .hasSize(9)
                .allSatisfy(answer -> answer.isError(409, "token_used"));
        assertThat(order.messages())
                .singleElement()
                .satisfies(message -> assertThat(message.path("cvc").asText()).isEqualTo("737"));
        assertThat(shop.paymentIds()).hasSize(1);
        assertThat(stored()).isEmpty();
    }

    @Test
    void aRepeatOfTheRequestThatSpentItIsReplayedAndARefusalDoesNotSpendIt() {
        ObjectNode request = Shop.payment(
                Shop.APPROVED,
                "{payment_method: ?, return_url: 'https://shop.example/return'}",
                shop.token(Shop.APPROVED));
        shop.api()
                .post(Shop.PAYMENTS, request.deepCopy().put("webhook_url", "https://127.0.0.2/"))
                .is(400);

        String id = shop.api()
                .idempotent("k")
                .post(Shop.PAYMENTS, request)
                .is(201, "{status: 'captured'}")
                .id();

        shop.api().idempotent("k").post(Shop.PAYMENTS, request).is(201, "{id: ?}", id);
    }

    @Test
    void anUnusedTokenIsErasedAfterFifteenMinutes() {
        String token = shop.token(Shop.APPROVED);

        shop.advance(Duration.ofMinutes(15));

        shop.pay("{payment_method: ?}", token).isError(409, "token_expired");
        eventually(() -> assertThat(stored()).isEmpty());
        shop.pay("{payment_method: ?}", token).isError(409, "token_expired");
    }

    @Test
    void aTokenBelongsToOneMerchantAndMode() {
        ObjectNode request = Shop.payment(
                Shop.APPROVED, "{payment_method: ?, currency: ?}", shop.token(Shop.APPROVED), FakeBankRail.INQUIRES);

        gateway.newShop().api().post(Shop.PAYMENTS, request).is(404, "{error: {param: 'payment_method'}}");
        shop.live().post(Shop.PAYMENTS, request).is(404);
        gateway.admin.post("/v1/tokens").is(403);
    }

    @Test
    void aCvcIsKeptOutOfTheWriteAheadLog() {
        assertThat(gateway.database.sql("select relpersistence from pg_class where relname = 'card_token_cvcs'"))
                .containsExactly("u");
    }

    @Test
    void anyPageMayAskForAToken() throws Exception {
        var preflight = HttpRequest.newBuilder(URI.create(gateway.node.baseUrl() + "/v1/tokens"))
                .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                .build();

        assertThat(Api.HTTP
                        .send(preflight, HttpResponse.BodyHandlers.discarding())
                        .headers()
                        .firstValue("Access-Control-Allow-Headers")
                        .orElseThrow())
                .contains("Authorization");
        assertThat(shop.api()
                        .post("/v1/tokens", "{card: {number: '1'}}")
                        .isInvalid("card.number")
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
    }

    private List<String> stored() {
        return gateway.database.sql(
                "select 'card' from card_tokens where merchant_id = ? union all select 'cvc' from card_token_cvcs where merchant_id = ?",
                shop.id(),
                shop.id());
    }
}

package io.sarraf.payment;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.testing.FakeBank;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTokenTest {
    private static final String TOKEN = "payment_method.network_token.";

    private final Shop shop = TestGateway.shared().newShop();

    @Test
    void theCryptogramGoesToTheRailAndOnlyTheEciIsKept() {
        FakeBank.Order order = TestGateway.shared().bank.order();

        pay(
                        "{source: 'apple-pay', cryptogram: 'AgAAAAAABk4DWZ4C28yUQAAAAAA=', eci: '05'}",
                        json(
                                "{currency: ?, reference: ?, capture_method: 'manual'}",
                                FakeBankRail.INQUIRES,
                                order.reference))
                .is(
                        201,
                        "{status: 'authorized', payment_method: {type: 'network_token', card: {last4: '4242'}, network_token: {source: 'apple_pay', eci: '05'}}}");

        assertThat(order.messages().getFirst().path("cryptogram").asText()).isEqualTo("AgAAAAAABk4DWZ4C28yUQAAAAAA=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {source: 'google_pay', cryptogram: 'AAAA', eci: '05'} | captured
            {cryptogram: 'AAAA', eci: '02'}                       | captured
            {source: 'google_pay', cryptogram: 'AAAA', eci: '06'} | captured
            {source: 'google_pay', cryptogram: 'AAAA', eci: '07'} | requires_action
            {source: 'google_pay'}                                | requires_action
            """)
    void onlyAnAuthenticatedTokenSkipsARequiredChallenge(String token, String status) {
        pay(token, json("{}")).is(201, "{status: 'captured'}");

        shop.api().send("PATCH", "/v1/risk/settings", json("{challenge_above: -1}"));

        pay(token, json("{}")).is(201, "{status: ?}", status);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{cryptogram: 'AAAA'} | eci",
                "{eci: '05'} | eci",
                "{cryptogram: 'AAAA', eci: '03'} | eci",
                "{source: 'apple_pay'} | cryptogram",
                "{source: 'other'} | source",
                "{cryptogram: 'not base 64!', eci: '05'} | cryptogram",
                "{cvc: '123'} | cvc"
            })
    void theEciRulesAreEnforced(String token, String field) {
        pay(token, json("{}")).isInvalid(TOKEN + field);
    }

    @Test
    void aDevicesNumberIsNotSavedAsIfItWereACard() {
        pay("{cryptogram: 'AAAA', eci: '05'}", json("{save_payment_method: true}"))
                .isInvalid("save_payment_method");
    }

    private Response pay(String token, ObjectNode more) {
        JsonNode whole = json("{number: ?, exp_month: 12, exp_year: 2060}", Shop.APPROVED)
                .setAll(json(token));
        return shop.api()
                .post(
                        Shop.PAYMENTS,
                        Shop.payment(
                                        Shop.APPROVED,
                                        "{payment_method: {type: 'network_token', network_token: ?}}",
                                        whole)
                                .<JsonNode>setAll(more));
    }
}

package io.sarraf.web;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sarraf.platform.text.Text;
import io.sarraf.platform.text.Urls;
import io.sarraf.testing.Api;
import io.sarraf.testing.Fuzz;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Sends valid requests to every API, each with one mutation: in a value at any depth, the bytes, the path or a header.
 */
class RequestFuzzTest {
    private static final String PAYNOW = "/compat/paynow/wallet-service/wallet/payment-integration/web-payment";
    private static final String CARD = "{number: '4242424242424242', exp_month: 12, exp_year: 2060, cvc: '737'}";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final Api merchant = shop.api()
            .with("X-API-Key", shop.api().key())
            .with("Secret-Key", shop.api().key())
            .with("Api-Key", shop.credentials().path("publishable_key").asText());

    static Stream<Arguments> requests() {
        return Stream.of(
                arguments(
                        "/v1/payments",
                        "{amount: 9000, currency: 'MAD', metadata: {a: [1]}, return_url: 'https://shop.example/r?a=1', payment_method: {type: 'card', card: "
                                + CARD + "}, three_d_secure: {eci: '05', cavv: 'AAABBEg0VhI0VniQEjRWAAAAAAA='}}"),
                arguments("/v1/customers", "{email: 'payer@shop.example', phone: '00218 91-234 5678', name: 'Payer'}"),
                arguments(
                        "/v1/mandates",
                        "{amount: 100, currency: 'MAD', interval: 'month', time_zone: 'Africa/Casablanca'}"),
                arguments(
                        "/compat/openwave/api/v1/payments/sessions",
                        "{amount: 50000, currency: 'LYD', payer_alias: 'payer', reference: 'order-1', expires_in_seconds: 600}"),
                arguments(
                        "/compat/payment-api/api/v1/payments/authorize",
                        "{amount: 9000, currency: 'USD', card: {number: '4242424242424242', exp_month: 12, exp_year: 2060, cvv: '123', cardholder_name: 'Payer'}}"),
                arguments(
                        "/compat/accelebit/v1/payments",
                        "{amount: '55.00', currency: 'EUR', customerId: 'c1', billing: {email: 'payer@shop.example'}, card: {number: '4242424242424242', expiryMonth: '12', expiryYear: '60', cvv: '123'}}"),
                arguments(
                        "/compat/evonet/payment",
                        "{merchantTransInfo: {merchantTransID: 'order_1'}, transAmount: {currency: 'HKD', value: '100'}, captureAfterHours: '0', paymentMethod: {type: 'card', card: {cardInfo: {cardNumber: '4761360072118507', expiryDate: '0540'}}}}"),
                arguments(
                        "/compat/finrelay/api/transactions/payment",
                        "{terminal_id: 'TERM001', reference: 'order-1', currency: 'EUR', amount: 9000, method: 'OPEN_BANKING', customer: {email: 'payer@shop.example'}}"),
                arguments(PAYNOW + "/initiate", "{orderId: 'order-1', amountMinor: 25900, currency: 'LYD'}"),
                arguments(
                        PAYNOW + "/paynow/initiate-payment-request",
                        "{institutionCode: 'wallet', debitorAccNumber: '091 234 5678'}"));
    }

    @ParameterizedTest
    @MethodSource("requests")
    void noBodyGivesA500(String path, String good) {
        Fuzz.run(
                40,
                random -> Fuzz.mutate(json(good), random),
                body -> assertNoServerError(
                        callerOf(path).idempotent(UUID.randomUUID().toString()).send("POST", path, body)));
    }

    @Test
    void noIdForwardedAddressOrCredentialGivesA500() {
        Response session =
                merchant.post("/compat/openwave/api/v1/payments/sessions", "{amount: 1000, currency: 'LYD'}");
        Fuzz.texts(
                100,
                List.of(session.text("/session_id")),
                id -> assertNoServerError(merchant.get(
                        "/compat/openwave/api/v1/payments/sessions/" + Urls.encode(Text.cut(id, 500)) + "/refunds")));
        Fuzz.texts(
                100,
                List.of("192.0.2.1, [2001:db8::1], 127.0.0.1"),
                hops -> assertNoServerError(shop.withHeaders(
                                "X-Forwarded-For",
                                Fuzz.printable(hops),
                                "Authorization",
                                "Bearer "
                                        + shop.credentials()
                                                .path("publishable_key")
                                                .asText())
                        .post("/v1/tokens", hops.length() % 2 == 0 ? "{}" : "{card: " + CARD + "}")));
        Fuzz.texts(
                100,
                List.of(tokenForm()),
                form -> assertNoServerError(
                        shop.withHeaders().send("POST", "/compat/finrelay/api/token", form.getBytes(UTF_8))));
        Fuzz.texts(
                100,
                List.of("Basic "
                        + Base64.getEncoder()
                                .encodeToString((shop.id() + ":" + shop.api().key()).getBytes(UTF_8))),
                header -> assertNoServerError(shop.withHeaders("Authorization", Fuzz.printable(header))
                        .send("POST", "/compat/finrelay/api/token", "grant_type=client_credentials".getBytes(UTF_8))));
    }

    private Api callerOf(String path) {
        if (path.contains("/evonet/")) {
            return shop.withHeaders("Authorization", shop.api().key(), "KeyID", shop.id(), "SignType", "Key-based");
        } else if (path.contains("/finrelay/")) {
            return gateway.api(shop.withHeaders()
                    .send("POST", "/compat/finrelay/api/token", tokenForm().getBytes(UTF_8))
                    .text("/access_token"));
        } else if (path.endsWith("-request")) {
            return gateway.api(merchant.post(
                            PAYNOW + "/initiate", "{orderId: ?, amountMinor: 1000, currency: 'LYD'}", UUID.randomUUID())
                    .text("/data/token"));
        }
        return merchant;
    }

    private String tokenForm() {
        return "grant_type=client_credentials&client_id=" + shop.id() + "&client_secret="
                + shop.api().key();
    }

    private static Optional<Response> assertNoServerError(Response answer) {
        assertThat(answer.status()).as(answer.http().body()).isLessThan(500);
        return Optional.of(answer).filter(each -> each.status() < 300);
    }
}

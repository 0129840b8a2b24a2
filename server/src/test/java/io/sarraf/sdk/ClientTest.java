package io.sarraf.sdk;

import static io.sarraf.testing.Testing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.sarraf.client.Listing;
import io.sarraf.client.Sarraf;
import io.sarraf.client.WebhookVerificationException;
import io.sarraf.client.WebhookVerifier;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.PollSchedule;
import io.sarraf.client.http.RetryPolicy;
import io.sarraf.client.model.Card;
import io.sarraf.client.model.Customer;
import io.sarraf.client.model.FailureCode;
import io.sarraf.client.model.MethodType;
import io.sarraf.client.model.Payment;
import io.sarraf.client.model.PaymentStatus;
import io.sarraf.client.model.WebhookEndpoint;
import io.sarraf.client.request.CardRequest;
import io.sarraf.client.request.CustomerRequest;
import io.sarraf.client.request.PaymentFilter;
import io.sarraf.client.request.PaymentRequest;
import io.sarraf.client.request.RefundRequest;
import io.sarraf.client.request.WebhookEndpointRequest;
import io.sarraf.testing.FaultyProxy;
import io.sarraf.testing.FaultyProxy.Lose;
import io.sarraf.testing.FaultyProxy.Respond;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.testing.WebhookReceiver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the client of the native API against the real server, over an unreliable connection. */
class ClientTest {
    static final CardRequest CARD = CardRequest.of(Shop.APPROVED, 12, 2060).cvc("737");
    static final PaymentRequest SALE = PaymentRequest.of(9000, "MAD").card(CARD);

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final FaultyProxy proxy = new FaultyProxy(gateway.node.baseUrl());
    private final Sarraf sarraf =
            Sarraf.of(proxy.url(), shop.api().key()).withRetries(RetryPolicy.of(4, Duration.ZERO));

    @AfterEach
    void stop() {
        proxy.close();
    }

    static PaymentApiException failure(Runnable call) {
        return assertThat(catchThrowableOfType(PaymentApiException.class, call::run))
                .isNotNull()
                .actual();
    }

    @Test
    void droppedConnectionsAreRetriedUnderOneKeyAndChargeOnce() {
        proxy.next("/payments", Lose.REQUEST, Lose.ANSWER, new Respond(502, "<html>Bad gateway</html>"));

        Payment payment = sarraf.payments().create(SALE);

        assertThat(payment.status()).isEqualTo(PaymentStatus.CAPTURED);
        assertThat(proxy.calls.stream().map(FaultyProxy.Call::idempotencyKey).toList())
                .hasSize(4)
                .doesNotContainNull()
                .containsOnly(proxy.calls.getFirst().idempotencyKey());
        assertThat(shop.paymentIds()).containsExactly(payment.id());

        proxy.next("/refunds", Lose.ANSWER, Lose.ANSWER);
        sarraf.refunds().create(payment.id(), RefundRequest.create().amount(1000));
        shop.assertBalance(8000, 8000);
    }

    @Test
    void aRefusalAfterALostAnswerDoesNotHideThatMoneyMayHaveMoved() {
        proxy.next("/payments", Lose.ANSWER, new Respond(401, ""));

        PaymentApiException failure = failure(() -> sarraf.payments().create(SALE));

        assertThat(failure.code()).isEqualTo(PaymentApiException.GATEWAY_AUTH_REJECTED);
        assertThat(failure.mayHaveTakenEffect()).isTrue();
        assertThat(shop.paymentIds())
                .containsExactly(sarraf.withIdempotencyKey(failure.idempotencyKey())
                        .payments()
                        .create(SALE)
                        .id());
    }

    @Test
    void aBodyThatStallsTimesOut() {
        proxy.next("/payments", Lose.BODY);

        Payment payment = sarraf.withTimeout(Duration.ofSeconds(3))
                .withRetries(RetryPolicy.of(50, Duration.ZERO))
                .payments()
                .create(SALE);

        assertThat(proxy.calls).hasSizeGreaterThan(1);
        assertThat(shop.paymentIds()).containsExactly(payment.id());
    }

    @Test
    void aServerThatIsDownHasDoneNothing() throws IOException {
        try (Socket port = FaultyProxy.unusedPort()) {
            PaymentApiException failure =
                    failure(() -> Sarraf.of(URI.create("http://127.0.0.1:" + port.getLocalPort()), "sk_test_x")
                            .withRetries(RetryPolicy.none())
                            .payments()
                            .create(SALE));

            assertThat(failure)
                    .returns(PaymentApiException.NETWORK_ERROR, PaymentApiException::code)
                    .returns(true, PaymentApiException::isRetryable)
                    .returns(false, PaymentApiException::mayHaveTakenEffect);
        }
    }

    @ParameterizedTest
    @CsvSource({"408, 4", "425, 4", "429, 4", "500, 4", "503, 4", "400, 1", "404, 1", "409, 1", "302, 1"})
    void onlyTransientFaultsAreRetried(int status, int calls) {
        proxy.next("/balance", Collections.nCopies(4, new Respond(status, "{}")).toArray(Respond[]::new));

        assertThat(failure(() -> sarraf.ledger().balances()).statusCode()).isEqualTo(status);
        assertThat(proxy.calls).hasSize(calls);
    }

    @Test
    void aRefusalNamesItsFieldAndADeclineIsAnAnswer() {
        PaymentApiException failure =
                failure(() -> sarraf.payments().create(SALE.card(CardRequest.of("4242424242424241", 12, 2060))));

        assertThat(List.of(failure.code(), failure.param(), failure.statusCode(), failure.mayHaveTakenEffect()))
                .containsExactly("invalid_parameter", "payment_method.card.number", 400, false);
        assertThat(failure.requestId()).startsWith("req_");
        assertThat(sarraf.payments()
                        .create(SALE.card(CardRequest.of("4000000000009995", 12, 2060)))
                        .failure()
                        .code())
                .isEqualTo(FailureCode.INSUFFICIENT_FUNDS);
        assertThat(failure(() -> sarraf.payments().get("../balance?x=")).statusCode())
                .isBetween(400, 404);
        assertThat(failure(() -> Sarraf.of(proxy.url(), null)).code())
                .isEqualTo(PaymentApiException.MERCHANT_CREDENTIALS_MISSING);
        assertThatThrownBy(() -> Sarraf.of(proxy.url(), "sk_test_a\nb"))
                .isInstanceOf(IllegalArgumentException.class)
                .message()
                .doesNotContain("sk_test");
        assertThat(SALE + " " + SALE.json() + CARD + CARD.json()).doesNotContain("4242", "737");
    }

    @Test
    void fieldsAndValuesFromALaterServerBreakNothingAndCanBeRead() {
        proxy.rewriting(body -> body.replace("\"captured\"", "\"settled_twice\"")
                .replace("\"visa\"", "\"meeza\"")
                .replaceFirst("\\{", "{\"tip\":{\"amount\":5},"));

        Payment payment = sarraf.payments().create(SALE);

        assertThat(payment.status())
                .isEqualTo(PaymentStatus.UNRECOGNIZED)
                .returns(false, PaymentStatus::isPaid)
                .returns(false, PaymentStatus::hasEndedUnpaid);
        assertThat(payment.paymentMethod().card().brand()).isEqualTo(Card.Brand.UNRECOGNIZED);
        assertThat(payment.json().text("status")).isEqualTo("settled_twice");
        assertThat(payment.json().objectOrEmpty("tip").number("amount")).isEqualTo(5);
    }

    @Test
    void aListIsWalkedAcrossPagesAndOnlyAsFarAsItIsRead() {
        Sarraf direct = Sarraf.of(URI.create(gateway.node.baseUrl()), shop.api().key());
        List<String> made = IntStream.range(0, 105)
                .mapToObj(i -> direct.customers()
                        .create(CustomerRequest.create().email("a+b@shop.example"))
                        .id())
                .toList();
        Listing<Customer> listing = sarraf.customers().listByEmail("a+b@shop.example");

        assertThat(listing.stream().limit(100).toList()).hasSize(100);
        assertThat(proxy.calls).hasSize(1);
        assertThat(listing.stream().map(Customer::id).toList()).isEqualTo(made.reversed());
        assertThat(proxy.calls).hasSize(3);
    }

    @Test
    void anOutcomeIsAwaitedThroughFaults() throws InterruptedException {
        var brisk = new PollSchedule(
                Duration.ofMillis(20), Duration.ofMillis(100), Duration.ofMillis(100), Duration.ofMinutes(1));
        String id = sarraf.payments()
                .create(PaymentRequest.of(9000, "MAD").method(MethodType.QR_CODE))
                .id();
        assertThat(sarraf.payments()
                        .awaitOutcome(
                                id,
                                new PollSchedule(
                                        Duration.ofMillis(10),
                                        Duration.ofMillis(10),
                                        Duration.ZERO,
                                        Duration.ofMillis(30)))
                        .status())
                .isEqualTo(PaymentStatus.REQUIRES_ACTION);

        Future<Payment> outcome = Testing.inBackground(() -> sarraf.payments().awaitOutcome(id, brisk));
        eventually(() -> assertThat(proxy.calls(id)).hasSizeGreaterThan(5));
        proxy.next(id, new Respond(503, ""), new Respond(429, ""));
        shop.complete(id, "approve");

        assertThat(Testing.unchecked(outcome::get).status()).isEqualTo(PaymentStatus.CAPTURED);
    }

    @Test
    void aRealDeliveryVerifiesWithEitherSecretOfARotationAndAForgedOneDoesNot() {
        try (var receiver = new WebhookReceiver()) {
            WebhookEndpoint endpoint = sarraf.webhookEndpoints()
                    .create(WebhookEndpointRequest.create().url(URI.create(receiver.url())));
            String newer = sarraf.webhookEndpoints()
                    .rotateSecret(endpoint.id(), Duration.ofHours(1))
                    .secret();
            Payment payment = sarraf.payments().create(SALE.description("كتاب 📚"));
            WebhookReceiver.Delivery delivery = receiver.await(1).getFirst();
            byte[] body = delivery.body().getBytes(UTF_8);

            for (String secret : List.of(endpoint.secret(), newer)) {
                assertThat(new WebhookVerifier(secret)
                                .verify(body, delivery::header)
                                .payment())
                        .contains(payment);
            }
            var verifier = new WebhookVerifier(newer);
            Stream.<Runnable>of(
                            () -> verifier.verify(
                                    delivery.body().replace("9000", "9001").getBytes(UTF_8), delivery::header),
                            () -> verifier.verify(
                                    body, name -> name.equals("webhook-id") ? "evt_other" : delivery.header(name)),
                            () -> verifier.verify(body, name -> null),
                            () -> new WebhookVerifier(shop.credentials()
                                            .path("webhook_secret")
                                            .asText())
                                    .verify(body, delivery::header),
                            () -> new WebhookVerifier(newer, Clock.offset(Clock.systemUTC(), Duration.ofMinutes(10)))
                                    .verify(body, delivery::header))
                    .forEach(
                            forged -> assertThatThrownBy(forged::run).isInstanceOf(WebhookVerificationException.class));
        }
    }

    @Test
    void aFolderThatIsMissingIsNotCalledANetworkFault(@TempDir Path scratch) {
        assertThatThrownBy(() ->
                        sarraf.payments().exportCsv(PaymentFilter.create(), scratch.resolve("missing/payments.csv")))
                .isInstanceOf(UncheckedIOException.class);
        assertThat(proxy.calls).isEmpty();
    }
}

package io.sarraf.webhook;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static io.sarraf.testing.Testing.untilInTime;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.testing.OpenApiContract;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.WebhookReceiver;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebhookTest {
    private static final String ENDPOINTS = "/v1/webhook-endpoints";

    private final Shop shop = TestGateway.shared().newShop();
    private final WebhookReceiver receiver = new WebhookReceiver();

    @AfterEach
    void stop() {
        receiver.close();
    }

    @Test
    void anEventArrivesWithBothSignatures() {
        String secret = shop.listen(receiver).text("/secret");
        // A moved test clock must not age the signature.
        shop.advance(Duration.ofDays(1));
        Response payment = shop.pay("{description: 'كتابان 📚'}");

        WebhookReceiver.Delivery delivery = receiver.await(1).getFirst();

        delivery.assertSignedWith(secret);
        assertThat(delivery.passesStandardCheck(
                        shop.credentials().path("webhook_secret").asText()))
                .isFalse();
        OpenApiContract.assertValid("Event", delivery.event());
        Response.assertContains(
                delivery.event(),
                json(
                        "{id: ?, type: 'payment.completed', livemode: false, sequence: 1, data: ?}",
                        delivery.header("webhook-id"),
                        payment.body()));
        assertThat(shop.api().get("/v1/events/" + delivery.header("webhook-id")).body())
                .isEqualTo(delivery.event());
    }

    @Test
    void aPaymentsOwnUrlIsSignedWithTheModesSecret() {
        shop.pay("{webhook_url: ?}", receiver.url() + "?cart=7&n=a%26b");

        WebhookReceiver.Delivery delivery = receiver.await(1).getFirst();
        delivery.assertSignedWith(shop.credentials().path("webhook_secret").asText());
        assertThat(delivery.path()).isEqualTo("/hooks?cart=7&n=a%26b");

        String next = shop.api()
                .post("/v1/webhook-secret/rotate", "{overlap_seconds: 0}")
                .text("/secret");
        shop.api()
                .post("/v1/events/" + delivery.header("webhook-id") + "/resend")
                .is(200);
        receiver.await(2).getLast().assertSignedWith(next);
    }

    @Test
    void anEndpointReceivesOnlyItsOwnTypesAndMode() {
        shop.api()
                .post(ENDPOINTS, "{url: ?, events: ['payment.refunded', 'refund.*']}", receiver.url())
                .is(201);
        shop.live().post(ENDPOINTS, "{url: ?}", receiver.url()).is(201);
        shop.api().post(ENDPOINTS, "{url: ?, enabled: false}", receiver.url()).is(201);

        shop.refund(shop.pay().id(), "{}");

        receiver.await(1);
        assertThat(TestGateway.shared().database.sql("select target from deliveries where merchant_id = ?", shop.id()))
                .hasSize(1);
        assertThat(receiver.types()).containsExactly("payment.refunded");
    }

    @Test
    void aFailingReceiverIsRetriedOnScheduleAndEveryTryIsListed() {
        shop.listen(receiver.answering(500));
        shop.pay();
        String log = "/v1/events/" + receiver.await(1).getFirst().header("webhook-id") + "/deliveries";

        List<Long> waits = List.of(5L, 60L, 300L, 1_800L, 7_200L, 21_600L, 86_400L);
        for (int tries = 1; tries <= waits.size(); tries++) {
            JsonNode attempt = awaitTry(log, tries);
            Instant next = Instant.parse(attempt.path("next_attempt_at").asText());
            assertThat(Duration.between(Instant.parse(attempt.path("created_at").asText()), next)
                            .toSeconds())
                    .isEqualTo(waits.get(tries - 1));
            shop.advance(Duration.ofSeconds(waits.get(tries - 1)));
        }

        Response.assertContains(
                awaitTry(log, 8), json("{status: 'failed', response_status: 500, next_attempt_at: null}"));
        assertThat(receiver.deliveries)
                .hasSize(8)
                .extracting(WebhookReceiver.Delivery::body)
                .containsOnly(receiver.deliveries.getFirst().body());

        receiver.answering(204);
        shop.api().post(log.replace("deliveries", "resend")).is(200);
        Response.assertContains(
                awaitTry(log, 9),
                json("{status: 'succeeded', response_status: 204, error: null, next_attempt_at: null}"));
    }

    @Test
    void aRedirectIsAFailureAndIsNotFollowed() {
        shop.listen(receiver.answering(307));
        shop.pay();

        Response.assertContains(
                awaitTry("/v1/events/" + receiver.await(1).getFirst().header("webhook-id") + "/deliveries", 1),
                json("{status: 'failed', response_status: 307}"));
        assertThat(receiver.deliveries)
                .extracting(WebhookReceiver.Delivery::path)
                .containsOnly("/hooks");
    }

    @Test
    void aHangingReceiverDelaysNobodyElseAndIsGivenUpOn() {
        untilInTime(() -> {
            try (var hanging = new WebhookReceiver().hangingOn(delivery -> true);
                    var choosy = new WebhookReceiver()
                            .hangingOn(delivery -> delivery.body().contains("stuck"));
                    var others = new WebhookReceiver()) {
                Shop busy = TestGateway.shared().newShop();
                busy.listen(hanging);
                busy.listen(choosy);
                Shop other = TestGateway.shared().newShop();
                other.listen(others);
                String stuck = busy.pay("{reference: 'stuck'}").id();
                concurrently(4, i -> Stream.generate(busy::pay).limit(10).toList());
                other.pay();

                choosy.await(41);
                others.await(1);

                int hung = hanging.deliveries.size();
                String log = "/v1/events/" + busy.get(stuck).text("/events/0/id") + "/deliveries";
                boolean noTryHasEnded = busy.api().get(log).each("/data", "id").isEmpty();
                if (noTryHasEnded) {
                    assertThat(hung).isLessThanOrEqualTo(32);
                    eventually(() -> assertThat(busy.api().get(log).text("/data/0/error"))
                            .contains("no answer"));
                }
                return noTryHasEnded;
            }
        });
    }

    @Test
    void aRotatedSecretSignsBesideTheNewOneForTheOverlap() {
        Response endpoint = shop.listen(receiver);
        String first = endpoint.text("/secret");
        String rotate = ENDPOINTS + "/" + endpoint.id() + "/rotate-secret";

        String second = shop.api().post(rotate).text("/secret");
        shop.pay();
        WebhookReceiver.Delivery during = receiver.await(1).getLast();
        during.assertSignedWith(second);
        assertThat(during.passesStandardCheck(first)).isTrue();
        assertThat(during.header("X-Webhook-Signature-Previous")).isEqualTo(during.plainSignature(first));

        String third = shop.api().post(rotate, "{overlap_seconds: 0}").text("/secret");
        shop.pay();
        WebhookReceiver.Delivery after = receiver.await(2).getLast();
        after.assertSignedWith(third);
        assertThat(Stream.of(first, second)).noneMatch(after::passesStandardCheck);
    }

    @Test
    void aRetryGoesToTheEndpointsNewUrlAndStopsWhenItIsDeleted() {
        try (var moved = new WebhookReceiver().answering(500)) {
            String endpoint =
                    ENDPOINTS + "/" + shop.listen(receiver.answering(500)).id();
            shop.pay();
            receiver.await(1);

            shop.api()
                    .send("PATCH", endpoint, json("{url: ?, description: 'Moved'}", moved.url()))
                    .is(200, "{events: ['*'], description: 'Moved'}");
            shop.advance(Duration.ofMinutes(2));
            moved.await(1);
            shop.api().get(endpoint).is(200, "{url: ?}", moved.url());
            shop.api().send("DELETE", endpoint, new byte[0]).is(200, "{deleted: true}");
            shop.advance(Duration.ofHours(1));

            eventually(() -> assertThat(TestGateway.shared()
                            .database
                            .sql("select due_at is null from deliveries where merchant_id = ?", shop.id()))
                    .containsExactly("t"));
            shop.api().get(endpoint).is(404);
        }
    }

    @Test
    void anOldEventCanBeSentToANewEndpoint() {
        String resend = "/v1/events/" + shop.get(shop.pay().id()).text("/events/0/id") + "/resend";
        shop.api().post(resend).isError(409, "no_receiver");

        shop.api().post(resend, "{endpoint_id: ?}", shop.listen(receiver).id()).is(200);

        receiver.await(1);
        assertThat(receiver.types()).containsExactly("payment.completed");
    }

    @Test
    void endpointsAreCheckedAndBounded() {
        shop.api().post(ENDPOINTS, "{}").isInvalid("url");
        shop.api()
                .post(ENDPOINTS, "{url: ?, events: ['payment.complete']}", receiver.url())
                .isInvalid("events");
        shop.api().post(ENDPOINTS, "{url: ?, format: 'other'}", receiver.url()).isInvalid("format");

        assertThat(concurrently(
                        20,
                        i -> shop.api()
                                .post(ENDPOINTS, "{url: ?}", receiver.url())
                                .status()))
                .containsOnly(201, 409)
                .filteredOn(status -> status == 201)
                .hasSize(16);
    }

    @Test
    void aDeliveryThatCannotBeSignedIsListedAsAFailedTry() {
        shop.listen(receiver);
        TestGateway.shared()
                .database
                .sql(
                        "update webhook_secrets set sealed = 'damaged' where merchant_id = ? and target <> 'own_url'",
                        shop.id());
        shop.pay();

        JsonNode attempt = awaitTry("/v1/events/" + shop.api().get("/v1/events").text("/data/0/id") + "/deliveries", 1);
        assertThat(attempt.path("error").asText()).contains("could not write or sign");
        assertThat(receiver.deliveries).isEmpty();
    }

    @Test
    void aRetryThroughACompatibleApiGoesOnlyToItsOwnReceivers() {
        try (var theirs = new WebhookReceiver()) {
            shop.listen(receiver);
            shop.listen(theirs, "openwave");
            shop.pay();
            String event = receiver.await(1).getFirst().header("webhook-id");
            theirs.await(1);

            shop.api()
                    .post("/compat/openwave/api/v1/webhooks/" + event + "/retry")
                    .is(200);
            theirs.await(2);
            assertThat(TestGateway.shared()
                            .database
                            .sql("select resent_after from deliveries where merchant_id = ?", shop.id()))
                    .containsExactlyInAnyOrder("0", "1");
        }
    }

    private JsonNode awaitTry(String log, int number) {
        eventually(
                () -> assertThat(shop.api().get(log).each("/data", "attempt")).contains(Integer.toString(number)));
        return shop.api()
                .get(log)
                .body()
                .path("data")
                .valueStream()
                .filter(attempt -> attempt.path("attempt").asInt() == number)
                .findFirst()
                .orElseThrow();
    }
}

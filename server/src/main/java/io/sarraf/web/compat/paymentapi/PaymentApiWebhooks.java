package io.sarraf.web.compat.paymentapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.Json;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.PaymentEvent;
import io.sarraf.web.compat.Uuids;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.Signatures;
import io.sarraf.webhook.WebhookFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Payment API's eight events. A change to an intent can send both a payment event and an intent event. */
record PaymentApiWebhooks(PaymentStore store) implements WebhookFormat {
    private record Body(String id, String event, Instant timestamp, Object data) {}

    private record PaymentData(
            @JsonUnwrapped Charge charge,
            String paymentId,
            String merchantId,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Long operationAmount) {}

    @Override
    public List<Message> messages(Tenant tenant, Event event) {
        return PaymentEvent.of(store, tenant, event)
                .map(paymentEvent -> {
                    Payment payment = paymentEvent.payment();
                    Operation operation = paymentEvent.operation();
                    return Stream.concat(
                                    ofPayment(paymentEvent).stream()
                                            .map(name -> message(
                                                    event,
                                                    0,
                                                    "payment." + name,
                                                    new PaymentData(
                                                            Charge.of(payment, paymentEvent.status(), null),
                                                            Uuids.of(payment.id()),
                                                            Uuids.of(tenant.merchantId()),
                                                            operation == null ? null : operation.amount()))),
                                    ofIntent(paymentEvent).stream()
                                            .map(name -> message(
                                                    event,
                                                    1,
                                                    "payment_intent." + name,
                                                    IntentRoutes.Intent.of(
                                                            payment, paymentEvent.status(), null, null))))
                            .toList();
                })
                .orElse(List.of());
    }

    @Override
    public Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets) {
        return Map.of(
                "X-Webhook-Signature",
                Signatures.hex(secrets.getFirst(), message.body()),
                "X-Webhook-Timestamp",
                sentAt.truncatedTo(ChronoUnit.SECONDS).toString(),
                "User-Agent",
                "PaymentGateway-Webhook/1.0");
    }

    @Override
    public List<Duration> retries() {
        return List.of(Duration.ofMinutes(5), Duration.ofMinutes(15), Duration.ofHours(1), Duration.ofHours(6));
    }

    @Override
    public Duration deadline() {
        return Duration.ofSeconds(30);
    }

    private static Optional<String> ofPayment(PaymentEvent paymentEvent) {
        return Optional.ofNullable(
                switch (paymentEvent.event().type()) {
                    case PAYMENT_AUTHORIZED -> "authorized";
                    case PAYMENT_COMPLETED -> "captured";
                    case PAYMENT_REFUNDED -> "refunded";
                    case PAYMENT_FAILED -> "failed";
                    case PAYMENT_CANCELED, PAYMENT_EXPIRED ->
                        paymentEvent
                                .payment()
                                .attempt()
                                .map(attempt -> attempt.hasSucceeded() ? "voided" : "failed")
                                .orElse(null);
                    default -> null;
                });
    }

    private static Optional<String> ofIntent(PaymentEvent paymentEvent) {
        return Optional.ofNullable(
                        switch (paymentEvent.event().type()) {
                            case PAYMENT_CREATED -> "created";
                            case PAYMENT_AUTHORIZED -> "succeeded";
                            case PAYMENT_COMPLETED -> paymentEvent.operation() == null ? "succeeded" : null;
                            case PAYMENT_CANCELED -> "canceled";
                            default -> null;
                        })
                .filter(name -> IntentRoutes.isIntent(paymentEvent.payment()));
    }

    private static Message message(Event event, int serial, String name, Object data) {
        String id = Uuids.of(event.id(), serial);
        return new Message(id, name, Json.publish(new Body(id, name, event.createdAt(), data)));
    }
}

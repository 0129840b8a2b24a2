package io.sarraf.web.compat.evonet;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.Json;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.PaymentEvent;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.Signatures;
import io.sarraf.webhook.WebhookFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Evonet's notifications. They report only final states, and the merchant must acknowledge with the text SUCCESS. */
record EvonetWebhooks(PaymentStore store, EvonetViews views) implements WebhookFormat {
    @Override
    public List<Message> messages(Tenant tenant, Event event) {
        return PaymentEvent.of(store, tenant, event).stream()
                .flatMap(paymentEvent -> eventCodes(paymentEvent).stream()
                        .map(code -> new Message(
                                event.id(),
                                code,
                                Json.publish(views.notification(
                                        code,
                                        paymentEvent,
                                        code.equals("Payment") ? "" : code.toLowerCase(Locale.ROOT))))))
                .toList();
    }

    /** How Evonet authenticates notifications is not published, so this signature is our own. */
    @Override
    public Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets) {
        return Map.of("X-Webhook-Signature", Signatures.hex(secrets.getFirst(), message.body()));
    }

    @Override
    public List<Duration> retries() {
        return Stream.of(15, 15, 30, 180, 1800, 1800, 1800, 1800, 3600)
                .map(Duration::ofSeconds)
                .toList();
    }

    @Override
    public Optional<String> acknowledgement() {
        return Optional.of("SUCCESS");
    }

    /** A merchant who received "authorized" waits for a Payment event with "captured", so every capture sends one. */
    private List<String> eventCodes(PaymentEvent paymentEvent) {
        Operation operation = paymentEvent.operation();
        return switch (paymentEvent.event().type()) {
            case PAYMENT_AUTHORIZED, PAYMENT_FAILED, PAYMENT_EXPIRED -> List.of("Payment");
            case PAYMENT_COMPLETED ->
                operation != null
                                && views.requestFor(paymentEvent.payment(), operation.id())
                                        .isPresent()
                        ? List.of("Capture", "Payment")
                        : List.of("Payment");
            case PAYMENT_CAPTURE_FAILED -> operation == null ? List.of() : List.of("Capture");
            case PAYMENT_REFUNDED, REFUND_FAILED -> List.of("Refund");
            case PAYMENT_CANCELED -> List.of("Cancel");
            default -> List.of();
        };
    }
}

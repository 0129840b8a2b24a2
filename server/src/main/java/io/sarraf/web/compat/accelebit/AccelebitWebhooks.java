package io.sarraf.web.compat.accelebit;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.Json;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.OperationKind;
import io.sarraf.web.compat.CamelCase;
import io.sarraf.web.compat.PaymentEvent;
import io.sarraf.web.compat.Uuids;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.Signatures;
import io.sarraf.webhook.WebhookFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Accelebit's webhook events. Their amounts are in minor units, although its API uses major units. */
record AccelebitWebhooks(PaymentStore store) implements WebhookFormat {
    private record Body(String event, Data data, String timestamp) {}

    @CamelCase
    private record Data(
            String id,
            String transactionId,
            String merchantId,
            @Nullable String customerId,
            String status,
            long amount,
            String currency,
            String paymentMethod,
            @Nullable String merchantRef,
            @Nullable String errorCode) {}

    @Override
    public List<Message> messages(Tenant tenant, Event event) {
        String name = switch (event.type()) {
            case PAYMENT_CREATED -> "payment.created";
            case PAYMENT_REQUIRES_ACTION -> "payment.requires_3ds";
            case PAYMENT_AUTHORIZED -> "payment.authorized";
            case PAYMENT_COMPLETED -> "payment.captured";
            case PAYMENT_FAILED, PAYMENT_EXPIRED, PAYMENT_CANCELED -> "payment.failed";
            case PAYMENT_REFUNDED -> "refund.created";
            default -> null;
        };
        return name == null
                ? List.of()
                : PaymentEvent.of(store, tenant, event).stream()
                        .map(paymentEvent -> new Message(
                                Uuids.of(event.id()),
                                name,
                                Json.publish(
                                        new Body(name, data(paymentEvent), AccelebitViews.time(event.createdAt())))))
                        .toList();
    }

    @Override
    public Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets) {
        return Map.of(
                "X-Webhook-Signature",
                Signatures.hex(secrets.getFirst(), message.body()),
                "X-Webhook-Id",
                message.id(),
                "X-Webhook-Timestamp",
                AccelebitViews.time(sentAt));
    }

    @Override
    public Duration deadline() {
        return Duration.ofSeconds(15);
    }

    private static Data data(PaymentEvent paymentEvent) {
        Payment payment = paymentEvent.payment();
        Operation operation = paymentEvent.operation();
        String id = Uuids.of(payment.id());
        boolean refund = operation != null && operation.kind() == OperationKind.REFUND;
        String status = refund ? "succeeded" : AccelebitViews.status(paymentEvent.status());
        return new Data(
                operation != null && refund ? Uuids.of(payment, operation) : id,
                id,
                Uuids.of(payment.tenant().merchantId()),
                AccelebitViews.customerId(payment),
                status,
                operation == null ? payment.terms().amount() : operation.amount(),
                payment.terms().currency().getCurrencyCode(),
                AccelebitViews.method(payment),
                payment.terms().reference(),
                payment.failure()
                        .filter(failure -> status.equals("failed"))
                        .map(AccelebitViews::errorName)
                        .orElse(null));
    }
}

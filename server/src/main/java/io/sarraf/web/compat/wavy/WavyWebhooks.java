package io.sarraf.web.compat.wavy;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.Json;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.PaymentEvent;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.Signatures;
import io.sarraf.webhook.WebhookFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wavy's three events. Receivers assume that every amount is in naira, so other currencies send no event. */
record WavyWebhooks(PaymentStore store) implements WebhookFormat {
    private record Body(
            String event,
            String paymentId,
            BigDecimal amount,
            String currency,
            String reference,
            @Nullable String customerEmail,
            @JsonRawValue String metadata) {}

    @Override
    public List<Message> messages(Tenant tenant, Event event) {
        String name = switch (event.type()) {
            case PAYMENT_PROCESSING, PAYMENT_REQUIRES_ACTION -> "payment.processing";
            case PAYMENT_COMPLETED -> "payment.success";
            case PAYMENT_FAILED, PAYMENT_EXPIRED, PAYMENT_CANCELED -> "payment.failed";
            default -> null;
        };
        return name == null
                ? List.of()
                : PaymentEvent.of(store, tenant, event)
                        .filter(paymentEvent ->
                                paymentEvent.payment().terms().currency().equals(Wavy.NAIRA))
                        .stream()
                        .map(paymentEvent ->
                                new Message(event.id(), name, Json.publish(body(name, paymentEvent.payment()))))
                        .toList();
    }

    @Override
    public Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets) {
        return Map.of(
                "X-Wavy-Signature", Signatures.hex(secrets.getFirst(), message.body()), "X-Wavy-Event", message.name());
    }

    private static Body body(String name, Payment payment) {
        PaymentTerms terms = payment.terms();
        BigDecimal amount = Amounts.major(payment.capturedOrRequestedAmount(), terms.currency())
                .stripTrailingZeros();
        return new Body(
                name,
                payment.id(),
                amount.setScale(Math.max(0, amount.scale()), RoundingMode.UNNECESSARY),
                terms.currency().getCurrencyCode(),
                Wavy.reference(payment),
                terms.customerEmail(),
                terms.metadata());
    }
}

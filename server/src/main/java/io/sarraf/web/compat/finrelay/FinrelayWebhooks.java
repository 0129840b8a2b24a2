package io.sarraf.web.compat.finrelay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.Digests;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.PaymentEvent;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.WebhookFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finrelay's webhooks. The body is a transaction with the event's name. A JWT signs the body's digest, and the
 * merchant's public key verifies it.
 */
record FinrelayWebhooks(CompatServices services) implements WebhookFormat {
    private static final String PREFIX = "transaction-svc:transaction:";
    private static final Duration TOKEN_LIFETIME = Duration.ofMinutes(5);

    private record Body(
            String event, String eventId, @JsonUnwrapped Transaction transaction) {}

    @Override
    public List<Message> messages(Tenant tenant, Event event) {
        return PaymentEvent.of(services.store(), tenant, event).flatMap(this::transaction).stream()
                .map(transaction -> {
                    String name = PREFIX + name(transaction);
                    return new Message(event.id(), name, Json.publish(new Body(name, event.id(), transaction)));
                })
                .toList();
    }

    @Override
    public Map<String, String> headers(Tenant tenant, Message message, Instant sentAt, List<Secret> secrets) {
        return Map.of(
                "Authorization",
                services.encryptionKeys()
                        .of(tenant)
                        .sign(Map.of(
                                "data",
                                Map.of(
                                        "SHA512",
                                        Digests.hex("SHA-512", message.body().getBytes(UTF_8))),
                                "iat",
                                sentAt.getEpochSecond(),
                                "exp",
                                sentAt.plus(TOKEN_LIFETIME).getEpochSecond())));
    }

    private Optional<Transaction> transaction(PaymentEvent paymentEvent) {
        Payment payment = paymentEvent.payment();
        Operation operation = paymentEvent.operation();
        return Optional.ofNullable(
                operation != null
                        ? Transaction.of(services, payment, operation)
                        : switch (paymentEvent.event().type()) {
                            case PAYMENT_PROCESSING,
                                    PAYMENT_REQUIRES_ACTION,
                                    PAYMENT_AUTHORIZED,
                                    PAYMENT_COMPLETED,
                                    PAYMENT_FAILED,
                                    PAYMENT_EXPIRED -> Transaction.of(services, payment, paymentEvent.status());
                            case PAYMENT_CANCELED ->
                                payment.attempt()
                                                .filter(Operation::hasSucceeded)
                                                .isPresent()
                                        ? Transaction.voided(services, payment)
                                        : Transaction.of(services, payment, paymentEvent.status());
                            default -> null;
                        });
    }

    private static String name(Transaction transaction) {
        String type = transaction.transactionType().toLowerCase(Locale.ROOT);
        boolean authorizing = type.equals("authorize") || type.equals("payment");
        String outcome = transaction.pending()
                ? "pending"
                : !transaction.approved() ? "declined" : authorizing ? "authorized" : "approved";
        return switch (type) {
            case "payment" -> outcome;
            case "authorize", "purchase" -> type + ":" + outcome;
            default -> "management:" + type + ":" + outcome;
        };
    }
}

package io.sarraf.web.compat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.Json;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.OperationKind;
import io.sarraf.webhook.Event;
import io.sarraf.webhook.EventType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event with its payment, for a webhook format that needs more than the event holds. The payment is in its current
 * state, so a value that can change must be taken from the event.
 *
 * @param status the payment's status at the time of the event
 * @param operation the refund or capture that the event is about
 */
public record PaymentEvent(
        Event event,
        Payment payment,
        PaymentStatus status,
        @Nullable Operation operation) {
    /** Empty for an event that is not about a payment or a refund. */
    public static Optional<PaymentEvent> of(PaymentStore store, Tenant tenant, Event event) {
        JsonNode data = Json.load(event.data(), JsonNode.class);
        boolean ofRefund = event.type() == EventType.REFUND_FAILED;
        return store.find(tenant, data.path(ofRefund ? "payment_id" : "id").asText())
                .map(payment -> new PaymentEvent(
                        event,
                        payment,
                        ofRefund
                                ? payment.status()
                                : EnumNames.find(
                                                PaymentStatus.class,
                                                data.path("status").asText())
                                        .orElseThrow(),
                        switch (event.type()) {
                            case REFUND_FAILED ->
                                payment.operation(data.path("id").asText());
                            case PAYMENT_REFUNDED ->
                                payment.operation(data.at("/refund/id").asText());
                            case PAYMENT_COMPLETED ->
                                payment.charge()
                                        .filter(charge -> charge.kind() == OperationKind.CAPTURE)
                                        .orElse(null);
                            case PAYMENT_CAPTURE_FAILED ->
                                payment.all(OperationKind.CAPTURE).reversed().stream()
                                        .filter(capture -> capture.failure().isPresent()
                                                && !capture.startedAt().isAfter(event.createdAt()))
                                        .findFirst()
                                        .orElse(null);
                            default -> null;
                        }));
    }
}

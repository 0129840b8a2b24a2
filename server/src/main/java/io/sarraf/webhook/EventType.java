package io.sarraf.webhook;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The types of event that a merchant can receive. */
public enum EventType {
    PAYMENT_CREATED("payment.created"),
    PAYMENT_PROCESSING("payment.processing"),
    PAYMENT_REQUIRES_ACTION("payment.requires_action"),
    PAYMENT_ATTEMPT_FAILED("payment.attempt_failed"),
    PAYMENT_AUTHORIZED("payment.authorized"),
    PAYMENT_COMPLETED("payment.completed"),
    PAYMENT_CAPTURE_FAILED("payment.capture_failed"),
    PAYMENT_FAILED("payment.failed"),
    PAYMENT_CANCELED("payment.canceled"),
    PAYMENT_EXPIRED("payment.expired"),
    PAYMENT_REFUNDED("payment.refunded"),
    PAYMENT_LATE_SUCCESS_REVERSED("payment.late_success_reversed"),
    PAYMENT_FLAGGED("payment.flagged"),
    PAYMENT_DISPUTED("payment.disputed"),
    REFUND_FAILED("refund.failed"),
    DISPUTE_WON("dispute.won"),
    DISPUTE_LOST("dispute.lost"),
    PAYOUT_CREATED("payout.created"),
    PAYOUT_PAID("payout.paid"),
    PAYOUT_RETURNED("payout.returned"),
    MANDATE_CREATED("mandate.created"),
    MANDATE_ACTIVATED("mandate.activated"),
    MANDATE_CHARGE_SUCCEEDED("mandate.charge_succeeded"),
    MANDATE_CHARGE_FAILED("mandate.charge_failed"),
    MANDATE_CANCELED("mandate.canceled");

    public static final String EVERY_TYPE = "*";

    private final String label;

    EventType(String label) {
        this.label = label;
    }

    public static Optional<EventType> labelled(String label) {
        return Arrays.stream(values()).filter(type -> type.label.equals(label)).findFirst();
    }

    /** Whether this subscription matches at least one event type. */
    public static boolean isSubscription(String text) {
        return Arrays.stream(values()).anyMatch(type -> type.subscriptions().contains(text));
    }

    @JsonValue
    public String label() {
        return label;
    }

    /** Each way in which an endpoint can ask for this type. */
    List<String> subscriptions() {
        return List.of(label, label.substring(0, label.indexOf('.')) + ".*", EVERY_TYPE);
    }
}

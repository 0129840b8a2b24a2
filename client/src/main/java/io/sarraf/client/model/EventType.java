package io.sarraf.client.model;

import java.util.Locale;

/** The types of event that a merchant can receive. */
public enum EventType {
    PAYMENT_CREATED,
    PAYMENT_PROCESSING,
    PAYMENT_REQUIRES_ACTION,
    PAYMENT_ATTEMPT_FAILED,
    PAYMENT_AUTHORIZED,
    PAYMENT_COMPLETED,
    PAYMENT_CAPTURE_FAILED,
    PAYMENT_FAILED,
    PAYMENT_CANCELED,
    PAYMENT_EXPIRED,
    PAYMENT_REFUNDED,
    PAYMENT_LATE_SUCCESS_REVERSED,
    PAYMENT_FLAGGED,
    PAYMENT_DISPUTED,
    REFUND_FAILED,
    DISPUTE_WON,
    DISPUTE_LOST,
    PAYOUT_CREATED,
    PAYOUT_PAID,
    PAYOUT_RETURNED,
    MANDATE_CREATED,
    MANDATE_ACTIVATED,
    MANDATE_CHARGE_SUCCEEDED,
    MANDATE_CHARGE_FAILED,
    MANDATE_CANCELED,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED;

    /** As the API writes it: {@code payment.completed}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
    }
}

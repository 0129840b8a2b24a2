package io.sarraf.client.model;

/** Where a payment stands. */
public enum PaymentStatus {
    PENDING,
    REQUIRES_ACTION,
    PROCESSING,
    AUTHORIZED,
    CAPTURED,
    PARTIALLY_REFUNDED,
    REFUNDED,
    FAILED,
    CANCELED,
    EXPIRED,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED;

    /** Whether the money is held or taken, whatever has been refunded since. */
    public boolean isPaid() {
        return this == AUTHORIZED || this == CAPTURED || this == PARTIALLY_REFUNDED || this == REFUNDED;
    }

    /** Whether it has ended with no money kept, so that the payer may be asked to pay anew. */
    public boolean hasEndedUnpaid() {
        return this == FAILED || this == CANCELED || this == EXPIRED;
    }
}

package io.sarraf.payment.core;

import java.util.Set;

/** A payment's status. {@link #next} is the only table of the allowed transitions. */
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
    /** A verification succeeded. Merchants never see a verification, only the resulting saved card or mandate. */
    VERIFIED;

    public Set<PaymentStatus> next() {
        return switch (this) {
            case PENDING -> Set.of(PROCESSING, REQUIRES_ACTION, CANCELED, EXPIRED);
            case PROCESSING -> Set.of(PENDING, REQUIRES_ACTION, AUTHORIZED, CAPTURED, VERIFIED, FAILED);
            case REQUIRES_ACTION ->
                Set.of(PENDING, PROCESSING, AUTHORIZED, CAPTURED, VERIFIED, FAILED, CANCELED, EXPIRED);
            case AUTHORIZED -> Set.of(CAPTURED, CANCELED, EXPIRED);
            case CAPTURED, PARTIALLY_REFUNDED -> Set.of(PARTIALLY_REFUNDED, REFUNDED);
            case REFUNDED, VERIFIED, FAILED, CANCELED, EXPIRED -> Set.of();
        };
    }

    /** Whether the payer has paid, whatever has happened since. */
    public boolean isPaid() {
        return this == AUTHORIZED || this == CAPTURED || this == PARTIALLY_REFUNDED || this == REFUNDED;
    }

    /** Whether it is still to be decided if the payer pays. */
    public boolean isUndecided() {
        return this == PENDING || this == REQUIRES_ACTION || this == PROCESSING;
    }
}

package io.sarraf.payment.core;

/** A problem with a payment that the operator can, or must, resolve. */
public record OperatorCase(String subject, Kind kind, long amount) {
    public enum Kind {
        OUTCOME_UNKNOWN,
        /** A hold that could not be released, or late money that could not be returned. */
        NOT_UNDONE,
        /** The payer received money that Sarraf did not mean to pay. The amount is in the suspense account. */
        PAID_OUT_UNPLANNED
    }
}

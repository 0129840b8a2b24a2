package io.sarraf.payment.core;

/** Something about a payment that the operator can, or must, settle. */
public record OperatorCase(String subject, Kind kind, long amount) {
    public enum Kind {
        OUTCOME_UNKNOWN,
        /** A hold that could not be released, or late money that could not be returned. */
        NOT_UNDONE,
        /** The payer has had money that the books did not plan for. It stands in suspense. */
        PAID_OUT_UNPLANNED
    }
}

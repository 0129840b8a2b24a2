package io.sarraf.ledger;

/** An amount debited to one account and credited to another, so a posting cannot fail to balance. */
public record Posting(Kind kind, Account debit, Account credit, long amount, String operationId) {
    public enum Kind {
        CAPTURE,
        FEE,
        SPLIT,
        REFUND_RESERVED,
        REFUND_RELEASED,
        REFUND,
        FEE_RETURNED,
        LATE_MONEY,
        LATE_MONEY_RETURNED,
        LATE_MONEY_KEPT,
        DISPUTE,
        DISPUTE_WON,
        DISPUTE_LOST,
        DISPUTE_REVERSED,
        PAYOUT,
        PAYOUT_PAID,
        PAYOUT_RETURNED,
        ADJUSTMENT
    }

    public Posting {
        if (amount <= 0 || debit.equals(credit)) {
            throw new IllegalArgumentException(
                    "Not a movement of money: " + amount + " from " + debit + " to " + credit);
        }
    }
}

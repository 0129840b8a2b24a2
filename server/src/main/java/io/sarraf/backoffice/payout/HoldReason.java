package io.sarraf.backoffice.payout;

/** Why money that is owed to a merchant or a vendor is not paid now. The reasons that need the operator come first. */
public enum HoldReason {
    ACCOUNT_RETURNED("its account has returned a payout"),
    NO_ACCOUNT("it has no account"),
    SUSPENSE("the money covers a loss in suspense, or a dispute of refunded money"),
    DEBT("the money covers a debt of the merchant or of one of its vendors"),
    SUSPENDED("the merchant is suspended"),
    BATCH_FULL("the batch is full"),
    ABOVE_MAXIMUM("one payout cannot be larger"),
    BELOW_MINIMUM("the amount is below the minimum"),
    RESERVE("the money is in the rolling reserve"),
    PAYOUT_DELAY("the payout delay has not passed");

    private final String explanation;

    HoldReason(String explanation) {
        this.explanation = explanation;
    }

    String explanation() {
        return explanation;
    }
}

package io.sarraf.client.model;

/** Why money that is owed is not paid now. */
public enum HoldReason {
    /** The account has returned a payout, and the operator has not confirmed it since. */
    ACCOUNT_RETURNED,
    NO_ACCOUNT,
    /** The money covers a loss in suspense. */
    SUSPENSE,
    /** The money covers a debt of the merchant or of one of its vendors. */
    DEBT,
    SUSPENDED,
    BATCH_FULL,
    /** One payout cannot be larger. */
    ABOVE_MAXIMUM,
    /** The amount is below the batch's minimum. */
    BELOW_MINIMUM,
    RESERVE,
    PAYOUT_DELAY,
    /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
    UNRECOGNIZED
}

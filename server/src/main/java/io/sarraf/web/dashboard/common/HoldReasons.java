package io.sarraf.web.dashboard.common;

import io.sarraf.web.dashboard.request.ApiObject;

/** Says in plain words why money is not paid out, for a batch and for a balance. */
public final class HoldReasons {
    private HoldReasons() {}

    public static String explain(ApiObject hold) {
        return switch (hold.text("reason")) {
            case "account_returned" -> "The account returned a payout. The operator must confirm it.";
            case "no_account" -> "There is no account to pay it to.";
            case "suspense" ->
                "It covers a loss in suspense until the operator places it, or an open dispute of refunded money.";
            case "debt" ->
                "It covers a debt of the merchant or of one of its vendors. Recent sales do not count towards paying it.";
            case "suspended" -> "The merchant is suspended.";
            case "batch_full" -> "The batch was full. Make another one.";
            case "above_maximum" -> "One payout cannot be larger. A later batch pays the rest.";
            case "below_minimum" -> "It is less than the minimum of the batch.";
            case "reserve" -> "It is in the rolling reserve.";
            case "payout_delay" -> "The payout delay has not passed.";
            default -> hold.label("reason");
        };
    }
}

package io.sarraf.rail;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * The rail account that an operation uses, with the facts about it that the core decides by. An operation keeps its own
 * copy, so that a change of configuration cannot alter how money already in flight is posted or recovered.
 *
 * @param amountStep every amount must be a multiple of this; null for 1
 * @param reason why it was chosen, for people; null if there was no choice
 */
public record Route(
        String account,
        SettlesTo settlesTo,
        @JsonProperty("can") Capabilities capabilities,
        @Nullable Long amountStep,
        @Nullable String reason) {
    public static final String BUILT_IN = "The merchant has no rail of its own for this payment.";

    /** Whom the rail pays. If it pays the operator, the operator owes the money to the merchant. */
    public enum SettlesTo {
        OPERATOR,
        MERCHANT
    }

    public Route(String account, SettlesTo settlesTo, Capabilities capabilities) {
        this(account, settlesTo, capabilities, null, null);
    }

    /** @param why null for an operation that follows another to its rail */
    public Route withReason(@Nullable String why) {
        return new Route(account, settlesTo, capabilities, amountStep, why);
    }

    public Route withReasonPrefix(String event) {
        return withReason(reason == null ? event : event + " " + reason);
    }
}

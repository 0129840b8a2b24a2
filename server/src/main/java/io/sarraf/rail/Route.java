package io.sarraf.rail;

/**
 * The rail account that an operation uses, with the facts about it that the core decides by. An operation keeps its
 * own copy, so that a change of configuration cannot alter how money already in flight is booked or recovered.
 */
public record Route(String account, SettlesTo settlesTo, Capabilities can) {
    /** Whom the rail pays. The operator then owes the merchant. */
    public enum SettlesTo {
        OPERATOR,
        MERCHANT
    }
}

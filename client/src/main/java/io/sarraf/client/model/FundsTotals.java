package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** The sums of one currency. {@code collected + bank = direct + owed - debt + setAside + suspense + fees + payoutsPending + paidOut}. */
public final class FundsTotals extends JsonBacked {
    public FundsTotals(JsonObject json) {
        super(json);
    }

    /** What the rails have collected, less what they have paid back. */
    public long collected() {
        return json().number("collected");
    }

    /** What adjustments record as received by transfer, less what they record as sent. */
    public long bank() {
        return json().number("bank");
    }

    /** What rails have paid straight to merchants. */
    public long direct() {
        return json().number("direct");
    }

    public long owed() {
        return json().number("owed");
    }

    public long debt() {
        return json().number("debt");
    }

    /** Money that waits for refunds and disputes to be decided. */
    public long setAside() {
        return json().number("set_aside");
    }

    public long suspense() {
        return json().number("suspense");
    }

    public long fees() {
        return json().number("fees");
    }

    public long payoutsPending() {
        return json().number("payouts_pending");
    }

    public long paidOut() {
        return json().number("paid_out");
    }

    /** The debts and losses in suspense that no balance of the same merchant covers. */
    public long shortfall() {
        return json().number("shortfall");
    }
}

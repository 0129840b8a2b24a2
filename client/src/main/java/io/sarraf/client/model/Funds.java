package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;

/** Where the money of one currency is. In each list the largest amount comes first. */
public final class Funds extends JsonBacked {
    public Funds(JsonObject json) {
        super(json);
    }

    public String currency() {
        return json().text("currency");
    }

    public FundsTotals totals() {
        return json().object("totals", FundsTotals::new);
    }

    public List<RailFunds> rails() {
        return json().objects("rails", RailFunds::new);
    }

    /** Those whose balance is positive. */
    public List<PartyFunds> owed() {
        return json().objects("owed", PartyFunds::new);
    }

    /** Those whose balance is negative. Each amount is positive. */
    public List<PartyFunds> debts() {
        return json().objects("debts", PartyFunds::new);
    }

    /** Merchants who, with their vendors, owe the operator more than it holds for them. Unpaid fees count. */
    public List<PartyFunds> shortfalls() {
        return json().objects("shortfalls", PartyFunds::new);
    }

    /** A negative amount is a loss that nobody bears yet. */
    public List<PartyFunds> suspense() {
        return json().objects("suspense", PartyFunds::new);
    }
}

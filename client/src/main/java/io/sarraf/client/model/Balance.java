package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** What is owed in one currency. */
public final class Balance extends JsonBacked {
    public Balance(JsonObject json) {
        super(json);
    }

    public String currency() {
        return json().text("currency");
    }

    /** Captures less refunds, fees, splits, disputes and payouts. */
    public long amount() {
        return json().number("amount");
    }

    /** The part that the operator holds, less pending refunds. */
    public long payable() {
        return json().number("payable");
    }
}

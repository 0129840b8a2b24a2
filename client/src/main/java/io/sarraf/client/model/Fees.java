package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** What the operator keeps of each capture. */
public final class Fees extends JsonBacked {
    public Fees(JsonObject json) {
        super(json);
    }

    /** 250 is 2.5% of each capture. */
    public int percentBps() {
        return json().integer("percent_bps");
    }

    /** Minor units added for each capture, by currency code. */
    public JsonObject fixed() {
        return json().objectOrEmpty("fixed");
    }

    /** Whether a refund gives back its share of the fee. */
    public boolean returnedOnRefund() {
        return json().flag("returned_on_refund");
    }
}

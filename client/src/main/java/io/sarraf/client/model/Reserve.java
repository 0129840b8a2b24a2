package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A rolling reserve: a share of each payment is not paid out until some days after its capture. */
public final class Reserve extends JsonBacked {
    public Reserve(JsonObject json) {
        super(json);
    }

    /** 1000 is 10% of each payment. It is 0 if there is no reserve. */
    public int percentBps() {
        return json().has("percent_bps") ? json().integer("percent_bps") : 0;
    }

    public int days() {
        return json().has("days") ? json().integer("days") : 0;
    }
}

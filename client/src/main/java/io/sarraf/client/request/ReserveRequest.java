package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A rolling reserve: a share of each payment is not paid out until some days after its capture. */
public final class ReserveRequest extends JsonBacked {
    private ReserveRequest(JsonObject json) {
        super(json);
    }

    /** @param percentBps 1000 is 10% of each payment */
    public static ReserveRequest of(int percentBps, int days) {
        return new ReserveRequest(
                JsonObject.EMPTY.with("percent_bps", percentBps).with("days", days));
    }

    /** Removes the reserve. */
    public static ReserveRequest none() {
        return of(0, 0);
    }
}

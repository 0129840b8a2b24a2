package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A merchant's requests a second. */
public final class RateLimits extends JsonBacked {
    public RateLimits(JsonObject json) {
        super(json);
    }

    public int writesPerSecond() {
        return json().integer("writes_per_second");
    }

    public int readsPerSecond() {
        return json().integer("reads_per_second");
    }
}

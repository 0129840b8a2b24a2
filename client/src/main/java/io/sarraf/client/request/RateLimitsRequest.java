package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** A merchant's requests a second. */
public final class RateLimitsRequest extends JsonBacked {
    private RateLimitsRequest(JsonObject json) {
        super(json);
    }

    public static RateLimitsRequest create() {
        return new RateLimitsRequest(JsonObject.EMPTY);
    }

    public RateLimitsRequest writesPerSecond(int value) {
        return with("writes_per_second", value);
    }

    public RateLimitsRequest readsPerSecond(int value) {
        return with("reads_per_second", value);
    }

    private RateLimitsRequest with(String name, @Nullable Object value) {
        return new RateLimitsRequest(json().with(name, value));
    }
}

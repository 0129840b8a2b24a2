package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;

/** A merchant's time in test mode. */
public final class TestClock extends JsonBacked {
    public TestClock(JsonObject json) {
        super(json);
    }

    public Instant now() {
        return json().time("now");
    }

    public long offsetSeconds() {
        return json().number("offset_seconds");
    }
}

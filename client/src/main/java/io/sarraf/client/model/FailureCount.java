package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** How many attempts failed for one reason. */
public final class FailureCount extends JsonBacked {
    public FailureCount(JsonObject json) {
        super(json);
    }

    public FailureCode code() {
        return json().constant("code", FailureCode.UNRECOGNIZED);
    }

    public long attempts() {
        return json().number("attempts");
    }
}

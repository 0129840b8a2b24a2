package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A part of a balance that is not paid out now. */
public final class Hold extends JsonBacked {
    public Hold(JsonObject json) {
        super(json);
    }

    public HoldReason reason() {
        return json().constant("reason", HoldReason.UNRECOGNIZED);
    }

    public long amount() {
        return json().number("amount");
    }
}

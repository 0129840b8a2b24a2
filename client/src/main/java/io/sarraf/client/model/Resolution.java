package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;

/** What the operator decided. */
public final class Resolution extends JsonBacked {
    public Resolution(JsonObject json) {
        super(json);
    }

    public String subject() {
        return json().text("subject");
    }

    public Verdict verdict() {
        return json().constant("verdict", Verdict.UNRECOGNIZED);
    }

    public String reason() {
        return json().text("reason");
    }

    public String by() {
        return json().text("by");
    }

    public Instant at() {
        return json().time("at");
    }
}

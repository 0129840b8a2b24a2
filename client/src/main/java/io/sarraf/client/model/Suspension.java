package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When and why the operator suspended a merchant. */
public final class Suspension extends JsonBacked {
    public Suspension(JsonObject json) {
        super(json);
    }

    public Instant at() {
        return json().time("at");
    }

    public @Nullable String reason() {
        return json().textOrNull("reason");
    }

    public String by() {
        return json().text("by");
    }
}

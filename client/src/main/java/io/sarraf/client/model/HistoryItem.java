package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;

/** An event in a payment's history. */
public final class HistoryItem extends JsonBacked {
    public HistoryItem(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public EventType type() {
        return json().constant("type", EventType.UNRECOGNIZED);
    }

    public int sequence() {
        return json().integer("sequence");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

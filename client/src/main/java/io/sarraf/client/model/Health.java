package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** Whether a node can take payments. */
public final class Health extends JsonBacked {
    public Health(JsonObject json) {
        super(json);
    }

    public String status() {
        return json().text("status");
    }

    public String database() {
        return json().text("database");
    }

    public JsonObject workers() {
        return json().objectOrEmpty("workers");
    }
}

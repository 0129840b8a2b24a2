package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A file of evidence. */
public final class DisputeFile extends JsonBacked {
    public DisputeFile(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String name() {
        return json().text("name");
    }

    public long size() {
        return json().number("size");
    }
}

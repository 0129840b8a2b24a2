package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** What one rail has collected, less what it has paid back. */
public final class RailFunds extends JsonBacked {
    public RailFunds(JsonObject json) {
        super(json);
    }

    public String rail() {
        return json().text("rail");
    }

    public long amount() {
        return json().number("amount");
    }
}

package io.sarraf.client.model;

import io.sarraf.client.http.JsonObject;

/** The merchant and mode that a key belongs to. */
public final class KeyHolder extends MerchantTerms {
    public KeyHolder(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String name() {
        return json().text("name");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }
}

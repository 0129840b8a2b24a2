package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** As much of a payer's account as may be shown. */
public final class Account extends JsonBacked {
    public Account(JsonObject json) {
        super(json);
    }

    public String institution() {
        return json().text("institution");
    }

    public String institutionName() {
        return json().text("institution_name");
    }

    public String last4() {
        return json().text("last4");
    }
}

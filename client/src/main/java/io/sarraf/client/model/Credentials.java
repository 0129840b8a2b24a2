package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** A new merchant's keys for one mode, shown once. */
public final class Credentials extends JsonBacked {
    public Credentials(JsonObject json) {
        super(json);
    }

    public String secretKey() {
        return json().text("secret_key");
    }

    public String publishableKey() {
        return json().text("publishable_key");
    }

    public String webhookSecret() {
        return json().text("webhook_secret");
    }
}

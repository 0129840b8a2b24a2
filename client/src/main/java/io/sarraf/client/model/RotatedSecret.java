package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;

/** A new signing secret, shown once. */
public final class RotatedSecret extends JsonBacked {
    public RotatedSecret(JsonObject json) {
        super(json);
    }

    public String secret() {
        return json().text("secret");
    }

    public Instant previousExpiresAt() {
        return json().time("previous_expires_at");
    }
}

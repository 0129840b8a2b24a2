package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A link that works once. */
public final class Invitation extends JsonBacked {
    public Invitation(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public String email() {
        return json().text("email");
    }

    /** Null for a password reset. */
    public @Nullable Role role() {
        return json().constantOrNull("role", Role.UNRECOGNIZED);
    }

    public Instant expiresAt() {
        return json().time("expires_at");
    }

    /** Only when it is made. */
    public @Nullable URI url() {
        return json().urlOrNull("url");
    }
}

package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An API key. Its text is shown only when it is issued. */
public final class ApiKey extends JsonBacked {
    public enum Mode {
        TEST,
        LIVE,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public enum Kind {
        SECRET,
        PUBLISHABLE,
        ADMIN,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public ApiKey(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public Kind kind() {
        return json().constant("kind", Kind.UNRECOGNIZED);
    }

    public @Nullable Mode mode() {
        return json().constantOrNull("mode", Mode.UNRECOGNIZED);
    }

    public @Nullable String name() {
        return json().textOrNull("name");
    }

    /** Empty for a key that is not restricted. */
    public List<Permission> permissions() {
        return json().constants("permissions", Permission.UNRECOGNIZED);
    }

    public String last4() {
        return json().text("last4");
    }

    /** Set once it is rotated or revoked. */
    public @Nullable Instant expiresAt() {
        return json().timeOrNull("expires_at");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }

    /** Only when it is issued. */
    public @Nullable String key() {
        return json().textOrNull("key");
    }
}

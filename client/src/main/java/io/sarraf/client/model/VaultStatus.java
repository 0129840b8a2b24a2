package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How far a rotation of the data key has come. */
public final class VaultStatus extends JsonBacked {
    public VaultStatus(JsonObject json) {
        super(json);
    }

    /** True until the old keys have been destroyed. */
    public boolean rotating() {
        return json().flag("rotating");
    }

    public int keys() {
        return json().integer("keys");
    }

    /** Still under an old key. */
    public long valuesLeft() {
        return json().number("values_left");
    }

    public @Nullable Instant rotatedAt() {
        return json().timeOrNull("rotated_at");
    }
}

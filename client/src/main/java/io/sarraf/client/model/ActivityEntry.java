package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Something done in the dashboard or with an admin key. */
public final class ActivityEntry extends JsonBacked {
    public ActivityEntry(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public String actor() {
        return json().text("actor");
    }

    public String action() {
        return json().text("action");
    }

    public @Nullable String target() {
        return json().textOrNull("target");
    }

    /** Either {@code done} or an error code. Null if it is not known. */
    public @Nullable String result() {
        return json().textOrNull("result");
    }

    public String address() {
        return json().text("address");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

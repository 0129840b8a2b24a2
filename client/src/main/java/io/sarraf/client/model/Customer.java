package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A payer who comes back. */
public final class Customer extends JsonBacked {
    public Customer(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public @Nullable String externalId() {
        return json().textOrNull("external_id");
    }

    public @Nullable String email() {
        return json().textOrNull("email");
    }

    public @Nullable String name() {
        return json().textOrNull("name");
    }

    public @Nullable String phone() {
        return json().textOrNull("phone");
    }

    public Map<String, Object> metadata() {
        return json().objectOrEmpty("metadata").toMap();
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

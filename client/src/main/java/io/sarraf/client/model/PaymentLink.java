package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A reusable link to the checkout. */
public final class PaymentLink extends JsonBacked {
    public PaymentLink(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public URI url() {
        return json().url("url");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public boolean active() {
        return json().flag("active");
    }

    public @Nullable Long amount() {
        return json().numberOrNull("amount");
    }

    public @Nullable Long minAmount() {
        return json().numberOrNull("min_amount");
    }

    public @Nullable Long maxAmount() {
        return json().numberOrNull("max_amount");
    }

    public String currency() {
        return json().text("currency");
    }

    public @Nullable String reference() {
        return json().textOrNull("reference");
    }

    public @Nullable String description() {
        return json().textOrNull("description");
    }

    public Map<String, Object> metadata() {
        return json().objectOrEmpty("metadata").toMap();
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An entry that the operator has made by hand. It is never changed. */
public final class Adjustment extends JsonBacked {
    public Adjustment(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    /** Null for the merchant itself. */
    public @Nullable String vendor() {
        return json().textOrNull("vendor");
    }

    /** Positive if the party was credited, and negative if it was debited. */
    public long amount() {
        return json().number("amount");
    }

    public String currency() {
        return json().text("currency");
    }

    public AdjustedAgainst against() {
        return json().constant("against", AdjustedAgainst.UNRECOGNIZED);
    }

    public String reason() {
        return json().text("reason");
    }

    public String author() {
        return json().text("author");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

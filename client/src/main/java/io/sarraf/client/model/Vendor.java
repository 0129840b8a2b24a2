package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Someone who gets a part of payments. */
public final class Vendor extends JsonBacked {
    public Vendor(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public String name() {
        return json().text("name");
    }

    public @Nullable Integer shareBps() {
        return json().integerOrNull("share_bps");
    }

    public @Nullable String iban() {
        return json().textOrNull("iban");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

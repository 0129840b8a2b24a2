package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;

/** A card that can pay once, within 15 minutes. */
public final class Token extends JsonBacked {
    public Token(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public Card card() {
        return json().object("card", Card::new);
    }

    public Instant expiresAt() {
        return json().time("expires_at");
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

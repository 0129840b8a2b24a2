package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A card in the vault. */
public final class SavedCard extends JsonBacked {
    public enum Status {
        ACTIVE,
        PENDING,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public SavedCard(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public MethodType type() {
        return json().constant("type", MethodType.UNRECOGNIZED);
    }

    public Status status() {
        return json().constant("status", Status.UNRECOGNIZED);
    }

    public boolean livemode() {
        return json().flag("livemode");
    }

    public @Nullable String customer() {
        return json().textOrNull("customer");
    }

    public Card card() {
        return json().object("card", Card::new);
    }

    public Instant createdAt() {
        return json().time("created_at");
    }
}

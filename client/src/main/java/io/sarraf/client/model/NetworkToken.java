package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The network token that paid in place of a card. */
public final class NetworkToken extends JsonBacked {
    public NetworkToken(JsonObject json) {
        super(json);
    }

    public TokenSource source() {
        return json().constant("source", TokenSource.UNRECOGNIZED);
    }

    public @Nullable String eci() {
        return json().textOrNull("eci");
    }
}

package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.TokenSource;
import org.jspecify.annotations.Nullable;

/** A network token, which replaces a card number. It comes from Apple Pay, Google Pay or the card network. */
public final class NetworkTokenRequest extends JsonBacked {
    private NetworkTokenRequest(JsonObject json) {
        super(json);
    }

    public static NetworkTokenRequest of(String number, int expMonth, int expYear) {
        return new NetworkTokenRequest(JsonObject.EMPTY
                .with("number", number)
                .with("exp_month", expMonth)
                .with("exp_year", expYear));
    }

    /** Required for Apple Pay. */
    public NetworkTokenRequest cryptogram(@Nullable String value) {
        return with("cryptogram", value);
    }

    /** Required with a cryptogram, and refused without one. */
    public NetworkTokenRequest eci(@Nullable String value) {
        return with("eci", value);
    }

    public NetworkTokenRequest source(@Nullable TokenSource value) {
        return with("source", value);
    }

    private NetworkTokenRequest with(String name, @Nullable Object value) {
        return new NetworkTokenRequest(json().with(name, value));
    }
}

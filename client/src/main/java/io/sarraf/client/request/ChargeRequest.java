package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One charge of a mandate. */
public final class ChargeRequest extends JsonBacked {
    private ChargeRequest(JsonObject json) {
        super(json);
    }

    public static ChargeRequest create() {
        return new ChargeRequest(JsonObject.EMPTY);
    }

    /** The mandate's {@code chargeAmount} if left out. */
    public ChargeRequest amount(long value) {
        return with("amount", value);
    }

    public ChargeRequest reference(@Nullable String value) {
        return with("reference", value);
    }

    public ChargeRequest description(@Nullable String value) {
        return with("description", value);
    }

    public ChargeRequest metadata(@Nullable Map<String, ?> value) {
        return with("metadata", value);
    }

    private ChargeRequest with(String name, @Nullable Object value) {
        return new ChargeRequest(json().with(name, value));
    }
}

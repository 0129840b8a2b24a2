package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** Money that a batch did not pay to a merchant or a vendor. */
public final class HeldBack extends JsonBacked {
    public HeldBack(JsonObject json) {
        super(json);
    }

    public String merchantId() {
        return json().text("merchant_id");
    }

    /** Null for the merchant itself. */
    public @Nullable String vendor() {
        return json().textOrNull("vendor");
    }

    public String name() {
        return json().text("name");
    }

    public HoldReason reason() {
        return json().constant("reason", HoldReason.UNRECOGNIZED);
    }

    public long amount() {
        return json().number("amount");
    }
}

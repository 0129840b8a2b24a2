package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The amount of one merchant or vendor in a list of {@link Funds}. */
public final class PartyFunds extends JsonBacked {
    public PartyFunds(JsonObject json) {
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

    public long amount() {
        return json().number("amount");
    }
}

package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.AdjustedAgainst;
import io.sarraf.client.model.ApiKey;
import org.jspecify.annotations.Nullable;

/** An adjustment to post. */
public final class AdjustmentRequest extends JsonBacked {
    private AdjustmentRequest(JsonObject json) {
        super(json);
    }

    /**
     * @param amount positive to credit the party, and negative to debit it
     * @param reason the merchant sees it
     */
    public static AdjustmentRequest of(
            ApiKey.Mode mode, long amount, String currency, AdjustedAgainst against, String reason) {
        return new AdjustmentRequest(JsonObject.EMPTY
                .with("mode", mode)
                .with("amount", amount)
                .with("currency", currency)
                .with("against", against)
                .with("reason", reason));
    }

    /** Adjusts this vendor's balance in place of the merchant's. */
    public AdjustmentRequest vendor(@Nullable String value) {
        return with("vendor", value);
    }

    private AdjustmentRequest with(String name, @Nullable Object value) {
        return new AdjustmentRequest(json().with(name, value));
    }
}

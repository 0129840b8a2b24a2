package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import org.jspecify.annotations.Nullable;

/** Narrows the funds report. */
public final class FundsFilter extends JsonBacked {
    private FundsFilter(JsonObject json) {
        super(json);
    }

    public static FundsFilter of(ApiKey.Mode mode) {
        return new FundsFilter(JsonObject.EMPTY.with("mode", mode));
    }

    /** Only this merchant and its vendors. */
    public FundsFilter merchantId(@Nullable String value) {
        return with("merchant_id", value);
    }

    /** The most items in each list of parties, up to 10,000. The default is 100. */
    public FundsFilter limit(int value) {
        return with("limit", value);
    }

    private FundsFilter with(String name, @Nullable Object value) {
        return new FundsFilter(json().with(name, value));
    }
}

package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** A new merchant, which needs a name, or changes to one. */
public final class MerchantRequest extends JsonBacked {
    private MerchantRequest(JsonObject json) {
        super(json);
    }

    public static MerchantRequest create() {
        return new MerchantRequest(JsonObject.EMPTY);
    }

    public MerchantRequest name(@Nullable String value) {
        return with("name", value);
    }

    public MerchantRequest fees(@Nullable FeesRequest value) {
        return with("fees", value);
    }

    public MerchantRequest rateLimits(@Nullable RateLimitsRequest value) {
        return with("rate_limits", value);
    }

    public MerchantRequest saveCards(boolean value) {
        return with("save_cards", value);
    }

    /**
     * On a change only. Lets the merchant handle its live payers' account numbers and codes, as the PayNow API
     * does.
     */
    public MerchantRequest relayOtp(boolean value) {
        return with("relay_otp", value);
    }

    private MerchantRequest with(String name, @Nullable Object value) {
        return new MerchantRequest(json().with(name, value));
    }
}

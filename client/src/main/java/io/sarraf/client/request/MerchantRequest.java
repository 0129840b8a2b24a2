package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.MerchantStatus;
import java.util.Map;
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

    /** Lets the merchant handle its live payers' account numbers and codes, as the PayNow API does. */
    public MerchantRequest relayOtp(boolean value) {
        return with("relay_otp", value);
    }

    public MerchantRequest status(@Nullable MerchantStatus value) {
        return with("status", value);
    }

    /** Why the merchant is suspended. Give it only with that status. The merchant does not see it. */
    public MerchantRequest reason(@Nullable String value) {
        return with("reason", value);
    }

    /** How many days after its capture a payment's money can be paid out. */
    public MerchantRequest payoutDelayDays(int value) {
        return with("payout_delay_days", value);
    }

    public MerchantRequest reserve(@Nullable ReserveRequest value) {
        return with("reserve", value);
    }

    /** By currency code, how far refunds may take the merchant and its vendors below zero. Other currencies have no limit. */
    public MerchantRequest overdraftLimit(@Nullable Map<String, Long> value) {
        return with("overdraft_limit", value);
    }

    /** An IANA time zone. New mandates use it unless they name their own. */
    public MerchantRequest timeZone(@Nullable String value) {
        return with("time_zone", value);
    }

    /** Whether a reference can be paid only once. */
    public MerchantRequest uniqueReferences(boolean value) {
        return with("unique_references", value);
    }

    private MerchantRequest with(String name, @Nullable Object value) {
        return new MerchantRequest(json().with(name, value));
    }
}

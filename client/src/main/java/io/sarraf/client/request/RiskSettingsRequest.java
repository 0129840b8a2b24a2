package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes to the fraud thresholds. */
public final class RiskSettingsRequest extends JsonBacked {
    private RiskSettingsRequest(JsonObject json) {
        super(json);
    }

    public static RiskSettingsRequest create() {
        return new RiskSettingsRequest(JsonObject.EMPTY);
    }

    /** A higher score demands 3-D Secure; -1 always does. */
    public RiskSettingsRequest challengeAbove(int value) {
        return with("challenge_above", value);
    }

    public RiskSettingsRequest declineAbove(int value) {
        return with("decline_above", value);
    }

    /** By default, on in live mode and off in test mode. */
    public RiskSettingsRequest burstRules(boolean value) {
        return with("burst_rules", value);
    }

    /** Minor units by currency code; 1000000 for the rest. */
    public RiskSettingsRequest largeAmounts(@Nullable Map<String, Long> value) {
        return with("large_amounts", value);
    }

    private RiskSettingsRequest with(String name, @Nullable Object value) {
        return new RiskSettingsRequest(json().with(name, value));
    }
}

package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** The fraud thresholds. */
public final class RiskSettings extends JsonBacked {
    public RiskSettings(JsonObject json) {
        super(json);
    }

    /** A higher score demands 3-D Secure; -1 always does. */
    public int challengeAbove() {
        return json().integer("challenge_above");
    }

    public int declineAbove() {
        return json().integer("decline_above");
    }

    /** By default, on in live mode and off in test mode. */
    public boolean burstRules() {
        return json().flag("burst_rules");
    }

    /** Minor units by currency code; 1000000 for the rest. */
    public JsonObject largeAmounts() {
        return json().objectOrEmpty("large_amounts");
    }
}

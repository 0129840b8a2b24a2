package io.sarraf.rail;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * What a rail may say beside yes.
 *
 * @param threeDSecure null if the cardholder was not authenticated
 * @param seriesReference for later off-session payments to quote: a card network's transaction id, or a bank's id for
 *     the payer's consent
 */
public record Approval(
        @JsonProperty("three_d_secure") @Nullable Flow threeDSecure,
        @Nullable String seriesReference) {
    public enum Flow {
        CHALLENGE,
        FRICTIONLESS,
        EXTERNAL
    }
}

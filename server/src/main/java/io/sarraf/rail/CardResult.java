package io.sarraf.rail;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * What a card rail says beside its approval.
 *
 * @param threeDSecure null if the cardholder was not authenticated
 */
public record CardResult(
        @JsonProperty("three_d_secure") @Nullable Flow threeDSecure) {
    public enum Flow {
        CHALLENGE,
        FRICTIONLESS,
        EXTERNAL
    }
}

package io.sarraf.rail;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * The details that a rail may return with an approval.
 *
 * @param threeDSecure null if the cardholder was not authenticated
 * @param seriesReference for later off-session payments to quote: a card network's transaction id, or a bank's id for
 *     the payer's consent
 * @param authCode a card issuer's approval code
 */
public record Approval(
        @JsonProperty("three_d_secure") @Nullable Flow threeDSecure,
        @Nullable String seriesReference,
        @Nullable Transfer transfer,
        @Nullable String authCode) {
    public enum Flow {
        CHALLENGE,
        FRICTIONLESS,
        EXTERNAL
    }

    /** How money goes from one bank account to another. */
    public record Transfer(
            Settlement settlementType,
            String creditorBank,
            String creditorIban,
            @Nullable String reference,
            @Nullable String lypayReference) {}

    public enum Settlement {
        /** Within one bank. */
        INTERNAL,
        /** Between banks, by the central bank's instant payment system. */
        LYPAY;

        public static Settlement between(String bank, String otherBank) {
            return bank.equals(otherBank) ? INTERNAL : LYPAY;
        }
    }

    public Approval {
        seriesReference = RailText.sanitizeOrNull(seriesReference);
        authCode = RailText.sanitizeOrNull(authCode);
    }

    public Approval(@Nullable Flow threeDSecure, @Nullable String seriesReference, @Nullable Transfer transfer) {
        this(threeDSecure, seriesReference, transfer, null);
    }

    public Approval(@Nullable Flow threeDSecure, @Nullable String seriesReference) {
        this(threeDSecure, seriesReference, null);
    }
}

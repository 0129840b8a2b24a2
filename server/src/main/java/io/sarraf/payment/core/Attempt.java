package io.sarraf.payment.core;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.sarraf.platform.text.Language;
import io.sarraf.rail.Approval;
import io.sarraf.rail.PayerAction;
import io.sarraf.risk.RiskAssessment;
import org.jspecify.annotations.Nullable;

/**
 * The details that only a sale, an authorization or a verification has.
 *
 * @param authenticate whether the rail must use 3-D Secure
 * @param payerForm null if the merchant started the attempt
 * @param interaction null unless the attempt has waited for the payer
 */
public record Attempt(
        PaymentMethod method,
        RiskAssessment risk,
        boolean authenticate,
        @JsonProperty("visit") @Nullable PayerForm payerForm,
        @JsonProperty("dialogue") @Nullable Interaction interaction,
        @Nullable Approval result) {
    /**
     * The form from which the payer started the attempt.
     *
     * @param formId new each time that a form is shown, so that one sent twice is recognised
     * @param framedBy the merchant's origin, if the page was in a modal
     */
    public record PayerForm(
            String formId, Language language, @Nullable String framedBy) {}

    /**
     * What the payer was last asked to do, and what they have done about it.
     *
     * @param tries codes entered, or returns from the issuer
     * @param unanswered whether the rail gave no result for the last try
     */
    public record Interaction(
            PayerAction action,
            int tries,
            int resends,
            @JsonProperty("unheard") boolean unanswered) {
        private static final int MAX_CODES = 3;
        private static final int MAX_RESENDS = 3;
        private static final int MAX_RETURNS = 20;

        public int triesLeft() {
            return (action instanceof PayerAction.EnterCode ? MAX_CODES : MAX_RETURNS) - tries;
        }

        public int resendsLeft() {
            return MAX_RESENDS - resends;
        }

        /**
         * Rises with each step. A form carries the number that it was shown with, so sending it twice uses only one
         * try.
         */
        public int stepNumber() {
            return tries + resends;
        }
    }

    Attempt with(Interaction next) {
        return new Attempt(method, risk, authenticate, payerForm, next, result);
    }

    Attempt with(@Nullable Approval next) {
        return new Attempt(method, risk, authenticate, payerForm, interaction, next);
    }
}

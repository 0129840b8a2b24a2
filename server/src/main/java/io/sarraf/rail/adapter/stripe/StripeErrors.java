package io.sarraf.rail.adapter.stripe;

import static java.util.Objects.requireNonNullElse;

import com.stripe.exception.StripeException;
import com.stripe.model.StripeError;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.RailRequest;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stripe's errors as outcomes. */
final class StripeErrors {
    private static final Logger LOG = LoggerFactory.getLogger(StripeErrors.class);

    private StripeErrors() {}

    /**
     * Whether Stripe itself has processed the request and refused it. An idempotency error or a wrong-state error does
     * not count, because an earlier copy of the request may have succeeded.
     */
    static boolean isRefusal(StripeException failure) {
        StripeError error = failure.getStripeError();
        int status = requireNonNullElse(failure.getStatusCode(), 0);
        return error != null
                && (status == 402
                        || ((status == 400 || status == 404)
                                && !"idempotency_error".equals(error.getType())
                                && !isWrongState(failure)));
    }

    /**
     * Whether the refusal is about the payment, and not about the merchant's Stripe account (for example, an account
     * that may not send card numbers).
     */
    static boolean isAboutThePayment(StripeException failure) {
        return isRefusal(failure)
                && ("card_error".equals(failure.getStripeError().getType())
                        || String.valueOf(failure.getCode()).startsWith("amount_"));
    }

    static boolean isWrongState(StripeException failure) {
        return String.valueOf(failure.getCode()).endsWith("_unexpected_state");
    }

    static Outcome of(@Nullable StripeError error) {
        String code = error == null
                ? null
                : Stream.of(error.getDeclineCode(), error.getCode(), error.getType())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        return declined(
                code,
                error != null && "card_error".equals(error.getType())
                        ? FailureCode.BANK_DECLINED
                        : FailureCode.PROCESSING_ERROR);
    }

    static Outcome declined(@Nullable String code, FailureCode otherwise) {
        return new Outcome.Declined(new Failure(
                switch (String.valueOf(code)) {
                    case "insufficient_funds" -> FailureCode.INSUFFICIENT_FUNDS;
                    case "card_declined" -> FailureCode.BANK_DECLINED;
                    case "expired_card" -> FailureCode.EXPIRED_CARD;
                    case "incorrect_cvc", "invalid_cvc" -> FailureCode.INCORRECT_CVC;
                    case "processing_error", "issuer_not_available", "reenter_transaction", "try_again_later" ->
                        FailureCode.PROCESSING_ERROR;
                    // The payer is shown a plain decline for these, as Stripe asks.
                    case "fraudulent", "lost_card", "stolen_card", "merchant_blacklist" -> FailureCode.FRAUD_REJECTED;
                    case "authentication_required",
                            "payment_intent_authentication_failure",
                            "setup_intent_authentication_failure" -> FailureCode.AUTHENTICATION_FAILED;
                    case "restricted_card" -> FailureCode.ACCOUNT_BLOCKED;
                    case "incorrect_number", "invalid_number", "invalid_account" -> FailureCode.INVALID_ACCOUNT;
                    case "card_velocity_exceeded", "withdrawal_count_limit_exceeded" -> FailureCode.LIMIT_EXCEEDED;
                    default -> otherwise;
                },
                code));
    }

    /** Without Stripe's message, which may quote what was sent. */
    static void log(RailRequest request, StripeException failure) {
        if (!isAboutThePayment(failure)) {
            StripeError error = failure.getStripeError();
            LOG.warn(
                    "Stripe's answer for {}: {}, status {}, code {}, param {}, request {}",
                    request.operationId(),
                    failure.getClass().getSimpleName(),
                    failure.getStatusCode(),
                    failure.getCode(),
                    error == null ? null : error.getParam(),
                    failure.getRequestId());
        }
    }
}

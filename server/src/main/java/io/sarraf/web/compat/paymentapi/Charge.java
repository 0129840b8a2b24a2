package io.sarraf.web.compat.paymentapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.risk.RiskAssessment;
import io.sarraf.vault.CardBrand;
import io.sarraf.vault.CardSummary;
import io.sarraf.web.compat.Uuids;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A payment as the Payment API shows it.
 *
 * @param token identifies the card, but cannot be used to pay
 * @param redirectUrl where a payer must pass 3-D Secure
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@WithBuilder
record Charge(
        String id,
        String status,
        long amount,
        String currency,
        @Nullable String token,
        @Nullable CardBrand cardBrand,
        @Nullable String cardLast4,
        @Nullable String authCode,
        int fraudScore,
        String fraudDecision,
        @Nullable String responseCode,
        @Nullable String responseMessage,
        @Nullable String transactionId,
        @Nullable URI redirectUrl,
        Instant createdAt) {

    static Charge of(Payment payment, PaymentStatus status, @Nullable URI redirectUrl) {
        Optional<Attempt> attempt = payment.attempt().map(Operation::attempt);
        Optional<CardSummary> card = attempt.map(found -> found.method().card());
        Failure failure = status.isPaid() ? null : payment.failure().orElse(null);
        String decision = switch (attempt.map(found -> found.risk().verdict()).orElse(RiskAssessment.Verdict.ALLOW)) {
            case ALLOW -> "approve";
            case CHALLENGE -> "review";
            case DECLINE -> "decline";
        };
        return ChargeBuilder.builder()
                .id(Uuids.of(payment.id()))
                .status(status(status))
                .amount(payment.terms().amount())
                .currency(payment.terms().currency().getCurrencyCode())
                .fraudScore(attempt.map(found -> found.risk().score()).orElse(0))
                .fraudDecision(decision)
                .createdAt(payment.createdAt())
                .token(attempt.map(found -> found.method().fingerprint())
                        .map(fingerprint ->
                                "tok_" + EnumNames.of(payment.tenant().mode()) + "_" + fingerprint)
                        .orElse(null))
                .cardBrand(card.map(CardSummary::brand).orElse(null))
                .cardLast4(card.map(CardSummary::last4).orElse(null))
                .authCode(attempt.map(Attempt::result).map(Approval::authCode).orElse(null))
                .responseCode(failure != null ? failure.railCode() : status.isPaid() ? "00" : null)
                .responseMessage(failure != null ? message(failure) : status.isPaid() ? "Approved" : null)
                .transactionId(
                        payment.attempt().map(found -> Uuids.of(payment, found)).orElse(null))
                .redirectUrl(redirectUrl)
                .build();
    }

    static String status(PaymentStatus status) {
        return status.isUndecided() ? "pending" : status == PaymentStatus.CANCELED ? "voided" : EnumNames.of(status);
    }

    /** Returns the original API's exact text, because its users display it and match on it. */
    static String message(Failure failure) {
        return switch (failure.code()) {
            case BANK_DECLINED -> "Do not honor";
            case INSUFFICIENT_FUNDS -> "Insufficient funds";
            case EXPIRED_CARD -> "Expired card";
            case INCORRECT_CVC -> "CVV verification failed";
            case PROCESSING_ERROR -> "System error - please retry";
            case FRAUD_REJECTED -> "Declined by fraud detection";
            default -> failure.code().message();
        };
    }
}

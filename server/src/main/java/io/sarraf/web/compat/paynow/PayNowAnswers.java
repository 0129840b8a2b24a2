package io.sarraf.web.compat.paynow;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.Progress;
import io.sarraf.platform.Json;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.money.Amounts;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.web.compat.CamelCase;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import io.sarraf.web.http.ErrorResponses;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** PayNow's envelope, and the status of a payment in it. */
final class PayNowAnswers {
    private record Envelope(boolean success, String message, Object data) {}

    private record Refusal(boolean success, String message, String code) {}

    /** Clients match the status by substring, so no name here may contain another. */
    private enum Status {
        PENDING,
        PROCESSING,
        SUCCESS,
        FAILED,
        EXPIRED
    }

    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Unpaid(
            String paymentStatus,
            @Nullable String failureCode,
            @Nullable String message,
            @Nullable String orderId,
            @Nullable Instant completedAt) {}

    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @WithBuilder
    record Paid(
            String paymentStatus,
            String transactionId,
            String referenceId,
            @Nullable String hostReference,
            @Nullable String dphReference,
            String receiverName,
            @Nullable String receiverAccountNumber,
            String amount,
            String currency,
            @Nullable String orderId,
            Instant completedAt,
            String message) {}

    private PayNowAnswers() {}

    static String paymentId(Payment payment) {
        return TenantIds.withPrefix("wpr", payment.id());
    }

    static Answer ok(Object data) {
        return Answer.ok(new Envelope(true, "OK", data));
    }

    static Answer status(CompatServices services, Payment payment) {
        PaymentTerms terms = payment.terms();
        if (payment.status().isUndecided()) {
            return ok(new Unpaid(
                    (payment.status() == PaymentStatus.PROCESSING ? Status.PROCESSING : Status.PENDING).name(),
                    null,
                    null,
                    terms.reference(),
                    null));
        }
        Operation charge = payment.charge().orElse(null);
        if (charge == null) {
            FailureCode code = payment.failure().map(Failure::code).orElse(null);
            Instant at = switch (payment.attempt().map(Operation::progress).orElse(null)) {
                case Progress.Failed failed -> failed.at();
                case Progress.Abandoned abandoned -> abandoned.payableUntil();
                case null, default -> payment.payBy();
            };
            return ok(new Unpaid(
                    (payment.status() == PaymentStatus.EXPIRED ? Status.EXPIRED : Status.FAILED).name(),
                    failureCode(requireNonNullElse(code, FailureCode.UNKNOWN)),
                    code == null ? "The payment was canceled." : code.message(),
                    terms.reference(),
                    code == null ? null : Collections.min(List.of(at, payment.payBy()))));
        }
        return ok(PaidBuilder.builder()
                .paymentStatus(Status.SUCCESS.name())
                .transactionId(payment.id())
                .referenceId(paymentId(payment))
                .receiverName(services.merchants()
                        .cached(payment.tenant().merchantId())
                        .name())
                .amount(Amounts.major(charge.amount(), terms.currency()).toPlainString())
                .currency(terms.currency().getCurrencyCode())
                .completedAt(charge.succeededAt().orElseThrow())
                .message("The payment is settled.")
                .hostReference(charge.railReference())
                .dphReference(charge.railReference())
                .receiverAccountNumber(Optional.ofNullable(charge.attempt())
                        .map(Attempt::result)
                        .map(Approval::transfer)
                        .map(Approval.Transfer::creditorIban)
                        .orElse(null))
                .orderId(terms.reference())
                .build());
    }

    /** The answer for an attempt that ended before the payer was asked to act. */
    static Answer attemptFailed(Payment payment) {
        return refused(
                payment.attempt().flatMap(Operation::failure).map(Failure::code).orElse(FailureCode.RAIL_UNAVAILABLE));
    }

    static Answer refused(FailureCode code) {
        return new Answer(
                code == FailureCode.RAIL_UNAVAILABLE ? 502 : 400,
                Json.publish(new Refusal(false, code.message(), failureCode(code))));
    }

    static Rejection rejected(String message) {
        return new Rejection(Rejection.Kind.UNAUTHENTICATED, "gateway_auth_rejected", message);
    }

    static Rejection noSession() {
        return new Rejection(Rejection.Kind.NOT_FOUND, "session_not_found", "Session not found.");
    }

    static Answer error(Rejection rejection, String requestId) {
        boolean badKey =
                rejection.code().equals("invalid_api_key") || rejection.code().equals("wrong_key_kind");
        // Clients retry after a 425, but stop after a 409.
        int status =
                badKey ? 401 : rejection.kind() == Rejection.Kind.IN_PROGRESS ? 425 : ErrorResponses.status(rejection);
        return new Answer(
                status,
                Json.publish(new Refusal(
                        false,
                        rejection.getMessage(),
                        badKey ? "GATEWAY_AUTH_REJECTED" : rejection.code().toUpperCase(Locale.ROOT))));
    }

    private static String failureCode(FailureCode code) {
        return switch (code) {
            case EXPIRED_CARD, INCORRECT_CVC, AUTHENTICATION_FAILED -> FailureCode.BANK_DECLINED.name();
            case PROCESSING_ERROR, RAIL_UNAVAILABLE -> FailureCode.UNKNOWN.name();
            default -> code.name();
        };
    }
}

package io.sarraf.web.compat.accelebit;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.customer.Customers;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.view.RefundView;
import io.sarraf.platform.Json;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.web.compat.CamelCase;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.Uuids;
import io.sarraf.web.http.ErrorResponses;
import java.net.URI;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Accelebit's envelopes and objects. */
record AccelebitViews(CompatServices services) {
    private static final int STORED_CARD_SERIAL = 4095;
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private record Envelope(Object data, Meta meta) {}

    private record Meta(String timestamp) {}

    private record Refusal(@Nullable Object data, Problem error) {}

    @CamelCase
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Problem(
            int status,
            String name,
            String message,
            @Nullable String transactionId) {}

    @CamelCase
    @WithBuilder
    record Transaction(
            String id,
            String merchantId,
            @Nullable String customerId,
            @Nullable String providerId,
            String status,
            String amount,
            String currency,
            String paymentMethod,
            @Nullable String merchantRef,
            @Nullable String errorCode,
            @Nullable String errorMessage,
            boolean threeDsRequired,
            @Nullable Challenge threeDsData,
            @Nullable String storedCardId,
            @JsonRawValue String metadata,
            String createdAt,
            String updatedAt) {}

    @CamelCase
    record Challenge(URI redirectUrl, String method, Map<String, String> parameters) {}

    @CamelCase
    private record Refund(
            String id,
            String transactionId,
            String status,
            String amount,
            String currency,
            @Nullable String reason,
            String createdAt) {}

    @CamelCase
    record Customer(
            String id,
            @Nullable String externalId,
            @Nullable String email,
            @JsonRawValue String metadata,
            String createdAt) {
        static Customer of(Customers.Customer customer) {
            return new Customer(
                    Uuids.of(customer.id()),
                    customer.externalId(),
                    customer.email(),
                    customer.metadata(),
                    time(customer.createdAt()));
        }
    }

    static String time(Instant instant) {
        return TIME.format(instant);
    }

    static String status(PaymentStatus status) {
        return switch (status) {
            case PENDING, PROCESSING -> "created";
            case REQUIRES_ACTION -> "pending_3ds";
            case AUTHORIZED -> "authorized";
            case CAPTURED, PARTIALLY_REFUNDED, REFUNDED, VERIFIED -> "captured";
            case FAILED, CANCELED, EXPIRED -> "failed";
        };
    }

    static String method(Payment payment) {
        return payment.terms().onFile().cardId() == null ? "card" : "stored_card";
    }

    static @Nullable String customerId(Payment payment) {
        return Optional.ofNullable(payment.terms().onFile().customerId())
                .map(Uuids::of)
                .orElse(null);
    }

    static String errorName(Failure failure) {
        return failure.code() == FailureCode.PROCESSING_ERROR || failure.code() == FailureCode.RAIL_UNAVAILABLE
                ? "PROVIDER_ERROR"
                : "CARD_DECLINED";
    }

    static Answer error(Rejection rejection, String requestId) {
        if (rejection.kind() == Rejection.Kind.UNAUTHENTICATED
                || rejection.code().equals("wrong_key_kind")) {
            return refusal(new Problem(401, "UNAUTHORIZED", "Invalid or missing API key", null));
        }
        if (rejection.code().startsWith("idempotency_key")) {
            return refusal(new Problem(
                    409,
                    rejection.retryable() ? "REQUEST_IN_PROGRESS" : "DUPLICATE_REQUEST",
                    rejection.getMessage(),
                    null));
        }
        boolean invalid = rejection.kind() == Rejection.Kind.INVALID || rejection.kind() == Rejection.Kind.CONFLICT;
        return refusal(new Problem(
                invalid ? 400 : ErrorResponses.status(rejection),
                invalid ? "INVALID_REQUEST" : rejection.code().toUpperCase(Locale.ROOT),
                rejection.getMessage(),
                null));
    }

    Answer answer(int status, Object data) {
        return new Answer(
                status,
                Json.publish(new Envelope(data, new Meta(time(services.clock().instant())))));
    }

    Answer outcome(Payment payment) {
        return payment.failure()
                .map(failure -> declined(payment, failure))
                .orElseGet(() -> answer(201, payment(payment)));
    }

    Answer outcome(Payment payment, Operation refund) {
        RefundView ours = RefundView.of(payment, refund);
        return refund.failure()
                .map(failure -> declined(payment, failure))
                .orElseGet(() -> answer(
                        201,
                        new Refund(
                                Uuids.of(payment, refund),
                                Uuids.of(payment.id()),
                                EnumNames.of(ours.status()),
                                Amounts.major(refund.amount(), payment.terms().currency())
                                        .toPlainString(),
                                ours.currency(),
                                ours.reason(),
                                time(refund.startedAt()))));
    }

    Transaction payment(Payment payment) {
        PaymentTerms terms = payment.terms();
        Failure failure = payment.failure().orElse(null);
        Challenge challenge = services.payerUrl(payment)
                .map(url -> new Challenge(url, "GET", Map.of()))
                .orElse(null);
        Instant updated = payment.operations().stream()
                .map(operation -> switch (operation.progress()) {
                    case Progress.Succeeded succeeded -> succeeded.at();
                    case Progress.Failed failed -> failed.at();
                    default -> operation.startedAt();
                })
                .max(Comparator.naturalOrder())
                .orElse(payment.createdAt());
        return TransactionBuilder.builder()
                .id(Uuids.of(payment.id()))
                .merchantId(Uuids.of(payment.tenant().merchantId()))
                .status(status(payment.status()))
                .amount(Amounts.major(payment.capturedOrRequestedAmount(), terms.currency())
                        .toPlainString())
                .currency(terms.currency().getCurrencyCode())
                .paymentMethod(method(payment))
                .threeDsRequired(challenge != null)
                .metadata(terms.metadata())
                .createdAt(time(payment.createdAt()))
                .updatedAt(time(updated))
                .customerId(customerId(payment))
                .providerId(payment.attempt()
                        .map(attempt -> attempt.route().account())
                        .orElse(null))
                .merchantRef(terms.reference())
                .errorCode(failure == null ? null : errorName(failure))
                .errorMessage(failure == null ? null : failure.code().message())
                .threeDsData(challenge)
                .storedCardId(payment.savedCardId()
                        .map(id -> Uuids.of(id, STORED_CARD_SERIAL))
                        .orElse(null))
                .build();
    }

    private static Answer declined(Payment payment, Failure failure) {
        String name = errorName(failure);
        return refusal(new Problem(
                name.equals("CARD_DECLINED") ? 400 : 502, name, failure.code().message(), Uuids.of(payment.id())));
    }

    private static Answer refusal(Problem problem) {
        return new Answer(problem.status(), Json.publish(new Refusal(null, problem)));
    }
}

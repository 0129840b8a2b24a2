package io.sarraf.web.compat.finrelay;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.WithBuilder;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.CardSummary;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.compat.TenantIds;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finrelay's {@code ExtendedTransactionDto}: a payment, or a capture, void or refund of one. */
@WithBuilder
record Transaction(
        String id,
        String merchantId,
        String orderId,
        @Nullable String terminalId,
        @Nullable String reference,
        @Nullable String description,
        String currency,
        long amount,
        long normalizedAmount,
        EchoedFields.@Nullable Customer customer,
        @Nullable String customerIp,
        @Nullable Processing processingResult,
        boolean approved,
        boolean pending,
        String channel,
        String transactionType,
        String status,
        @Nullable Method paymentMethod,
        String processingCode,
        @Nullable String responseMessage,
        @Nullable URI redirectUrl,
        List<String> errors,
        @JsonRawValue String data) {

    enum Status {
        CREATED,
        PENDING,
        APPROVED,
        DECLINED,
        CANCELED,
        SESSION_EXPIRED
    }

    record Processing(
            String paymentProviderId,
            String paymentProviderAccountId,
            @Nullable String approvalCode,
            @Nullable String referenceNumber) {}

    record Method(
            String method,
            String type,
            @Nullable String brand,
            @Nullable String masked,
            @Nullable String hash,
            @Nullable String token) {}

    static Status status(PaymentStatus status) {
        return switch (status) {
            case PENDING -> Status.CREATED;
            case REQUIRES_ACTION, PROCESSING -> Status.PENDING;
            case AUTHORIZED, CAPTURED, PARTIALLY_REFUNDED, REFUNDED, VERIFIED -> Status.APPROVED;
            case FAILED -> Status.DECLINED;
            case CANCELED -> Status.CANCELED;
            case EXPIRED -> Status.SESSION_EXPIRED;
        };
    }

    static String typeOf(Payment payment) {
        return payment.attempt()
                .filter(attempt ->
                        requireNonNull(attempt.attempt()).method().type().isCard())
                .map(attempt -> attempt.kind() == OperationKind.AUTHORIZE ? "AUTHORIZE" : "PURCHASE")
                .orElse("PAYMENT");
    }

    static Transaction of(CompatServices services, Payment payment, PaymentStatus status) {
        return of(
                services,
                payment,
                payment.id(),
                typeOf(payment),
                payment.terms().amount(),
                status(status),
                payment.attempt().orElse(null),
                status.isPaid() ? null : payment.failure().orElse(null));
    }

    /** @param operation a capture or a refund */
    static Transaction of(CompatServices services, Payment payment, Operation operation) {
        return of(
                services,
                payment,
                operation.id(),
                operation.kind().name(),
                operation.amount(),
                operation.isOpen() ? Status.PENDING : operation.hasSucceeded() ? Status.APPROVED : Status.DECLINED,
                operation,
                operation.failure().orElse(null));
    }

    /**
     * A cancellation is final at once, even if the hold is released later. So its id is derived from the payment's id,
     * and not from an operation's.
     */
    static Transaction voided(CompatServices services, Payment payment) {
        return of(
                services,
                payment,
                TenantIds.withPrefix("void", payment.id()),
                "VOID",
                payment.terms().amount(),
                Status.APPROVED,
                payment.attempt().orElse(null),
                null);
    }

    static Optional<Transaction> find(CompatServices services, Payment payment, String id) {
        return Stream.of(
                        Stream.of(of(services, payment, payment.status())),
                        Stream.of(payment)
                                .filter(found -> found.status() == PaymentStatus.CANCELED)
                                .map(found -> voided(services, found)),
                        Stream.of(OperationKind.CAPTURE, OperationKind.REFUND)
                                .flatMap(kind -> payment.all(kind).stream())
                                .filter(operation -> operation.id().equals(id))
                                .map(operation -> of(services, payment, operation)))
                .flatMap(Function.identity())
                .filter(transaction -> transaction.id().equals(id))
                .findFirst();
    }

    private static Transaction of(
            CompatServices services,
            Payment payment,
            String id,
            String type,
            long amount,
            Status status,
            @Nullable Operation operation,
            @Nullable Failure failure) {
        PaymentTerms terms = payment.terms();
        EchoedFields echoed = payment.terms()
                .checkout()
                .memoOf(Finrelay.NAME, EchoedFields.class)
                .orElse(EchoedFields.NONE);
        boolean pending = status == Status.CREATED || status == Status.PENDING;
        Processing processing = operation == null
                ? null
                : new Processing(
                        operation.route().account(),
                        operation.route().account(),
                        Optional.ofNullable(operation.attempt())
                                .map(Attempt::result)
                                .map(Approval::authCode)
                                .orElse(null),
                        operation.railReference());
        return TransactionBuilder.builder()
                .id(id)
                .merchantId(payment.tenant().merchantId())
                .orderId(payment.id())
                .currency(terms.currency().getCurrencyCode())
                .amount(amount)
                .normalizedAmount(amount)
                .approved(status == Status.APPROVED)
                .pending(pending)
                .channel("ecommerce")
                .transactionType(type)
                .status(status.name())
                .processingCode(code(status, failure))
                .errors(List.of())
                .data(terms.metadata())
                .terminalId(echoed.terminalId())
                .reference(terms.reference())
                .description(terms.description())
                .customer(echoed.customer())
                .customerIp(echoed.customerIp())
                .processingResult(processing)
                .paymentMethod(payment.attempt()
                        .map(Operation::attempt)
                        .map(attempt -> method(payment, attempt.method()))
                        .orElse(null))
                .responseMessage(failure == null ? null : failure.code().message())
                .redirectUrl(pending ? null : services.returnUrls().of(payment).orElse(null))
                .build();
    }

    private static String code(Status status, @Nullable Failure failure) {
        return switch (status) {
            case APPROVED -> "0000";
            case CREATED, PENDING -> "1002";
            case CANCELED -> "1003";
            case SESSION_EXPIRED -> "1005";
            case DECLINED ->
                switch (failure == null ? FailureCode.UNKNOWN : failure.code()) {
                    case INSUFFICIENT_FUNDS -> "1004";
                    case PROCESSING_ERROR, RAIL_UNAVAILABLE -> "1001";
                    default -> "1000";
                };
        };
    }

    private static Method method(Payment payment, PaymentMethod method) {
        CardSummary card = method.card();
        if (card == null) {
            String name = method.type() == MethodType.WALLET
                    ? "WALLETS"
                    : method.type().name();
            return new Method(name, "payment_" + name.toLowerCase(Locale.ROOT), null, null, null, null);
        }
        String masked = card.first6() + "-******-" + card.last4();
        return new Method(
                masked,
                method.wallet() != null
                        ? "network-token"
                        : payment.terms().onFile().cardId() != null ? "saved_card" : "card",
                card.brand().name(),
                masked,
                method.fingerprint(),
                payment.savedCardId().orElse(null));
    }
}

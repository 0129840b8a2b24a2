package io.sarraf.web.compat.openwave;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.OperatorCases;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.rail.Approval;
import io.sarraf.rail.PayerAction;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A payment as OpenWave shows it. It has both names of each field, and no data about the payer. */
@WithBuilder
record SessionView(
        String sessionId,
        String status,
        long amount,
        String currency,
        @Nullable String description,
        @Nullable String reference,
        @Nullable String merchantReference,
        URI checkoutUrl,
        URI paymentUrl,
        @Nullable String checkoutSessionToken,
        @Nullable Destination destination,
        @Nullable String transferReference,
        Approval.@Nullable Settlement settlementType,
        @Nullable String lypayRef,
        @Nullable String creditorBank,
        @Nullable String creditorBankHandle,
        long gatewayFee,
        @Nullable String failureCode,
        @JsonRawValue String metadata,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant confirmedAt) {
    enum Status {
        PENDING,
        OTP_SENT,
        PUSH_SENT,
        PROCESSING,
        SETTLEMENT_PENDING,
        RECONCILIATION_REQUIRED,
        COMPLETED,
        FAILED,
        EXPIRED,
        CANCELLED
    }

    record Destination(String type, String value) {}

    /** @param destination as the merchant wrote it, if this is the answer to that request */
    static SessionView of(Payment payment, @Nullable Destination destination, SignedLinks links) {
        PaymentTerms terms = payment.terms();
        Approval.Transfer transfer = transfer(payment).orElse(null);
        MerchantAccounts.BankAccount account = terms.checkout().destination();
        URI url = links.url(StepRoutes.PAGES + "/" + SessionIds.of(payment));
        String creditor = transfer == null ? null : transfer.creditorBank();
        return SessionViewBuilder.builder()
                .sessionId(SessionIds.of(payment))
                .status(status(payment).name())
                .amount(payment.capturedOrRequestedAmount())
                .currency(terms.currency().getCurrencyCode())
                .checkoutUrl(url)
                .paymentUrl(url)
                .gatewayFee(payment.fee())
                .metadata(terms.metadata())
                .createdAt(payment.createdAt())
                .expiresAt(payment.payBy())
                .description(terms.description())
                .reference(terms.reference())
                .merchantReference(terms.reference())
                .destination(
                        destination != null || account == null ? destination : new Destination("iban", account.iban()))
                .transferReference(transfer == null ? null : transfer.reference())
                .settlementType(transfer == null ? null : transfer.settlementType())
                .lypayRef(transfer == null ? null : transfer.lypayReference())
                .creditorBank(creditor)
                .creditorBankHandle(creditor)
                .failureCode(
                        payment.failure().map(failure -> failure.code().name()).orElse(null))
                .confirmedAt(payment.charge().flatMap(Operation::succeededAt).orElse(null))
                .build();
    }

    static Status status(Payment payment) {
        return switch (payment.status()) {
            case PENDING, REQUIRES_ACTION ->
                switch (payment.awaitedAction().orElse(null)) {
                    case PayerAction.EnterCode code -> Status.OTP_SENT;
                    case PayerAction.ApproveInApp push -> Status.PUSH_SENT;
                    case null, default -> Status.PENDING;
                };
            case PROCESSING, AUTHORIZED ->
                OperatorCases.needsOperator(payment)
                        ? Status.RECONCILIATION_REQUIRED
                        : transfer(payment)
                                        .filter(transfer -> transfer.settlementType() == Approval.Settlement.LYPAY)
                                        .isPresent()
                                ? Status.SETTLEMENT_PENDING
                                : Status.PROCESSING;
            case CAPTURED, PARTIALLY_REFUNDED, REFUNDED, VERIFIED -> Status.COMPLETED;
            case FAILED -> Status.FAILED;
            case EXPIRED -> Status.EXPIRED;
            case CANCELED -> Status.CANCELLED;
        };
    }

    static Optional<Approval.Transfer> transfer(Payment payment) {
        return payment.approval().map(Approval::transfer);
    }
}

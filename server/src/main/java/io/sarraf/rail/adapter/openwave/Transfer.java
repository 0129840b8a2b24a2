package io.sarraf.rail.adapter.openwave;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * The rail's record of one operation.
 *
 * @param toPayer whether it is a refund, which runs from the merchant's account to the payer's
 * @param challenge the bank's id for the code or the push that it has sent
 */
@WithBuilder
record Transfer(
        Tenant tenant,
        String operationId,
        Stage stage,
        String payerBank,
        Secret payerIban,
        String merchantBank,
        String merchantIban,
        boolean toPayer,
        long amount,
        Currency currency,
        @Nullable PayerAction action,
        @Nullable String challenge,
        @Nullable Instant orderExpiresAt,
        @Nullable String transferRef,
        @Nullable String lypayRef,
        @Nullable Failure failure) {
    enum Stage {
        /** No transfer order has been sent to the bank. */
        ASKING,
        /** The order may have been sent. A row enters this stage only once, so no order is sent twice. */
        ORDERED,
        /** The debtor's bank has sent the money, and the creditor's has yet to confirm it. */
        SETTLING,
        DONE,
        FAILED
    }

    String debtorBank() {
        return toPayer ? merchantBank : payerBank;
    }

    String creditorBank() {
        return toPayer ? payerBank : merchantBank;
    }

    String debtorIban() {
        return toPayer ? merchantIban : payerIban.reveal();
    }

    String creditorIban() {
        return toPayer ? payerIban.reveal() : merchantIban;
    }

    boolean isInternal() {
        return payerBank.equals(merchantBank);
    }

    /** Whether a credit that a bank reports has this transfer's account, amount and currency. */
    boolean matches(String iban, long credited, String currencyCode) {
        return creditorIban().equals(iban)
                && amount == credited
                && currency.getCurrencyCode().equals(currencyCode);
    }

    Outcome outcome() {
        String reference = requireNonNullElse(transferRef, operationId);
        // A consent's operation id is how a later charge finds the account.
        var details = new Approval(
                null,
                amount == 0 ? operationId : null,
                amount == 0 || toPayer
                        ? null
                        : new Approval.Transfer(
                                Approval.Settlement.between(payerBank, merchantBank),
                                merchantBank,
                                merchantIban,
                                transferRef,
                                lypayRef));
        return switch (stage) {
            case ASKING -> action == null ? new Outcome.NeverSent() : new Outcome.NeedsPayer(reference, action);
            case ORDERED -> new Outcome.Unknown();
            case SETTLING -> new Outcome.Pending(reference, details);
            case DONE -> new Outcome.Approved(reference, details);
            case FAILED -> new Outcome.Declined(requireNonNull(failure));
        };
    }
}

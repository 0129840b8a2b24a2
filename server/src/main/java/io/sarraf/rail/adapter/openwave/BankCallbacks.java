package io.sarraf.rail.adapter.openwave;

import io.sarraf.identity.Participant;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.adapter.openwave.Transfer.Stage;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Handles the callbacks that banks send. A bank is trusted only about its own side of a transfer. */
public final class BankCallbacks {
    private static final Logger LOG = LoggerFactory.getLogger(BankCallbacks.class);

    private final TransferStore transfers;
    private final BankTransferClient banks;

    /** The outcome that must now be recorded on the payment. */
    public record Result(Tenant tenant, String operationId, Outcome outcome) {}

    public BankCallbacks(TransferStore transfers, BankTransferClient banks) {
        this.transfers = transfers;
        this.banks = banks;
    }

    public Result creditConfirmed(
            Participant bank, String reference, String iban, long amount, String currency, @Nullable String lypayRef) {
        Transfer transfer = ordered(bank, reference, Transfer::creditorBank);
        if (!transfer.matches(iban, amount, currency)) {
            LOG.warn(
                    "Bank {} confirmed {} {} for {}, which is for {} {} or to another account",
                    bank.handle(),
                    amount,
                    currency,
                    transfer.operationId(),
                    transfer.amount(),
                    transfer.currency());
            throw Rejection.conflict(
                    "credit_mismatch",
                    "The account, amount or currency is not that of the transfer, which stays unconfirmed.");
        }
        return resultOf(transfers.moved(transfer, true, null, lypayRef));
    }

    /** Only the debtor's bank knows that its customer has the money back. */
    public Result transferFailed(Participant bank, String reference, String code) {
        Transfer transfer = transfers.failed(
                ordered(bank, reference, Transfer::debtorBank),
                BankTransferClient.failure(code),
                Stage.ORDERED,
                Stage.SETTLING);
        if (transfer.stage() == Stage.DONE) {
            LOG.error(
                    "Bank {} says that {} of {} failed, after it was confirmed. The banks must settle this between them.",
                    bank.handle(),
                    transfer.operationId(),
                    transfer.tenant());
            throw Rejection.conflict(
                    "transfer_already_completed",
                    "The transfer was confirmed, which cannot be taken back. Tell the operator.");
        }
        return resultOf(transfer);
    }

    /** The callback is not trusted as a result. It only makes Sarraf call {@code push-status} sooner. */
    public Result pushAnswered(Participant bank, String reference) {
        Transfer transfer = find(bank, reference, Transfer::payerBank);
        return new Result(transfer.tenant(), transfer.operationId(), new Outcome.PayerReady());
    }

    private Transfer ordered(Participant bank, String reference, Function<Transfer, String> side) {
        return Optional.of(find(bank, reference, side))
                .filter(transfer -> transfer.orderExpiresAt() != null)
                .orElseThrow(
                        () -> Rejection.conflict("invalid_state", "No money has been ordered under this reference."));
    }

    private Transfer find(Participant bank, String reference, Function<Transfer, String> side) {
        SignedLinks.Target target = banks.open(reference);
        Transfer transfer = transfers
                .find(target.tenant(), target.id())
                .filter(found -> found.tenant().mode() == bank.mode())
                .orElseThrow(() -> Rejection.notFound("transfer"));
        if (!side.apply(transfer).equals(bank.handle())) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "bank_account_scope_forbidden",
                    "A bank can speak only of its own side of a transfer.");
        }
        return transfer;
    }

    private static Result resultOf(Transfer transfer) {
        return new Result(transfer.tenant(), transfer.operationId(), transfer.outcome());
    }
}

package io.sarraf.backoffice.funds;

import static java.util.Objects.requireNonNull;

import io.sarraf.ledger.BalanceLocks;
import io.sarraf.ledger.HoldingsReader;
import io.sarraf.merchant.Fee;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.CommitParticipant;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.error.Rejection;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Route;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Currency;

/**
 * Refuses a refund that would take a merchant and its vendors, together, further below zero than the operator allows. The
 * balance is read under a lock in the refund's own commit, so refunds and batches that run at once cannot share the same money.
 * A merchant without a limit takes no lock.
 */
public record OverdraftLimit(BalanceLocks locks, HoldingsReader reader, Merchants merchants)
        implements CommitParticipant {
    @Override
    public void addWrites(Commit commit, Payment before, Payment after, Instant now) {
        if (after.all(OperationKind.REFUND).size()
                == before.all(OperationKind.REFUND).size()) {
            return;
        }
        Operation refund = after.all(OperationKind.REFUND).getLast();
        if (refund.route().settlesTo() == Route.SettlesTo.OPERATOR) {
            merchants
                    .cached(after.tenant().merchantId())
                    .overdraftLimit(after.terms().currency())
                    .ifPresent(limit -> commit.checkFirst(() -> requireCovered(after, refund, limit)));
        }
    }

    private void requireCovered(Payment payment, Operation refund, long limit) {
        Currency currency = payment.terms().currency();
        if (!locks.tryLockForRefund(payment.tenant(), currency)) {
            throw new Rejection(
                    Rejection.Kind.UNAVAILABLE,
                    Payments.BALANCE_BUSY,
                    "A batch of payouts or other refunds are using the balance. Send the refund again in a moment.");
        }
        BigInteger held = requireNonNull(reader.totals(payment.tenant()).get(currency.getCurrencyCode()))
                .held();
        long cost = refund.amount() - feeReturnedBy(payment, refund);
        if (held.compareTo(BigInteger.valueOf(cost - limit)) < 0) {
            throw new Rejection(
                    Rejection.Kind.CONFLICT,
                    "insufficient_balance",
                    "This refund needs " + cost + ". The operator holds " + held + " in " + currency
                            + " for you and your vendors, and allows an overdraft of " + limit + ".",
                    "amount");
        }
    }

    /** Counting the fee lets a merchant with no other money refund a sale in full, if the fee is returned. */
    private static long feeReturnedBy(Payment payment, Operation refund) {
        Fee fee = payment.terms().fee();
        long total = payment.amountRefundedOrPending();
        return fee.returned(payment.amountCaptured(), total)
                - fee.returned(payment.amountCaptured(), total - refund.amount());
    }
}

package io.sarraf.backoffice.payout;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Holdings;
import io.sarraf.merchant.Fee;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Divides what the operator holds between a merchant and its vendors. It does no I/O.
 *
 * <p>Each party's recent sales are held back first. Then every debt in the group, and any loss in suspense, is covered from
 * what is left: from the merchant's money first, and then from the vendors' in proportion. So vendors are paid first, and the
 * parties together never get more than {@link Holdings#held}.
 */
final class PayoutRules {
    private PayoutRules() {}

    /** One element for each party with a positive balance, the merchant first. */
    static List<Payable> allocate(Holdings holdings, int reserveBps) {
        List<Payable> parties = new ArrayList<>();
        BigInteger debt = BigInteger.ZERO;
        for (Account account : holdings.payableAccounts()) {
            BigInteger balance = holdings.total(account);
            BigInteger delayed = holdings.withinDelay()
                    .getOrDefault(account, BigInteger.ZERO)
                    .max(BigInteger.ZERO);
            BigInteger reserved = reserveOf(holdings, account, reserveBps);
            if (balance.signum() > 0) {
                parties.add(new Payable(account.vendorId(), balance, Map.of())
                        .holding(HoldReason.PAYOUT_DELAY, delayed)
                        .holding(HoldReason.RESERVE, reserved));
            }
            // Recent sales do not clear a debt yet. If they did, they would release another party's money at once.
            debt = debt.add(delayed.add(reserved).subtract(balance).max(BigInteger.ZERO));
        }
        return cover(cover(parties, HoldReason.DEBT, debt), HoldReason.SUSPENSE, holdings.lossInSuspense());
    }

    /** A sale that is still within the delay is held whole, so the reserve takes its share only of older sales. */
    private static BigInteger reserveOf(Holdings holdings, Account account, int reserveBps) {
        BigInteger older = holdings.withinReserve()
                .getOrDefault(account, BigInteger.ZERO)
                .subtract(holdings.withinDelay().getOrDefault(account, BigInteger.ZERO));
        return older.max(BigInteger.ZERO)
                .multiply(BigInteger.valueOf(reserveBps))
                .divide(BigInteger.valueOf(Fee.WHOLE_BPS));
    }

    /** Each vendor takes its share of what is still missing, so the last one takes the remainder and the parts add up. */
    private static List<Payable> cover(List<Payable> parties, HoldReason reason, BigInteger shortfall) {
        BigInteger missing = shortfall;
        BigInteger remaining = parties.stream().map(Payable::available).reduce(BigInteger.ZERO, BigInteger::add);
        List<Payable> covered = new ArrayList<>();
        for (Payable party : parties) {
            BigInteger part = party.vendorId() == null || remaining.signum() == 0
                    ? missing
                    : missing.multiply(party.available()).divide(remaining);
            covered.add(party.holding(reason, part));
            missing = missing.subtract(part.min(party.available()));
            remaining = remaining.subtract(party.available());
        }
        return covered;
    }
}

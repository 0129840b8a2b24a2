package io.sarraf.ledger;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One tenant's accounts in one currency, at one moment. Each amount is credit less debit.
 *
 * @param withinDelay what payments that are still within the payout delay have left in each payable account
 * @param withinReserve the same for the days of the rolling reserve
 * @param suspenseExcluded how much of the suspense account is not the operator's, with the losses that it does not show yet
 */
public record Holdings(
        String currency,
        Map<Account, BigInteger> totals,
        Map<Account, BigInteger> withinDelay,
        Map<Account, BigInteger> withinReserve,
        BigInteger suspenseExcluded) {
    static Holdings empty(String currency) {
        return new Holdings(currency, new HashMap<>(), new HashMap<>(), new HashMap<>(), BigInteger.ZERO);
    }

    Holdings excluding(BigInteger ofSuspense) {
        return new Holdings(currency, totals, withinDelay, withinReserve, ofSuspense);
    }

    public BigInteger total(Account account) {
        return totals.getOrDefault(account, BigInteger.ZERO);
    }

    /** The merchant's account comes first. */
    public List<Account> payableAccounts() {
        return totals.keySet().stream()
                .filter(Account::isPayable)
                .sorted(Comparator.comparing(Account::name))
                .toList();
    }

    /** What payers have received that no party bears yet. It has left the operator's hands all the same. */
    public BigInteger lossInSuspense() {
        return suspenseExcluded.subtract(total(Account.SUSPENSE)).max(BigInteger.ZERO);
    }

    /**
     * What the operator holds for the merchant and its vendors together, after its own fees. It is negative if they owe
     * the operator more than that.
     */
    public BigInteger held() {
        return payableAccounts().stream()
                .map(this::total)
                .reduce(lossInSuspense().negate(), BigInteger::add);
    }

    /**
     * Empty if the party has never had money in this currency.
     *
     * @param vendorId null for the merchant itself
     */
    public Optional<Balance> balance(@Nullable String vendorId) {
        Account payable = Account.payable(vendorId);
        return (vendorId == null
                        ? Stream.of(payable, Account.MERCHANT_DIRECT, Account.REFUNDS_PENDING)
                        : Stream.of(payable, Account.vendorRefundsPending(vendorId)))
                .filter(totals::containsKey)
                .map(this::total)
                .reduce(BigInteger::add)
                .map(amount -> new Balance(currency, amount, total(payable)));
    }
}

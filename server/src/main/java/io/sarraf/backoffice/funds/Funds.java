package io.sarraf.backoffice.funds;

import io.sarraf.platform.WithBuilder;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the money of one currency is. In each list the largest amount comes first.
 *
 * @param rails what each rail has collected, less what it has paid back
 * @param owed the merchants and vendors whose balance is positive
 * @param debts those whose balance is negative, with what they owe as a positive amount
 * @param shortfalls the merchants who, with their vendors, owe the operator more than it holds for them
 * @param suspense each merchant's suspense account, which is negative for a loss
 */
public record Funds(
        String currency,
        Totals totals,
        List<Collected> rails,
        List<Party> owed,
        List<Party> debts,
        List<Party> shortfalls,
        List<Party> suspense) {
    /**
     * The money that came in equals the money that is accounted for: {@code collected + bank = direct + owed - debt + setAside +
     * suspense + fees + payoutsPending + paidOut}.
     *
     * @param bank what adjustments record as received by transfer, less what they record as sent
     * @param direct what rails have paid straight to merchants
     * @param setAside money that waits for refunds and disputes to be decided
     * @param shortfall the part of the debts and of the losses in suspense that no balance of the same merchant covers
     */
    @WithBuilder
    public record Totals(
            BigInteger collected,
            BigInteger bank,
            BigInteger direct,
            BigInteger owed,
            BigInteger debt,
            BigInteger setAside,
            BigInteger suspense,
            BigInteger fees,
            BigInteger payoutsPending,
            BigInteger paidOut,
            BigInteger shortfall) {}

    public record Collected(String rail, BigInteger amount) {}

    /** @param vendor null for the merchant itself */
    public record Party(String merchantId, @Nullable String vendor, String name, BigInteger amount) {}
}

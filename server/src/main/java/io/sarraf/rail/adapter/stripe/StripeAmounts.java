package io.sarraf.rail.adapter.stripe;

import io.sarraf.platform.money.Amounts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Optional;
import java.util.Set;

/**
 * Converts to and from Stripe's minor units, which differ from ISO 4217 for some currencies. Nothing is rounded,
 * because routing accepts only multiples of {@link #step}.
 */
final class StripeAmounts {
    private static final Set<String> ZERO_DECIMAL = Set.of(
            "BIF", "CLP", "DJF", "GNF", "JPY", "KMF", "KRW", "MGA", "PYG", "RWF", "VND", "VUV", "XAF", "XOF", "XPF");
    private static final Set<String> THREE_DECIMAL = Set.of("BHD", "JOD", "KWD", "OMR", "TND");

    private StripeAmounts() {}

    /** Stripe lists no unit for the other three-decimal currencies, and a guess could be out by ten times. */
    static boolean knows(Currency currency) {
        return currency.getDefaultFractionDigits() <= 2 || THREE_DECIMAL.contains(currency.getCurrencyCode());
    }

    static long of(long amount, Currency currency) {
        return Amounts.major(amount, currency)
                .movePointRight(decimals(currency))
                .longValueExact();
    }

    static Optional<Long> toIso(long amount, Currency currency) {
        return Amounts.minor(BigDecimal.valueOf(amount, decimals(currency)), currency);
    }

    private static int decimals(Currency currency) {
        return ZERO_DECIMAL.contains(currency.getCurrencyCode())
                ? 0
                : THREE_DECIMAL.contains(currency.getCurrencyCode()) ? 3 : 2;
    }

    /**
     * The smallest step of an amount, in ISO minor units. Stripe takes two decimals at most, so a third must be zero.
     */
    static long step(Currency currency) {
        int unusable =
                currency.getDefaultFractionDigits() - (ZERO_DECIMAL.contains(currency.getCurrencyCode()) ? 0 : 2);
        return BigInteger.TEN.pow(Math.max(0, unusable)).longValueExact();
    }
}

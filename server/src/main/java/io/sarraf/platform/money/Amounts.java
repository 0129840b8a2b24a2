package io.sarraf.platform.money;

import java.math.BigInteger;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;

/** Amounts are whole numbers of a currency's minor unit, by its ISO 4217 exponent. */
public final class Amounts {
    public static final long MAX = 999_999_999_999L;

    private Amounts() {}

    /** An ISO 4217 currency that has a minor unit, which leaves out gold, test codes and the like. */
    public static Optional<Currency> currency(String code) {
        try {
            return Optional.of(Currency.getInstance(code.toUpperCase(Locale.ROOT)))
                    .filter(currency -> currency.getDefaultFractionDigits() >= 0);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** {@code amount × part ÷ whole}, rounded down, with no overflow on the way. */
    public static long share(long amount, long part, long whole) {
        return BigInteger.valueOf(amount)
                .multiply(BigInteger.valueOf(part))
                .divide(BigInteger.valueOf(whole))
                .longValueExact();
    }
}

package io.sarraf.platform.money;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Amounts are whole numbers of a currency's minor unit, by its ISO 4217 exponent. */
public final class Amounts {
    public static final long MAX = 999_999_999_999L;

    private static final Set<Currency> IN_USE = Arrays.stream(Locale.getISOCountries())
            .map(country -> Currency.getInstance(Locale.of("", country)))
            .filter(Objects::nonNull)
            .collect(Collectors.toUnmodifiableSet());

    private Amounts() {}

    /** False for withdrawn currencies and for units of account, by the Java runtime's tables. */
    public static boolean isInUse(Currency currency) {
        return IN_USE.contains(currency);
    }

    /** An ISO 4217 currency that has a minor unit, which leaves out gold, test codes and the like. */
    public static Optional<Currency> currency(String code) {
        try {
            return Optional.of(Currency.getInstance(code.toUpperCase(Locale.ROOT)))
                    .filter(currency -> currency.getDefaultFractionDigits() >= 0);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Converts minor units to major units: 12345 in LYD is 12.345. */
    public static BigDecimal major(long amount, Currency currency) {
        return BigDecimal.valueOf(amount, currency.getDefaultFractionDigits());
    }

    /** Empty if the currency has no such amount. Nothing is ever rounded. */
    public static Optional<Long> minor(BigDecimal major, Currency currency) {
        BigDecimal minor = major.movePointRight(currency.getDefaultFractionDigits());
        boolean fits = minor.signum() > 0
                && minor.compareTo(BigDecimal.valueOf(MAX)) <= 0
                && minor.stripTrailingZeros().scale() <= 0;
        return fits ? Optional.of(minor.longValueExact()) : Optional.empty();
    }

    /** {@code amount × part ÷ whole}, rounded down, with no overflow on the way. */
    public static long share(long amount, long part, long whole) {
        return BigInteger.valueOf(amount)
                .multiply(BigInteger.valueOf(part))
                .divide(BigInteger.valueOf(whole))
                .longValueExact();
    }
}

package io.sarraf.app.cli;

import io.sarraf.platform.money.Amounts;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Optional;

/** Amounts as people write them. */
final class AmountFormat {
    private AmountFormat() {}

    /** The decimal point is required. Otherwise minor units typed out of habit would be read as major units. */
    static long parse(String typed, String currencyCode) {
        return parse(typed, currencyCode, "above zero");
    }

    private static long parse(String typed, String currencyCode, String range) {
        Currency currency = currency(currencyCode);
        int digits = currency.getDefaultFractionDigits();
        return Optional.of(typed)
                .filter(text -> text.matches("\\d{1,15}" + (digits == 0 ? "" : "\\.\\d{1," + digits + "}")))
                .flatMap(text -> Amounts.minor(new BigDecimal(text), currency))
                .orElseThrow(() -> new IllegalArgumentException("Write an amount of " + currency + " like "
                        + BigDecimal.valueOf(150).setScale(digits) + ": in major units, " + range
                        + (digits == 0
                                ? ", with no decimals."
                                : ", with a point and at most " + digits + " decimals.")));
    }

    static long parseOrZero(String typed, String currencyCode) {
        return typed.matches("0+(\\.0*)?") ? 0 : parse(typed, currencyCode, "zero or more");
    }

    /** Reads an amount that may start with a plus or a minus. */
    static long parseSigned(String typed, String currencyCode) {
        long size = parse(typed.replaceFirst("^[+-]", ""), currencyCode, "above or below zero");
        return typed.startsWith("-") ? -size : size;
    }

    static Currency currency(String code) {
        return Amounts.currency(code)
                .orElseThrow(() -> new IllegalArgumentException(code + " is not a currency code, such as MAD or USD."));
    }

    /** 250 basis points is 2.5%. */
    static String percent(int basisPoints) {
        return BigDecimal.valueOf(basisPoints, 2).stripTrailingZeros().toPlainString() + "%";
    }

    static String format(long amount, String currencyCode) {
        return Amounts.major(amount, Currency.getInstance(currencyCode)).toPlainString() + " " + currencyCode;
    }
}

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
        Currency currency = Amounts.currency(currencyCode)
                .orElseThrow(() ->
                        new IllegalArgumentException(currencyCode + " is not a currency code, such as MAD or USD."));
        int digits = currency.getDefaultFractionDigits();
        return Optional.of(typed)
                .filter(text -> text.matches("\\d{1,15}" + (digits == 0 ? "" : "\\.\\d{1," + digits + "}")))
                .flatMap(text -> Amounts.minor(new BigDecimal(text), currency))
                .orElseThrow(() -> new IllegalArgumentException("Write an amount of " + currency + " like "
                        + BigDecimal.valueOf(150).setScale(digits) + ": in major units, above zero"
                        + (digits == 0
                                ? ", with no decimals."
                                : ", with a point and at most " + digits + " decimals.")));
    }

    static String format(long amount, String currencyCode) {
        return Amounts.major(amount, Currency.getInstance(currencyCode)).toPlainString() + " " + currencyCode;
    }
}

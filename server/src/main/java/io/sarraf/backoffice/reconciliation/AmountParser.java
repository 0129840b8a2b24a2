package io.sarraf.backoffice.reconciliation;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.Text;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Amounts as people and spreadsheets write them. What could be read in two ways is refused, never guessed. */
final class AmountParser {
    private static final Pattern SIGNED = Pattern.compile(
            "(\\()?([-+]?)(?:[A-Z]{3}|\\p{Sc})?([-+]?)([\\d.,]*\\d[.,]?)(?:[A-Z]{3}|\\p{Sc})?(-?)(\\))?");
    private static final Pattern PLAIN = Pattern.compile("\\d{1,12}(\\.\\d{1,2})?");

    private AmountParser() {}

    /** The decimal mark, if this amount alone shows which it is. */
    static Optional<FileOptions.Decimal> evidence(String text) {
        return split(text).flatMap(parts -> shownBy(parts.group(4)));
    }

    /**
     * @param known the file's decimal mark, if the user or other amounts have shown it
     * @param usual the mark that goes with the file's delimiter
     * @return minor units, negative for money going back
     * @throws IllegalArgumentException with a message that continues the sentence "The amount ..."
     */
    static long read(
            String text, Currency currency, FileOptions.@Nullable Decimal known, FileOptions.@Nullable Decimal usual) {
        Matcher parts = split(text).orElseThrow(() -> new IllegalArgumentException("is not an amount"));
        String digits = parts.group(4);
        FileOptions.Decimal written = digits.contains(".")
                ? FileOptions.Decimal.POINT
                : digits.contains(",") ? FileOptions.Decimal.COMMA : null;
        FileOptions.Decimal mark = shownBy(digits)
                .orElse(
                        known != null
                                ? known
                                : written == null || written == usual
                                        ? requireNonNullElse(written, FileOptions.Decimal.POINT)
                                        : null);
        if (mark == null) {
            if (currency.getDefaultFractionDigits() >= 3) {
                throw new IllegalArgumentException(
                        "could have three decimals or a thousands mark. Say which mark is the decimal one: decimal=point or decimal=comma");
            }
            mark = other(written);
        }
        String decimal = mark == FileOptions.Decimal.POINT ? "." : ",";
        String thousands = mark == FileOptions.Decimal.POINT ? "," : ".";
        if (digits.contains(thousands)
                && !digits.matches("\\d{1,3}([%1$s]\\d{2,3})*[%1$s]\\d{3}([%2$s]\\d*)?"
                        .replace("%1$s", thousands)
                        .replace("%2$s", decimal))) {
            throw new IllegalArgumentException("is not an amount");
        }
        BigDecimal major;
        try {
            major = new BigDecimal(digits.replace(thousands, "").replace(decimal, "."));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("is not an amount", e);
        }
        long minor = major.signum() == 0
                ? 0
                : Amounts.minor(major, currency)
                        .orElseThrow(() ->
                                new IllegalArgumentException("is too large, or has more decimals than " + currency));
        return parts.group(1) != null || (parts.group(2) + parts.group(3) + parts.group(5)).contains("-")
                ? -minor
                : minor;
    }

    private static Optional<FileOptions.Decimal> shownBy(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        char mark = digits.charAt(last);
        FileOptions.Decimal named = mark == '.' ? FileOptions.Decimal.POINT : FileOptions.Decimal.COMMA;
        if (digits.indexOf(mark) != last) {
            return Optional.of(other(named));
        }
        boolean couldBeThousands = digits.length() - last == 4 && last >= 1 && last <= 3 && digits.charAt(0) != '0';
        return couldBeThousands ? Optional.empty() : Optional.of(named);
    }

    private static FileOptions.Decimal other(FileOptions.@Nullable Decimal mark) {
        return mark == FileOptions.Decimal.POINT ? FileOptions.Decimal.COMMA : FileOptions.Decimal.POINT;
    }

    private static Optional<Matcher> split(String text) {
        String plain = text.length() > 60
                ? ""
                : PLAIN.matcher(text).matches()
                        ? text
                        : Text.asciiDigits(text)
                                .replaceAll("[\\s\\p{Z}\\p{Cf}'’٬]", "")
                                .replace('٫', '.')
                                .replaceAll("[−\\p{Pd}]", "-");
        return Optional.of(SIGNED.matcher(plain))
                .filter(Matcher::matches)
                .filter(parts -> (parts.group(1) == null) == (parts.group(6) == null));
    }
}

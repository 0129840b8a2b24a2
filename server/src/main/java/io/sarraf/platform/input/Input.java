package io.sarraf.platform.input;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;

/** The rules that a value must meet, whether it came in a body or a query. */
public final class Input {
    private static final int MAX_NAME_LENGTH = 60;

    private Input() {}

    public static String path(String parent, String name) {
        return parent.isEmpty() ? name : parent + "." + name;
    }

    public static String requireStorable(String text, String param) {
        if (!Text.isStorable(text)) {
            throw Rejection.invalid(quotable(param), "contains a NUL character or half of a surrogate pair");
        }
        return text;
    }

    public static long requireRange(BigInteger number, long min, long max, String param) {
        if (number.bitLength() >= Long.SIZE || number.longValue() < min || number.longValue() > max) {
            throw Rejection.invalid(param, "must be from " + min + " to " + max);
        }
        return number.longValue();
    }

    public static Currency currency(String code, String param) {
        return Amounts.currency(code)
                .orElseThrow(
                        () -> Rejection.invalid(param, "must be an ISO 4217 currency code, such as USD, MAD or LYD"));
    }

    public static <E extends Enum<E>> E choice(Class<E> type, String name, String param) {
        return EnumNames.find(type, name)
                .orElseThrow(() -> Rejection.invalid(param, "must be one of: " + EnumNames.all(type)));
    }

    public static Rejection unknown(String param, Set<String> known) {
        String name = quotable(param);
        String hint = known.isEmpty() ? "This takes none." : "Those here are: " + String.join(", ", known) + ".";
        return new Rejection(
                Rejection.Kind.INVALID, "unknown_parameter", name + " is not a known parameter. " + hint, name);
    }

    public static Rejection repeated(String param) {
        return Rejection.invalid(quotable(param), "is given twice");
    }

    /** A name that the caller made up goes back in an error, so it is kept short and free of card numbers. */
    private static String quotable(String name) {
        String masked = Text.withoutLongNumbers(name);
        return Text.length(masked) <= MAX_NAME_LENGTH
                ? masked
                : masked.substring(0, masked.offsetByCodePoints(0, MAX_NAME_LENGTH)) + "…";
    }

    /** For APIs that write the constants in capitals. */
    public static <E extends Enum<E>> Field<E> choiceInAnyCase(Field<String> field, Class<E> type) {
        return field.parse(
                text -> EnumNames.find(type, text.toLowerCase(Locale.ROOT)),
                "must be one of: " + EnumNames.all(type).toUpperCase(Locale.ROOT));
    }
}

package io.sarraf.platform.text;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as people type it and as the database can hold it. */
public final class Text {
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private static final Pattern LONG_NUMBER = Pattern.compile("\\p{Nd}(?:[^\\p{L}\\p{Nd}]?\\p{Nd}){11,}+");

    private Text() {}

    /** PostgreSQL holds neither NUL nor half of a surrogate pair. */
    public static boolean isStorable(String text) {
        return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Cuts the text to at most this many UTF-16 units. It never splits a visible character, such as an emoji. */
    public static String cut(String text, int max) {
        int end = 0;
        for (Matcher character = CHARACTER.matcher(text); character.find() && character.end() <= max; ) {
            end = character.end();
        }
        return text.substring(0, end);
    }

    /** Accents are dropped, and so is whatever has no ASCII form. */
    public static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[^ -~]", "")
                .strip();
    }

    /** For input that goes back in an error: a long run of digits, in any script, could be a card number. */
    public static String withoutLongNumbers(String text) {
        return LONG_NUMBER.matcher(text).replaceAll("…");
    }

    /** Leaves at most the first three digits and the last two, in case a bank has not masked a number itself. */
    public static String maskPhone(String phone) {
        return phone.replaceAll("\\D", "").length() <= 5
                ? phone
                : Pattern.compile("^(\\D*(?:\\d\\D*){3})(.*)((?:\\d\\D*){2})$")
                        .matcher(phone)
                        .replaceAll(parts -> Matcher.quoteReplacement(
                                parts.group(1) + parts.group(2).replaceAll("\\d", "•") + parts.group(3)));
    }

    /** Drops spaces, dashes and direction marks, and writes the digits of every script as ASCII. */
    public static String compact(String typed) {
        var compact = new StringBuilder(typed.length());
        typed.codePoints()
                .filter(c -> !isSeparator(c))
                .forEach(c -> compact.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return compact.toString();
    }

    /** Writes the digits of every script as ASCII, and leaves the rest. */
    public static String asciiDigits(String text) {
        var ascii = new StringBuilder(text.length());
        text.codePoints()
                .forEach(
                        c -> ascii.appendCodePoint(c > 127 && Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        return ascii.toString();
    }

    /** The typed text as ASCII digits, if it is between {@code min} and {@code max} digits and nothing else. */
    public static Optional<String> digits(String typed, int min, int max) {
        String digits = compact(typed);
        boolean fits = digits.length() >= min && digits.length() <= max;
        return fits && digits.chars().allMatch(c -> c >= '0' && c <= '9') ? Optional.of(digits) : Optional.empty();
    }

    private static boolean isSeparator(int c) {
        int type = Character.getType(c);
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || type == Character.FORMAT
                || type == Character.DASH_PUNCTUATION;
    }
}

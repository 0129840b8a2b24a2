package io.sarraf.vault;

import io.sarraf.platform.text.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/** A card number that passed the Luhn check. It masks itself, and JSON cannot write it by accident. */
public final class CardNumber {
    private static final Pattern DIGIT_RUN =
            Pattern.compile("(?<![\\p{L}\\p{Nd}])\\p{Nd}([\\p{Z}\\p{Cf}.-]?\\p{Nd}){11,18}(?![\\p{L}\\p{Nd}])");

    private final String digits;

    private CardNumber(String digits) {
        this.digits = digits;
    }

    /** Reads a number as people type it: in any script's digits, with spaces or dashes. */
    public static Optional<CardNumber> parse(String typed) {
        return Text.digits(typed, 12, 19).filter(CardNumber::isPossible).map(CardNumber::new);
    }

    /** Masks the card numbers in a text. Use it before storing text in which someone may have typed one by mistake. */
    public static String maskedIn(String text) {
        return DIGIT_RUN
                .matcher(text)
                .replaceAll(run ->
                        parse(run.group()).map(number -> "…" + number.last4()).orElse(run.group()));
    }

    public String reveal() {
        return digits;
    }

    public String first6() {
        return digits.substring(0, 6);
    }

    public String last4() {
        return digits.substring(digits.length() - 4);
    }

    public CardBrand brand() {
        return CardBrand.of(first6());
    }

    @Override
    public String toString() {
        return "card ending " + last4();
    }

    private static boolean isPossible(String digits) {
        int sum = 0;
        for (int fromRight = 0; fromRight < digits.length(); fromRight++) {
            int digit = digits.charAt(digits.length() - 1 - fromRight) - '0';
            int weighted = fromRight % 2 == 0 ? digit : digit * 2;
            sum += weighted > 9 ? weighted - 9 : weighted;
        }
        // No issuer's number starts with 0, and all zeros would pass the check.
        return sum % 10 == 0 && digits.charAt(0) != '0';
    }
}

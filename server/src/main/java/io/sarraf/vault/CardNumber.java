package io.sarraf.vault;

import io.sarraf.platform.text.Text;
import java.util.Optional;

/** A card number that passed the Luhn check. It masks itself, and JSON cannot write it by accident. */
public final class CardNumber {
    private final String digits;

    private CardNumber(String digits) {
        this.digits = digits;
    }

    /** Reads a number as people type it: in any script's digits, with spaces or dashes. */
    public static Optional<CardNumber> parse(String typed) {
        return Text.digits(typed, 12, 19).filter(CardNumber::isPossible).map(CardNumber::new);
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

    public Brand brand() {
        return Brand.of(first6());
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

package io.sarraf.vault;

import java.util.List;

/** The card network, detected from the first digits. */
public enum CardBrand {
    VISA,
    MASTERCARD,
    AMEX,
    DISCOVER,
    DINERS,
    JCB,
    UNIONPAY,
    UNKNOWN;

    /** As it is printed on the card. */
    public String label() {
        return switch (this) {
            case VISA -> "Visa";
            case MASTERCARD -> "Mastercard";
            case AMEX -> "American Express";
            case DISCOVER -> "Discover";
            case DINERS -> "Diners Club";
            case JCB -> "JCB";
            case UNIONPAY -> "UnionPay";
            case UNKNOWN -> "";
        };
    }

    private record Range(int from, int to, CardBrand brand) {}

    private static final List<Range> BY_FIRST_FOUR = List.of(
            new Range(2221, 2720, MASTERCARD),
            new Range(3000, 3059, DINERS),
            new Range(3400, 3499, AMEX),
            new Range(3528, 3589, JCB),
            new Range(3600, 3699, DINERS),
            new Range(3700, 3799, AMEX),
            new Range(3800, 3999, DINERS),
            new Range(4000, 4999, VISA),
            new Range(5100, 5599, MASTERCARD),
            new Range(6011, 6011, DISCOVER),
            new Range(6200, 6299, UNIONPAY),
            new Range(6440, 6599, DISCOVER));

    static CardBrand of(String digits) {
        int prefix = Integer.parseInt(digits, 0, 4, 10);
        return BY_FIRST_FOUR.stream()
                .filter(range -> prefix >= range.from() && prefix <= range.to())
                .map(Range::brand)
                .findFirst()
                .orElse(UNKNOWN);
    }
}

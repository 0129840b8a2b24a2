package io.sarraf.merchant;

import java.util.Map;

/**
 * How the operator protects itself against a merchant's later refunds and disputes. It applies to the merchant's vendors too.
 *
 * @param delayDays how long after its capture a payment's money may be paid out
 * @param overdraftLimit by currency code, how far refunds may take the balance below zero; a currency that is left out has
 *     no limit
 */
public record PayoutPolicy(int delayDays, Reserve reserve, Map<String, Long> overdraftLimit) {
    public static final int MAX_DAYS = 730;
    public static final PayoutPolicy NONE = new PayoutPolicy(0, Reserve.NONE, Map.of());

    /** A rolling reserve: this share of each payment is not paid out until so many days after its capture. */
    public record Reserve(int percentBps, int days) {
        public static final Reserve NONE = new Reserve(0, 0);
    }

    /** A reserve that ends within the delay holds nothing more than the delay does. */
    public Reserve effectiveReserve() {
        return reserve.days() > delayDays ? reserve : Reserve.NONE;
    }
}

package io.sarraf.merchant;

import java.util.Currency;
import java.util.Map;

/**
 * What the operator charges a merchant for each capture.
 *
 * @param fixed minor units by currency code; nothing for a currency that is left out
 */
public record FeeSchedule(int percentBps, Map<String, Long> fixed, boolean returnedOnRefund) {
    public static final FeeSchedule NONE = new FeeSchedule(0, Map.of(), false);

    public Fee in(Currency currency) {
        return new Fee(percentBps, fixed.getOrDefault(currency.getCurrencyCode(), 0L), returnedOnRefund);
    }
}

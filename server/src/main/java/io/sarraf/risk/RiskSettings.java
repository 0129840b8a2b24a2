package io.sarraf.risk;

import io.sarraf.platform.tenant.Mode;
import java.util.Currency;
import java.util.Map;

/**
 * A tenant's thresholds.
 *
 * @param challengeAbove a higher score demands 3-D Secure
 * @param declineAbove a higher score is declined without asking the bank
 * @param largeAmounts minor units by currency code
 */
public record RiskSettings(int challengeAbove, int declineAbove, boolean burstRules, Map<String, Long> largeAmounts) {
    private static final long LARGE_BY_DEFAULT = 1_000_000;

    /** Bursts are not counted in test mode, so that the test cards stay predictable. */
    static RiskSettings defaults(Mode mode) {
        return new RiskSettings(50, 70, mode == Mode.LIVE, Map.of());
    }

    long largeAmountIn(Currency currency) {
        return largeAmounts.getOrDefault(currency.getCurrencyCode(), LARGE_BY_DEFAULT);
    }
}

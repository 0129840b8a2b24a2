package io.sarraf.backoffice.model;

import static io.sarraf.testing.Testing.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/**
 * What the operator has set for a merchant.
 *
 * @param overdraft null for no limit
 */
record Policy(
        int feeBps, long fixedFee, boolean returnsFee, int delayDays, int reserveBps, int reserveDays, Long overdraft) {
    static Policy random(Dice dice) {
        int reserveBps = dice.oneOf(0, 0, 1_000, 3_333, 10_000);
        return new Policy(
                dice.oneOf(0, 250, 999),
                dice.oneOf(0, 0, 30),
                dice.chance(50),
                dice.oneOf(0, 0, 0, 1, 3),
                reserveBps,
                reserveBps == 0 ? 0 : dice.oneOf(1, 2, 7),
                dice.oneOf(null, null, 0L, 0L, 700L, 20_000L));
    }

    long feeOn(long amount) {
        return Math.min(amount, (amount * feeBps + 5_000) / 10_000 + fixedFee);
    }

    ObjectNode settings(String currency) {
        return json(
                "{fees: {percent_bps: ?, fixed: ?, returned_on_refund: ?}, payout_delay_days: ?, reserve: {percent_bps: ?, days: ?}, overdraft_limit: ?}",
                feeBps,
                Map.of(currency, fixedFee),
                returnsFee,
                delayDays,
                reserveBps,
                reserveDays,
                overdraft == null ? Map.of() : Map.of(currency, overdraft));
    }
}

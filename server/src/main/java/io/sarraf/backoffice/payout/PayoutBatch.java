package io.sarraf.backoffice.payout;

import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The payouts of one currency that go to the bank together.
 *
 * @param skipped who has money waiting and no account to pay it into
 */
public record PayoutBatch(
        String id,
        boolean livemode,
        String currency,
        Debtor debtor,
        long count,
        long pending,
        BigInteger amount,
        List<String> skipped,
        Instant createdAt) {
    /** The operator's own account. */
    public record Debtor(String name, String iban, @Nullable String bic) {}
}

package io.sarraf.backoffice.payout;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.WithBuilder;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The payouts of one currency that go to the bank together.
 *
 * @param skipped who has money waiting and no account to pay it into
 * @param heldBack what the batch did not pay; if there is more than it lists, the reasons that need the operator are kept
 * @param heldBackCount how many elements the whole list would have
 */
@WithBuilder
public record PayoutBatch(
        String id,
        boolean livemode,
        String currency,
        Debtor debtor,
        long count,
        long pending,
        BigInteger amount,
        List<String> skipped,
        List<HeldBack> heldBack,
        long heldBackCount,
        Instant createdAt) {
    /** The operator's own account. */
    public record Debtor(String name, String iban, @Nullable String bic) {}

    /** Money of one party that was not paid, for one reason. */
    public record HeldBack(
            String merchantId, @Nullable String vendor, String name, HoldReason reason, BigInteger amount) {
        String party() {
            return name + " (" + requireNonNullElse(vendor, merchantId) + ")";
        }
    }
}

package io.sarraf.backoffice.funds;

import io.sarraf.ledger.Account;
import io.sarraf.ledger.Posting;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An entry that the operator makes by hand in the balance of a merchant or a vendor. It is never changed. A mistake is
 * corrected by a second adjustment.
 *
 * @param vendor null for the merchant itself
 * @param amount positive if the party gets money, negative if it gives money up
 */
public record Adjustment(
        String id,
        String merchantId,
        boolean livemode,
        @Nullable String vendor,
        long amount,
        String currency,
        Against against,
        String reason,
        String author,
        Instant createdAt) {
    /** The other side of the entry. */
    public enum Against {
        SUSPENSE,
        FEES,
        BANK
    }

    Posting posting() {
        Account other = switch (against) {
            case SUSPENSE -> Account.SUSPENSE;
            case FEES -> Account.FEES;
            case BANK -> Account.BANK;
        };
        Account party = Account.payable(vendor);
        return amount > 0
                ? new Posting(Posting.Kind.ADJUSTMENT, other, party, amount, id)
                : new Posting(Posting.Kind.ADJUSTMENT, party, other, -amount, id);
    }
}

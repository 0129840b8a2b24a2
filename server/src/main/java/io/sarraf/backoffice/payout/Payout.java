package io.sarraf.backoffice.payout;

import io.sarraf.ledger.Account;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * Money that the operator pays to a merchant, or to one of its vendors.
 *
 * @param reason why it came back
 */
@WithBuilder
public record Payout(
        String id,
        String batchId,
        String merchantId,
        boolean livemode,
        @Nullable String vendor,
        String name,
        String iban,
        long amount,
        String currency,
        Status status,
        @Nullable String reason,
        Instant createdAt) {
    public enum Status {
        PENDING,
        PAID,
        RETURNED
    }

    Tenant tenant() {
        return new Tenant(merchantId, Mode.of(livemode));
    }

    Account payableAccount() {
        return Account.payable(vendor);
    }

    /** The ledger account that holds the money now. */
    Account account() {
        return switch (status) {
            case PENDING -> Account.PAYOUTS_PENDING;
            case PAID -> Account.PAID_OUT;
            case RETURNED -> payableAccount();
        };
    }

    BigDecimal major() {
        return Amounts.major(amount, Currency.getInstance(currency));
    }

    Payout with(Status next, @Nullable String why) {
        return PayoutBuilder.builder(this).status(next).reason(why).build();
    }
}

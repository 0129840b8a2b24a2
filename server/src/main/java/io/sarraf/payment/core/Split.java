package io.sarraf.payment.core;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Fee;
import io.sarraf.platform.money.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * A vendor's part of a payment, as a fixed amount or a share. Every division here rounds down and the merchant gets the
 * remainder, so the parts always add up.
 */
public record Split(
        String vendor, @Nullable Long amount, @Nullable Integer shareBps) {
    public long of(long paymentAmount) {
        return amount != null ? amount : Amounts.share(paymentAmount, requireNonNull(shareBps), Fee.WHOLE_BPS);
    }

    /** Its part of what was captured, which may be less than the payment's amount. */
    public long captured(Payment payment) {
        long captured = payment.amountCaptured();
        return captured == 0
                ? 0
                : Amounts.share(
                        of(payment.terms().amount()), captured, payment.terms().amount());
    }

    /** Its part of refunds with this total. Working from the total keeps rounding errors from accumulating. */
    public long refunded(Payment payment, long total) {
        return total == 0 ? 0 : Amounts.share(captured(payment), total, payment.amountCaptured());
    }
}

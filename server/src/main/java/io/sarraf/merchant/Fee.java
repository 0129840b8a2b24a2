package io.sarraf.merchant;

import io.sarraf.platform.money.Amounts;

/** The fee for one payment, fixed when the payment is made so that a later change of schedule cannot touch it. */
public record Fee(int percentBps, long fixed, boolean returnedOnRefund) {
    public static final int WHOLE_BPS = 10_000;
    public static final Fee NONE = new Fee(0, 0, false);

    /** The percentage, rounded half up, plus the fixed part, and never more than was captured. */
    public long on(long captured) {
        long percentage = (Math.multiplyExact(captured, percentBps) + WHOLE_BPS / 2) / WHOLE_BPS;
        return Math.min(captured, percentage + fixed);
    }

    /**
     * How much of the fee has been given back once {@code refunded} has been refunded in all. Working from the total,
     * not from each refund, means that rounding never adds up, and a full refund returns the whole fee.
     */
    public long returned(long captured, long refunded) {
        return returnedOnRefund && refunded > 0 ? Amounts.share(on(captured), refunded, captured) : 0;
    }
}

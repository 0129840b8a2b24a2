package io.sarraf.payment.core;

import java.time.Instant;
import java.util.function.IntUnaryOperator;

/** The delays between inquiries, and after how many inquiries the payment is flagged. The last delay repeats. */
enum InquirySchedule {
    /** After a timeout or a crash, and between tries that did not reach the rail. Eight take about 80 minutes. */
    UNKNOWN(8, count -> switch (count) {
        case 0, 1 -> 5;
        case 2 -> 10;
        case 3 -> 30;
        case 4 -> 60;
        case 5 -> 300;
        case 6 -> 900;
        default -> 3600;
    }),

    /** While waiting for a payer or a rail: often for five minutes, then less often. 380 take about three days. */
    WAITING(380, count -> count < 10 ? 3 : count < 37 ? 10 : count < 92 ? 60 : 900);

    private final int maxInquiries;

    @SuppressWarnings("ImmutableEnumChecker") // Both are pure functions.
    private final IntUnaryOperator seconds;

    InquirySchedule(int maxInquiries, IntUnaryOperator seconds) {
        this.maxInquiries = maxInquiries;
        this.seconds = seconds;
    }

    static InquirySchedule of(Progress.Polled progress) {
        return progress instanceof Progress.Unknown ? UNKNOWN : WAITING;
    }

    Progress.Poll first(Instant now) {
        return new Progress.Poll(after(0, now), 0);
    }

    Progress.Poll next(Progress.Poll poll, Instant now) {
        return new Progress.Poll(after(poll.count() + 1, now), poll.count() + 1);
    }

    Instant after(int count, Instant from) {
        return from.plusSeconds(seconds.applyAsInt(count));
    }

    boolean isExhaustedBy(int count) {
        return count >= maxInquiries;
    }
}

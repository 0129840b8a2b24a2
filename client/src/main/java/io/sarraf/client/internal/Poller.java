package io.sarraf.client.internal;

import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.PollSchedule;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** One run through a {@link PollSchedule}, on the caller's thread. */
public final class Poller {
    private final PollSchedule schedule;
    private final CountDownLatch stopped = new CountDownLatch(1);

    public Poller(PollSchedule schedule) {
        this.schedule = schedule;
    }

    /**
     * Returns when the check says yes, the schedule runs out, or it is stopped. A check that fails retryably waits for
     * its next turn, and any other failure is thrown.
     */
    public void until(BooleanSupplier check) throws InterruptedException {
        long started = System.nanoTime();
        for (Iterator<Duration> calls = schedule.calls().iterator(); calls.hasNext(); ) {
            long wait = calls.next().toNanos() - (System.nanoTime() - started);
            // Polls that became due during a slow answer are skipped, so that they do not run in a burst.
            if (wait < 0 && calls.hasNext()) {
                continue;
            }
            try {
                if (stopped.await(wait, TimeUnit.NANOSECONDS) || check.getAsBoolean()) {
                    return;
                }
            } catch (PaymentApiException e) {
                if (!e.isRetryable()) {
                    throw e;
                }
            }
        }
    }

    public void stop() {
        stopped.countDown();
    }
}

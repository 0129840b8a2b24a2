package io.sarraf.client.paynow;

import io.sarraf.client.http.PollSchedule;
import io.sarraf.client.internal.Poller;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks for one session's status while it is in a waiting state. Each new wait has the whole schedule. */
final class StatusPoller {
    private final Supplier<PaymentSession> session;
    private final Runnable fetchStatus;
    private final PollSchedule schedule;
    private final Executor threads;
    private final CompletableFuture<PaymentSession> result = new CompletableFuture<>();
    private @Nullable Poller poller;
    private PaymentState followed = PaymentState.CREATED;

    StatusPoller(Supplier<PaymentSession> session, Runnable fetchStatus, PollSchedule schedule, Executor threads) {
        this.session = session;
        this.fetchStatus = fetchStatus;
        this.schedule = schedule;
        this.threads = threads;
    }

    CompletableFuture<PaymentSession> result() {
        return result;
    }

    /** Starts, pauses or ends, as the session's state now requires. */
    void follow() {
        if (session.get().state().isTerminal()) {
            stop();
            return;
        }
        synchronized (this) {
            PaymentState state = session.get().state();
            if (state != followed) {
                followed = state;
                pause();
                if (state.isWaiting() && !result.isDone()) {
                    var next = new Poller(schedule);
                    poller = next;
                    try {
                        threads.execute(() -> run(next));
                    } catch (RejectedExecutionException e) {
                        result.completeExceptionally(e);
                    }
                }
            }
        }
    }

    void stop() {
        pause();
        result.complete(session.get());
    }

    private synchronized void pause() {
        if (poller != null) {
            poller.stop();
            poller = null;
        }
    }

    private void run(Poller mine) {
        try {
            mine.until(() -> {
                // Also when the caller has canceled the future.
                if (!result.isDone()) {
                    fetchStatus.run();
                }
                return result.isDone();
            });
            if (isCurrent(mine)) {
                stop();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
        } catch (RuntimeException e) {
            result.completeExceptionally(e);
        }
    }

    private synchronized boolean isCurrent(Poller candidate) {
        return candidate.equals(poller);
    }
}

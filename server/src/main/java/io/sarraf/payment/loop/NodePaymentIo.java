package io.sarraf.payment.loop;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node's database, rails, clock, threads and log. */
public record NodePaymentIo(PaymentStore store, RailCaller railCaller, Merchants merchants, InstantSource clock)
        implements PaymentIo {
    private static final Logger LOG = LoggerFactory.getLogger(PaymentLoop.class);

    @Override
    public Payment load(Tenant tenant, String paymentId) {
        return store.get(tenant, paymentId);
    }

    @Override
    public boolean save(Payment before, Change change, Instant now, Consumer<Commit> extraWrites) {
        return store.save(before, change, now, extraWrites);
    }

    @Override
    public Optional<Outcome> callRail(
            Payment payment, Change.Call call, Supplier<Duration> timeLeft, Consumer<Outcome> late) {
        return railCaller.call(payment, call, timeLeft, late);
    }

    @Override
    public Instant realTime() {
        return clock.instant();
    }

    @Override
    public Instant now(Tenant tenant) {
        return merchants.now(tenant);
    }

    @Override
    public void runInBackground(Runnable work) {
        Thread.startVirtualThread(work);
    }

    @Override
    public void sleep(Duration duration) {
        LockSupport.parkNanos(duration.toNanos());
    }

    @Override
    public void logError(String problem) {
        LOG.error(problem);
    }
}

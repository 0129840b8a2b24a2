package io.sarraf.payment.loop;

import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** All the I/O of the {@link PaymentLoop}. It is an interface so that the simulation can replace it. */
public interface PaymentIo {
    Payment load(Tenant tenant, String paymentId);

    /**
     * @param extraWrites adds the caller's own writes to the commit
     * @return false, with nothing written, if someone else has changed the payment since it was read
     */
    boolean save(Payment before, Change change, Instant now, Consumer<Commit> extraWrites);

    /**
     * @param timeLeft what is left of the rail's timeout, which began when the call was decided
     * @param late receives an answer that arrives after the timeout
     * @return empty only if an inquiry finds that the rail has no record of the operation
     */
    Optional<Outcome> callRail(Payment payment, Change.Call call, Supplier<Duration> timeLeft, Consumer<Outcome> late);

    Instant realTime();

    /** In test mode, this may be ahead of real time. */
    Instant now(Tenant tenant);

    void runInBackground(Runnable work);

    void sleep(Duration duration);

    void logError(String problem);
}

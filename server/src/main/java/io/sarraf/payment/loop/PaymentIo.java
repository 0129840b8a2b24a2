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

/** All that the {@link PaymentLoop} touches outside itself, so that the simulation can run the loop in a world of its own. */
public interface PaymentIo {
    Payment load(Tenant tenant, String paymentId);

    /**
     * @param extraWrites adds the caller's own writes to the commit
     * @return false, with nothing written, if someone else has changed the payment since it was read
     */
    boolean save(Payment before, Change change, Instant now, Consumer<Commit> extraWrites);

    /**
     * @param timeLeft of the rail's timeout, which began when the call was decided on
     * @param late takes an answer that comes after we have stopped waiting for it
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

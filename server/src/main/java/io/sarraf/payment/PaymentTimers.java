package io.sarraf.payment;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.jobs.DueScan;
import io.sarraf.platform.jobs.DueWork;
import io.sarraf.platform.jobs.Lane;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;

/** Ticks the payments that are due. Expiry, delayed capture and recovery after a crash are all just this. */
public final class PaymentTimers implements DueWork<Payment> {

    private final DueScan scan;
    private final PaymentStore store;
    private final PaymentLoop loop;
    private final Merchants merchants;

    public PaymentTimers(
            Database database, PaymentStore store, PaymentLoop loop, Merchants merchants, InstantSource clock) {
        this.scan = new DueScan(database, clock, "payments", "merchant_id");
        this.store = store;
        this.loop = loop;
        this.merchants = merchants;
    }

    @Override
    public List<Lane> dueLanes(Set<String> except) {
        return scan.lanes(except);
    }

    @Override
    public List<Payment> lease(Lane lane, int most) {
        return store.read(scan.lease(lane.tenant(), most, merchants.now(lane.tenant())));
    }

    @Override
    public void run(Payment payment) {
        loop.run(payment, new Command.Tick());
    }
}

package io.sarraf.billing;

import io.sarraf.merchant.Merchants;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.jobs.DueScan;
import io.sarraf.platform.jobs.DueWork;
import io.sarraf.platform.jobs.Lane;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;

/** Ticks the mandates that have a charge to make or a payment to hear about. */
public final class MandateTimers implements DueWork<Mandate> {
    private final DueScan scan;
    private final MandateStore store;
    private final Mandates mandates;
    private final Merchants merchants;

    public MandateTimers(
            Database database, MandateStore store, Mandates mandates, Merchants merchants, InstantSource clock) {
        this.scan = new DueScan(database, clock, "mandates", "merchant_id");
        this.store = store;
        this.mandates = mandates;
        this.merchants = merchants;
    }

    @Override
    public List<Lane> dueLanes(Set<String> except) {
        return scan.lanes(except);
    }

    @Override
    public List<Mandate> lease(Lane lane, int most) {
        return store.read(scan.lease(lane.tenant(), most, merchants.now(lane.tenant())));
    }

    @Override
    public void run(Mandate mandate) {
        mandates.tick(mandate.tenant(), mandate.id());
    }
}

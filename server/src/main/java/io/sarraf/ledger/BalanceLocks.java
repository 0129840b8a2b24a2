package io.sarraf.ledger;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.util.Currency;

/**
 * Puts batches of payouts, and refunds that have an overdraft limit, in order. Each takes its lock before it reads a balance, and
 * holds it until its transaction ends.
 */
public record BalanceLocks(Database database) {
    /** Waits for other batches and for limited refunds in this mode and currency. */
    public void lockForBatch(Mode mode, Currency currency) {
        database.lock(ofBatches(mode, currency));
    }

    /**
     * Returns false at once while a batch or another of the tenant's limited refunds has its lock. Refunds that waited here
     * would use up the pool of connections.
     */
    public boolean tryLockForRefund(Tenant tenant, Currency currency) {
        return database.tryLockShared(ofBatches(tenant.mode(), currency))
                && database.tryLock("refunds " + tenant + currency);
    }

    private static String ofBatches(Mode mode, Currency currency) {
        return "payouts " + mode + currency;
    }
}

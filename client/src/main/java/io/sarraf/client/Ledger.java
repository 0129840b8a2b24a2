package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Adjustment;
import io.sarraf.client.model.Balance;
import io.sarraf.client.model.LedgerEntry;
import io.sarraf.client.model.Payout;
import io.sarraf.client.model.Statistics;
import io.sarraf.client.request.LedgerFilter;
import java.util.List;

/** The merchant's ledger: balances, statistics, payouts, adjustments and entries. */
public final class Ledger {
    private final ApiCaller caller;

    Ledger(ApiCaller caller) {
        this.caller = caller;
    }

    /** One for each currency. */
    public List<Balance> balances() {
        return caller.get("/v1/balance").objects("data", Balance::new);
    }

    /** The statistics of this many days, up to today. */
    public Statistics statistics(int days) {
        return new Statistics(caller.get("/v1/statistics", JsonObject.EMPTY.with("days", days)));
    }

    public Listing<Payout> payouts() {
        return caller.list("/v1/payouts", JsonObject.EMPTY, Payout::new);
    }

    public Payout payout(String id) {
        return new Payout(caller.get(ApiCaller.path("/v1/payouts/{}", id)));
    }

    /** What the operator has posted by hand. */
    public Listing<Adjustment> adjustments() {
        return caller.list("/v1/adjustments", JsonObject.EMPTY, Adjustment::new);
    }

    public Listing<LedgerEntry> entries(LedgerFilter filter) {
        return caller.list("/v1/ledger/entries", filter.json(), LedgerEntry::new);
    }
}

package io.sarraf.client;

import io.sarraf.client.model.Balance;
import io.sarraf.client.model.LedgerEntry;
import io.sarraf.client.request.LedgerFilter;
import java.util.List;

/** The merchant's books. */
public final class Ledger {
    private final Caller caller;

    Ledger(Caller caller) {
        this.caller = caller;
    }

    /** One for each currency. */
    public List<Balance> balances() {
        return caller.get("/v1/balance").objects("data", Balance::new);
    }

    public Listing<LedgerEntry> entries(LedgerFilter filter) {
        return caller.list("/v1/ledger/entries", filter.json(), LedgerEntry::new);
    }
}

package io.sarraf.backoffice.model;

import io.sarraf.testing.TestGateway;
import java.util.List;

/** A gateway in which refunds and batches pause just before they commit. Without the pause, a missing lock would seldom show. */
final class ModelGateway {
    private ModelGateway() {}

    static TestGateway start() {
        var gateway = new TestGateway(List.of());
        // Citus allows no triggers on a distributed table.
        if (!gateway.database.sharded) {
            gateway.database.sql("""
                    create function pause() returns trigger language plpgsql as 'begin perform pg_sleep(0.02); return null; end';
                    create trigger pause after insert on payout_batches for each row execute function pause();
                    create trigger pause after insert on ledger_entries for each row
                    when (new.kind = 'refund_reserved') execute function pause()""");
        }
        return gateway;
    }
}

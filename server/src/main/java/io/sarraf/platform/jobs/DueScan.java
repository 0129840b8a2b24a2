package io.sarraf.platform.jobs;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;

/** Finds the queues that have due rows, with a plain scan that locks nothing and so may cross merchants. */
public final class DueScan {
    private static final int MAX_ROWS = 500;

    private final Database database;
    private final InstantSource clock;
    private final String table;
    private final String queueColumn;

    /** @param queueColumn the column that names a row's queue */
    public DueScan(Database database, InstantSource clock, String table, String queueColumn) {
        this.database = database;
        this.clock = clock;
        this.table = table;
        this.queueColumn = queueColumn;
    }

    public List<JobQueue> queues(Set<String> except) {
        Instant now = clock.instant();
        long furthestClock = database.one(
                Sql.of(
                        "select coalesce(max(test_clock_seconds), 0) as seconds from merchants where test_clock_seconds > 0"),
                row -> row.number("seconds"));
        String select = "(select t.merchant_id, t.livemode, t." + queueColumn + " as lane from " + table + " t";
        String rest = "and t." + queueColumn + " <> all(?) order by t.due_at limit " + MAX_ROWS + ")";
        Sql live = Sql.of(select + " where t.livemode and t.due_at <= ?", now).add(rest, except);
        // Test rows are due by their merchant's clock. The furthest clock bounds the part of the index to read.
        Sql test = Sql.of(select + " where not t.livemode and t.due_at <= ?", now.plusSeconds(furthestClock))
                .add(
                        "and t.due_at <= ?::timestamptz + interval '1 second' * (select m.test_clock_seconds from merchants m where m.id = t.merchant_id)",
                        now)
                .add(rest, except);
        return database.list(live.add("union").add(test), row -> new JobQueue(row.tenant(), row.text("lane")));
    }
}

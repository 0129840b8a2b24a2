package io.sarraf.ledger;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.jobs.JobQueue;
import io.sarraf.platform.jobs.JobSource;
import io.sarraf.platform.tenant.Tenant;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Running sums that never make a commit wait. A commit appends a row with what it adds, and this job merges those rows
 * into the totals in one statement. A reader sums both tables in one statement too, so its result is always exact.
 */
public final class RunningTotals implements JobSource<Tenant> {

    private static final Duration BETWEEN_FOLDS = Duration.ofSeconds(1);

    private final Database database;
    private long lastFoldNanos = System.nanoTime();

    public record Total(String name, String currency, BigInteger amount) {}

    public RunningTotals(Database database) {
        this.database = database;
    }

    static void add(Commit commit, Tenant tenant, Currency currency, Map<String, Long> amounts) {
        if (!amounts.isEmpty()) {
            commit.add(Sql.of(
                    "insert into tallies (merchant_id, livemode, currency, names, amounts) select ?, ?, ?, ?, ? from guard",
                    tenant,
                    currency,
                    amounts.keySet(),
                    amounts.values().stream().mapToLong(Long::longValue).toArray()));
        }
    }

    /** The totals whose names are from {@code first} to {@code last}, in order. */
    public List<Total> between(Tenant tenant, String first, String last) {
        return database.list(
                Sql.of("select name, currency, sum(amount) as amount from (")
                        .add(parts(tenant, first, last))
                        .add(") as parts group by 1, 2 order by 1, 2"),
                row -> new Total(row.text("name"), row.text("currency"), new BigInteger(row.text("amount"))));
    }

    /** Selects the {@code name}, {@code currency} and {@code amount} of the rows that add up to these totals. */
    static Sql parts(Tenant tenant, String first, String last) {
        String which = OF_TENANT + " and name collate \"C\" between ? and ?";
        return Sql.of("select name, currency, amount from totals " + which, tenant, first, last)
                .add(
                        "union all select name, currency, amount from tallies, unnest(names, amounts) added (name, amount) "
                                + which,
                        tenant,
                        first,
                        last);
    }

    @Override
    public List<JobQueue> dueQueues(Set<String> except) {
        if (!except.isEmpty() || System.nanoTime() - lastFoldNanos < BETWEEN_FOLDS.toNanos()) {
            return List.of();
        }
        lastFoldNanos = System.nanoTime();
        return database.list(
                Sql.of("select distinct merchant_id, livemode from tallies"),
                row -> new JobQueue(row.tenant(), row.tenant().toString()));
    }

    @Override
    public List<Tenant> lease(JobQueue queue, int max) {
        return List.of(queue.tenant());
    }

    @Override
    public void run(Tenant tenant) {
        database.inTransaction(() -> !database.tryLock("totals " + tenant)
                ? 0
                : database.update(Sql.of("with folded as (delete from tallies " + OF_TENANT + " returning *)", tenant)
                        .add("""
                insert into totals (merchant_id, livemode, name, currency, amount)
                select merchant_id, livemode, name, currency, sum(amount) from folded, unnest(names, amounts) added (name, amount) group by 1, 2, 3, 4
                on conflict (merchant_id, livemode, name, currency) do update set amount = totals.amount + excluded.amount""")));
    }
}

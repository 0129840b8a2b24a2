package io.sarraf.platform.jobs;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Deletes rows that are past their retention time, at each start and every ten minutes, a few thousand at a time. */
public final class RetentionJob implements JobSource<Instant> {
    private static final Duration INTERVAL = Duration.ofMinutes(10);
    private static final int BATCH = 5_000;
    private static final JobQueue QUEUE = new JobQueue(Tenant.OPERATOR, "sweep");

    private final Database database;
    private final List<Rule> rules;
    private final Supplier<List<String>> merchantIds;
    private final InstantSource clock;
    private Instant nextRun = Instant.MIN;

    /**
     * @param byTenant whether the table's index starts with the tenant
     * @param age a column that rises with time, and has an index unless the table is small
     * @param newest gives the highest value of that column that may be deleted now
     * @param condition any further SQL condition, starting with "and"
     */
    public record Rule(String table, boolean byTenant, String age, Function<Instant, Object> newest, String condition) {
        public static Rule expired(String table) {
            return new Rule(table, false, "expires_at", now -> now, "");
        }
    }

    public RetentionJob(Database database, List<Rule> rules, Supplier<List<String>> merchantIds, InstantSource clock) {
        this.database = database;
        this.rules = rules;
        this.merchantIds = merchantIds;
        this.clock = clock;
    }

    @Override
    public List<JobQueue> dueQueues(Set<String> except) {
        return except.isEmpty() && clock.instant().isAfter(nextRun) ? List.of(QUEUE) : List.of();
    }

    @Override
    public List<Instant> lease(JobQueue queue, int max) {
        Instant now = clock.instant();
        nextRun = now.plus(INTERVAL);
        return List.of(now);
    }

    @Override
    public void run(Instant now) {
        List<Tenant> tenants = Stream.concat(merchantIds.get().stream(), Stream.of(Tenant.OPERATOR.merchantId()))
                .flatMap(id -> Stream.of(Mode.values()).map(mode -> new Tenant(id, mode)))
                .toList();
        for (Rule rule : rules) {
            if (rule.byTenant()) {
                tenants.forEach(
                        tenant -> deleteOldRows(rule, tenant, rule.newest().apply(now)));
            } else {
                deleteOldRows(rule, null, rule.newest().apply(now));
            }
        }
    }

    private void deleteOldRows(Rule rule, @Nullable Tenant tenant, Object newest) {
        Function<Object, Sql> rowsUpTo = last -> Sql.of("from " + rule.table() + " where " + rule.age() + " <= ?", last)
                .addIfGiven("and merchant_id = ? and livemode = ?", tenant)
                .add(rule.condition());
        Optional<Object> endOfBatch;
        do {
            endOfBatch = database.first(
                    Sql.of("select " + rule.age() + " as age")
                            .add(rowsUpTo.apply(newest))
                            .add("order by 1 offset ? limit 1", BATCH),
                    row -> newest instanceof Instant ? row.time("age") : row.text("age"));
            database.update(Sql.of("delete").add(rowsUpTo.apply(endOfBatch.orElse(newest))));
        } while (endOfBatch.isPresent());
    }
}

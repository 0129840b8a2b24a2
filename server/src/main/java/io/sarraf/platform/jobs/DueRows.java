package io.sarraf.platform.jobs;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The due rows of a merchants' table that is keyed by {@code id}. Only ids are leased, so a row that cannot be read fails alone. */
public final class DueRows implements JobSource<DueRows.Due> {
    private static final Duration LEASE = Duration.ofSeconds(5);

    private final Database database;
    private final DueScan scan;
    private final String table;
    private final Function<Tenant, Instant> tenantTime;
    private final Consumer<Due> action;

    public record Due(Tenant tenant, String id, Instant leasedUntil) {}

    public DueRows(
            Database database,
            InstantSource clock,
            Function<Tenant, Instant> tenantTime,
            String table,
            Consumer<Due> action) {
        this.database = database;
        this.scan = new DueScan(database, clock, table, "merchant_id");
        this.table = table;
        this.tenantTime = tenantTime;
        this.action = action;
    }

    @Override
    public List<JobQueue> dueQueues(Set<String> except) {
        return scan.queues(except);
    }

    @Override
    public List<Due> lease(JobQueue queue, int max) {
        Tenant tenant = queue.tenant();
        Instant now = tenantTime.apply(tenant);
        return database.list(
                Sql.of("with due as materialized (select id from " + table + " " + OF_TENANT, tenant)
                        .add("and due_at <= ? order by due_at limit ? for update skip locked)", now, max)
                        .add("update " + table + " set due_at = ? " + OF_TENANT, now.plus(LEASE), tenant)
                        .add("and id in (select id from due) returning id, due_at"),
                row -> new Due(tenant, row.text("id"), row.time("due_at")));
    }

    @Override
    public void run(Due row) {
        action.accept(row);
    }
}

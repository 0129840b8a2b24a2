package io.sarraf.backoffice.reconciliation;

import static io.sarraf.platform.db.Sql.OF_TENANT;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores reconciliations and their lines. A tenant runs one at a time, so two runs never compete for a claim. */
public final class ReconciliationStore {
    private static final Duration DEAD_AFTER = Duration.ofMinutes(2);
    private static final String INTERRUPTED = "The server stopped before it was done. Upload the file again.";

    private final Database database;
    private final InstantSource clock;

    record Found(Reconciliation.Finding finding, @Nullable String claim) {}

    /** Writes the results of one run. Its writes fail once another run has replaced this one. */
    final class Writer {
        final String id;
        private final Tenant tenant;
        private final String run;

        private Writer(Tenant tenant, String id, String run) {
            this.tenant = tenant;
            this.id = id;
            this.run = run;
        }

        /** Erases this file's earlier findings, and the claims of runs that failed. */
        void clear() {
            List<String> ids = database.list(
                    Sql.of(
                            "select id from reconciliations " + OF_TENANT + " and (id = ? or status = 'failed')",
                            tenant,
                            id),
                    row -> row.text("id"));
            for (String stale : ids) {
                String ofIt = "reconciliation_lines " + OF_TENANT + " and reconciliation_id = ?";
                while (true) {
                    updateWithHeartbeat(Sql.of(""));
                    Optional<String> until = database.one(
                            Sql.of(
                                    "select max(id) from (select id from " + ofIt
                                            + " order by id limit 20000) some_lines",
                                    tenant,
                                    stale),
                            row -> Optional.ofNullable(row.textOrNull("max")));
                    if (until.isEmpty()) {
                        break;
                    }
                    database.update(Sql.of("delete from " + ofIt + " and id <= ?", tenant, stale, until.orElseThrow()));
                }
            }
        }

        List<String> claimedAmong(Collection<String> claims) {
            return database.list(
                    Sql.of(
                            "select claim from reconciliation_lines " + OF_TENANT + " and claim = any(?)",
                            tenant,
                            claims),
                    row -> row.text("claim"));
        }

        void add(List<Found> found, Reconciliation.Counts counts) {
            database.inTransaction(() -> {
                updateWithHeartbeat(Sql.of(", progress = ?::json", Json.store(counts)));
                return found.isEmpty()
                        ? 0
                        : database.update(Sql.of(
                                """
                        insert into reconciliation_lines (merchant_id, livemode, reconciliation_id, id, result, claim, detail)
                        select ?, ?, ?, id, result, nullif(claim, ''), detail::json from unnest(?, ?, ?, ?) found (id, result, claim, detail)""",
                                tenant,
                                id,
                                found.stream().map(each -> each.finding().id()).toList(),
                                found.stream()
                                        .map(each -> EnumNames.of(each.finding().result()))
                                        .toList(),
                                found.stream()
                                        .map(each -> requireNonNullElse(each.claim(), ""))
                                        .toList(),
                                found.stream()
                                        .map(each -> Json.store(each.finding()))
                                        .toList()));
            });
        }

        void finish() {
            updateWithHeartbeat(Sql.of(", status = 'done'"));
        }

        void fail(String why) {
            updateWithHeartbeat(Sql.of(", status = 'failed', error = ?, progress = ?::json", why, emptyProgress()));
        }

        private void updateWithHeartbeat(Sql changes) {
            if (database.update(Sql.of("update reconciliations set alive_at = ?", clock.instant())
                            .add(changes)
                            .add(OF_TENANT + " and id = ? and run = ? and status = 'running'", tenant, id, run))
                    == 0) {
                throw Rejection.conflict("invalid_state", INTERRUPTED);
            }
        }
    }

    public ReconciliationStore(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    public Reconciliation get(Tenant tenant, String id) {
        return find(tenant, id).orElseThrow(() -> Rejection.notFound("reconciliation"));
    }

    public Optional<Reconciliation> find(Tenant tenant, String id) {
        return database.first(
                Sql.of("select * from reconciliations " + OF_TENANT + " and id = ?", tenant, id), this::map);
    }

    public Page<Reconciliation> list(Tenant tenant, Page.Request page) {
        return database.page(
                Sql.of("select * from reconciliations " + OF_TENANT, tenant), page, this::map, Reconciliation::id);
    }

    /** Lists the file's lines in order, and then the movements that are missing from the file. */
    public Page<Reconciliation.Finding> lines(
            Tenant tenant, String id, Reconciliation.@Nullable Result result, Page.Request page) {
        if (get(tenant, id).status() == Reconciliation.Status.FAILED) {
            return Page.whole(List.of());
        }
        Sql select = Sql.of(
                        "select detail from reconciliation_lines " + OF_TENANT + " and reconciliation_id = ?",
                        tenant,
                        id)
                .addIfGiven("and result = ?", result)
                .addIfGiven("and id > ?", page.cursor())
                .add(result == null || result == Reconciliation.Result.MATCHED ? "" : "and result <> 'matched'")
                .add("order by id limit ?", page.limit() + 1);
        return Page.of(
                database.list(select, row -> row.json("detail", Reconciliation.Finding.class)),
                page,
                Reconciliation.Finding::id);
    }

    /** The id of this very file's reconciliation, if it is running now. */
    Optional<String> running(Tenant tenant, String digest) {
        return database.first(
                        Sql.of("select * from reconciliations " + OF_TENANT + " and digest = ?", tenant, digest),
                        this::map)
                .filter(found -> found.status() == Reconciliation.Status.RUNNING)
                .map(Reconciliation::id);
    }

    /** A file that has been uploaded before is checked afresh, under the same id. */
    Writer begin(Tenant tenant, String digest, @Nullable String name) {
        return database.inTransaction(() -> {
            database.lock("reconciliation " + tenant);
            Instant now = clock.instant();
            database.update(Sql.of(
                    "update reconciliations set status = 'failed', error = ? " + OF_TENANT
                            + " and status = 'running' and alive_at < ?",
                    INTERRUPTED,
                    tenant,
                    now.minus(DEAD_AFTER)));
            if (database.count(
                            Sql.of("select id from reconciliations " + OF_TENANT + " and status = 'running'", tenant))
                    > 0) {
                throw new Rejection(
                        Rejection.Kind.IN_PROGRESS,
                        "reconciliation_running",
                        "Another file is being checked. Upload this one when that is done.");
            }
            String run = Ids.secret();
            return new Writer(
                    tenant,
                    database.one(
                            Sql.of("""
                    insert into reconciliations (merchant_id, livemode, id, digest, name, status, progress, run, alive_at, created_at) values (?, ?, ?, ?, ?, 'running', ?::json, ?, ?, ?)
                    on conflict (merchant_id, livemode, digest) do update
                    set (status, progress, error, run, alive_at) = (excluded.status, excluded.progress, null, excluded.run, excluded.alive_at) returning id""", tenant, Ids.next("rec", now), digest, name, emptyProgress(), run, now, now),
                            row -> row.text("id")),
                    run);
        });
    }

    private static String emptyProgress() {
        return Json.store(Reconciliation.Counts.of(null, Map.of()));
    }

    private Reconciliation map(Row row) throws SQLException {
        Reconciliation.Status status = row.constant("status", Reconciliation.Status.class);
        boolean dead = status == Reconciliation.Status.RUNNING
                && row.time("alive_at").plus(DEAD_AFTER).isBefore(clock.instant());
        return new Reconciliation(
                row.text("id"),
                row.flag("livemode"),
                row.textOrNull("name"),
                dead ? Reconciliation.Status.FAILED : status,
                row.json("progress", Reconciliation.Counts.class),
                dead ? INTERRUPTED : row.textOrNull("error"),
                row.time("created_at"));
    }
}

package io.sarraf.backoffice.team;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records who did what, in the dashboard or with an admin key. An entry is written before the action runs, so that no
 * action is missing from the log.
 */
public final class ActivityLog {
    private final Database database;
    private final InstantSource clock;

    /** @param result {@code done} or an error's code; null if it is not known */
    public record Entry(
            String id,
            String merchantId,
            String actor,
            String action,
            @Nullable String target,
            @Nullable String result,
            String address,
            Instant createdAt) {}

    public ActivityLog(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    public <T> T record(String merchantId, Actor actor, String action, @Nullable String target, Supplier<T> act) {
        Instant now = clock.instant();
        String id = Ids.next("act", now);
        database.update(Sql.of(
                "insert into activity (merchant_id, id, actor, action, target, address, created_at) values (?, ?, ?, ?, ?, ?, ?)",
                merchantId,
                id,
                actor.name(),
                action,
                target,
                actor.address(),
                now));
        try {
            T result = act.get();
            end(merchantId, id, "done");
            return result;
        } catch (Rejection refused) {
            end(merchantId, id, refused.code());
            throw refused;
        }
    }

    /** @param merchantId null for everyone's */
    public Page<Entry> list(@Nullable String merchantId, Page.Request page) {
        return database.page(
                Sql.of("select * from activity where true").addIfGiven("and merchant_id = ?", merchantId),
                page,
                row -> new Entry(
                        row.text("id"),
                        row.text("merchant_id"),
                        row.text("actor"),
                        row.text("action"),
                        row.textOrNull("target"),
                        row.textOrNull("result"),
                        row.text("address"),
                        row.time("created_at")),
                Entry::id);
    }

    private void end(String merchantId, String id, String result) {
        try {
            database.update(
                    Sql.of("update activity set result = ? where merchant_id = ? and id = ?", result, merchantId, id));
        } catch (DatabaseFailure e) {
            // The action has already run. Its caller must get its result, even if the log entry stays incomplete.
        }
    }
}

package io.sarraf.identity;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Mode;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** Who did what in the registry. Each entry is written in the transaction of its change, and none holds an account. */
public final class IdentityAudit {
    static final String ADMIN = "admin";
    static final String CUSTOMER = "customer";

    private final Database database;
    private final InstantSource clock;

    /** @param handle a participant's starts with {@code @} */
    public record Entry(
            String id,
            String handle,
            String actor,
            String action,
            @Nullable String detail,
            Instant createdAt) {}

    public IdentityAudit(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    public Page<Entry> list(Mode mode, @Nullable String handle, Page.Request page) {
        return database.page(
                Sql.of("select * from identity_audit where livemode = ?", mode == Mode.LIVE)
                        .addIfGiven("and handle = ?", handle),
                page,
                row -> new Entry(
                        row.text("id"),
                        row.text("handle"),
                        row.text("actor"),
                        row.text("action"),
                        row.textOrNull("detail"),
                        row.time("created_at")),
                Entry::id);
    }

    void record(Mode mode, String handle, String actor, String action, @Nullable String detail) {
        Instant now = clock.instant();
        database.update(Sql.of(
                "insert into identity_audit (livemode, id, handle, actor, action, detail, created_at) values (?, ?, ?, ?, ?, ?, ?)",
                mode == Mode.LIVE,
                Ids.next("aud", now),
                handle,
                actor,
                action,
                detail,
                now));
    }
}

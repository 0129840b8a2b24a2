package io.sarraf.merchant;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sellers with whom a merchant splits payments. */
public final class Vendors {

    private final Database database;
    private final InstantSource clock;

    /** @param shareBps its share of a payment whose split names it and no amount */
    public record Vendor(
            String id,
            boolean livemode,
            String name,
            @Nullable Integer shareBps,
            @Nullable String iban,
            Instant createdAt) {}

    public Vendors(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    public Vendor create(Tenant tenant, String name, @Nullable Integer shareBps, @Nullable String iban) {
        Instant now = clock.instant();
        return existing(Sql.of(
                "insert into vendors (merchant_id, livemode, id, name, share_bps, iban, created_at) values (?, ?, ?, ?, ?, ?, ?) returning *",
                tenant,
                Ids.next("ven", now),
                name,
                shareBps,
                iban,
                now));
    }

    public Optional<Vendor> find(Tenant tenant, String id) {
        return database.first(Sql.of("select * from vendors " + OF_TENANT + " and id = ?", tenant, id), Vendors::map);
    }

    public Vendor get(Tenant tenant, String id) {
        return find(tenant, id).orElseThrow(() -> Rejection.notFound("vendor"));
    }

    public Map<String, Vendor> byId(Tenant tenant, Collection<String> ids) {
        return ids.isEmpty()
                ? Map.of()
                : database
                        .list(
                                Sql.of("select * from vendors " + OF_TENANT + " and id = any(?)", tenant, ids),
                                Vendors::map)
                        .stream()
                        .collect(Collectors.toMap(Vendor::id, vendor -> vendor));
    }

    public Page<Vendor> list(Tenant tenant, Page.Request page) {
        return database.page(Sql.of("select * from vendors " + OF_TENANT, tenant), page, Vendors::map, Vendor::id);
    }

    /** Changes what is given and leaves the rest. An empty IBAN removes the account. */
    public Vendor update(
            Tenant tenant, String id, @Nullable String name, @Nullable Integer shareBps, @Nullable String iban) {
        return existing(Sql.of(
                "update vendors set name = coalesce(?, name), share_bps = coalesce(?, share_bps), iban = nullif(coalesce(?, iban), '') "
                        + OF_TENANT + " and id = ? returning *",
                name,
                shareBps,
                iban,
                tenant,
                id));
    }

    private Vendor existing(Sql sql) {
        return database.first(sql, Vendors::map).orElseThrow(() -> Rejection.notFound("vendor"));
    }

    private static Vendor map(Row row) throws SQLException {
        return new Vendor(
                row.text("id"),
                row.flag("livemode"),
                row.text("name"),
                row.integerOrNull("share_bps"),
                row.textOrNull("iban"),
                row.time("created_at"));
    }
}

package io.sarraf.risk;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.ShortLivedCache;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What each tenant has set: its thresholds and its block list. */
public final class RiskPolicies {
    /** The list is held in memory, so that checking it costs a payment no query. */
    private static final int MAX_BLOCKS = 5_000;

    private final Database database;
    private final InstantSource clock;
    private final ShortLivedCache<Tenant, Policy> cache = new ShortLivedCache<>(tenant -> Optional.of(read(tenant)));

    public record Block(String id, PayerAttribute type, String value, Instant createdAt) {}

    record Policy(RiskSettings settings, Set<Map.Entry<PayerAttribute, String>> blocked) {}

    public RiskPolicies(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    public RiskSettings settings(Tenant tenant) {
        return database.first(
                        Sql.of("select settings from risk_settings " + OF_TENANT, tenant),
                        row -> row.json("settings", RiskSettings.class))
                .orElse(RiskSettings.defaults(tenant.mode()));
    }

    public RiskSettings change(Tenant tenant, UnaryOperator<RiskSettings> edit) {
        return database.inTransaction(() -> {
            RiskSettings changed = edit.apply(lock(tenant));
            database.update(
                    Sql.of("update risk_settings set settings = ?::json " + OF_TENANT, Json.store(changed), tenant));
            return changed;
        });
    }

    /** Adds an entry to the block list. If the value is already blocked, this returns the existing entry. */
    public Block block(Tenant tenant, PayerAttribute type, String value) {
        return database.inTransaction(() -> {
            lock(tenant);
            if (database.one(
                            Sql.of("select count(*) from risk_blocks " + OF_TENANT, tenant), row -> row.number("count"))
                    >= MAX_BLOCKS) {
                throw Rejection.conflict(
                        "too_many_blocks", "The block list holds " + MAX_BLOCKS + " entries. Delete one first.");
            }
            Instant now = clock.instant();
            return database.one(Sql.of("""
                    insert into risk_blocks (merchant_id, livemode, id, type, value, created_at) values (?, ?, ?, ?, ?, ?)
                    on conflict (merchant_id, livemode, type, value) do update set value = excluded.value returning *""", tenant, Ids.next("blk", now), type, value, now), RiskPolicies::block);
        });
    }

    public Block unblock(Tenant tenant, String id) {
        Optional<Block> block = database.first(
                Sql.of("delete from risk_blocks " + OF_TENANT + " and id = ? returning *", tenant, id),
                RiskPolicies::block);
        database.afterCommit(cache::clear);
        return block.orElseThrow(() -> Rejection.notFound("block"));
    }

    public Page<Block> blocks(Tenant tenant, Page.Request page) {
        return database.page(
                Sql.of("select * from risk_blocks " + OF_TENANT, tenant), page, RiskPolicies::block, Block::id);
    }

    Policy cached(Tenant tenant) {
        return cache.get(tenant).orElseThrow();
    }

    /** Locks the tenant's row until the end of a transaction that changes its policy. */
    private RiskSettings lock(Tenant tenant) {
        database.afterCommit(cache::clear);
        return database.one(
                Sql.of("""
                insert into risk_settings (merchant_id, livemode, settings) values (?, ?, ?::json)
                on conflict (merchant_id, livemode) do update set settings = risk_settings.settings returning settings""", tenant, Json.store(RiskSettings.defaults(tenant.mode()))),
                row -> row.json("settings", RiskSettings.class));
    }

    private Policy read(Tenant tenant) {
        return new Policy(
                settings(tenant),
                Set.copyOf(database.list(
                        Sql.of("select type, value from risk_blocks " + OF_TENANT, tenant),
                        row -> Map.entry(row.constant("type", PayerAttribute.class), row.text("value")))));
    }

    private static Block block(Row row) throws SQLException {
        return new Block(
                row.text("id"), row.constant("type", PayerAttribute.class), row.text("value"), row.time("created_at"));
    }
}

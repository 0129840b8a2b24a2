package io.sarraf.rail.account;

import io.sarraf.merchant.Merchant;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.ShortLivedCache;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@code rail_accounts} table. */
public final class RailSetupStore {
    public static final EncryptedColumn CONFIGS =
            new EncryptedColumn("rail_accounts", "sealed_config", "rail config", "id");

    private static final int MAX_RAILS = 50;
    private static final String SELECT = "select * from rail_accounts where merchant_id = ?";

    private final Database database;
    private final Keyring keyring;
    private final InstantSource clock;
    private final ShortLivedCache<Tenant, List<RailSetup>> cache =
            new ShortLivedCache<>(tenant -> Optional.of(read(tenant)));

    public RailSetupStore(Database database, Keyring keyring, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.clock = clock;
    }

    public RailSetup add(Merchant merchant, Mode mode, String type, RailSetup.Settings settings, Secret config) {
        Tenant tenant = merchant.in(mode);
        if (merchant.sandbox() && mode == Mode.LIVE) {
            throw Rejection.invalid("mode", "must be test, since this merchant has no live mode");
        } else if (read(tenant).size() >= MAX_RAILS) {
            throw Rejection.conflict("too_many_rails", "A merchant can have " + MAX_RAILS + " rails in each mode.");
        }
        Instant now = clock.instant();
        String id = Ids.next("rail", now);
        return write(Sql.of(
                "insert into rail_accounts (merchant_id, livemode, id, type, settings, sealed_config, created_at) values (?, ?, ?, ?, ?::json, ?, ?)",
                tenant,
                id,
                type,
                Json.store(settings),
                keyring.encrypt(config.reveal(), CONFIGS.context(tenant, id)),
                now));
    }

    /** Changes the latest version, so that two edits at once both count. */
    public RailSetup change(String merchantId, String id, UnaryOperator<RailSetup> edit) {
        return database.inTransaction(() -> {
            RailSetup next = edit.apply(one(Sql.of(SELECT + " and id = ? for update", merchantId, id)));
            return write(Sql.of(
                    "update rail_accounts set settings = ?::json, sealed_config = ? where merchant_id = ? and livemode = ? and id = ?",
                    Json.store(next.settings()),
                    keyring.encrypt(next.config().reveal(), CONFIGS.context(next.tenant(), id)),
                    next.tenant(),
                    id));
        });
    }

    public RailSetup get(String merchantId, String id) {
        return one(Sql.of(SELECT + " and id = ?", merchantId, id));
    }

    /** @param merchantId null for every merchant's */
    public Page<RailSetup> list(@Nullable String merchantId, Page.Request page) {
        return database.page(
                Sql.of("select * from rail_accounts where true").addIfGiven("and merchant_id = ?", merchantId),
                page,
                this::map,
                RailSetup::id);
    }

    /** In order of preference, and up to a second old. */
    public List<RailSetup> of(Tenant tenant) {
        return cache.get(tenant).orElseThrow();
    }

    private List<RailSetup> read(Tenant tenant) {
        return database.list(
                Sql.of(SELECT + " and livemode = ? order by (settings ->> 'priority')::int, id", tenant), this::map);
    }

    private RailSetup one(Sql select) {
        return database.first(select, this::map).orElseThrow(() -> Rejection.notFound("rail"));
    }

    private RailSetup write(Sql statement) {
        RailSetup written = database.one(statement.add("returning *"), this::map);
        database.afterCommit(cache::clear);
        return written;
    }

    private RailSetup map(Row row) throws SQLException {
        return new RailSetup(
                row.tenant(),
                row.text("id"),
                row.text("type"),
                row.json("settings", RailSetup.Settings.class),
                keyring.decrypt(row.ciphertext("sealed_config"), CONFIGS.context(row.tenant(), row.text("id"))),
                row.time("created_at"));
    }
}

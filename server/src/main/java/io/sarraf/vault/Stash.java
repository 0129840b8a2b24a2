package io.sarraf.vault;

import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Secret;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.crypto.SealedColumn;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.jobs.DueScan;
import io.sarraf.platform.jobs.DueWork;
import io.sarraf.platform.jobs.Lane;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds a secret, encrypted, for a later step that may reach another node, and erases it when its time is up. */
public final class Stash implements DueWork<Stash.Expired> {
    public static final SealedColumn VALUES = new SealedColumn("stash", "sealed_value", "stash", "id");

    private static final Duration LIFE = Duration.ofMinutes(15);
    private static final String THIS_VALUE = "where merchant_id = ? and livemode = ? and id = ?";

    private final Database database;
    private final Keyring keyring;
    private final Merchants merchants;
    private final DueScan scan;

    public record Expired(Tenant tenant, String id, Instant leasedUntil) {}

    public Stash(Database database, Keyring keyring, Merchants merchants, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.merchants = merchants;
        this.scan = new DueScan(database, clock, "stash", "merchant_id");
    }

    /** For a quarter of an hour. */
    public void put(Tenant tenant, String id, Secret value) {
        put(tenant, id, value, LIFE);
    }

    public void erase(Tenant tenant, String id) {
        database.update(Sql.of("delete from stash " + THIS_VALUE, tenant, id));
    }

    public void put(Tenant tenant, String id, Secret value, Duration life) {
        database.update(Sql.of(
                """
                insert into stash (merchant_id, livemode, id, sealed_value, due_at) values (?, ?, ?, ?, ?)
                on conflict (merchant_id, livemode, id) do update set sealed_value = excluded.sealed_value, due_at = excluded.due_at""",
                tenant,
                id,
                keyring.seal(value.reveal(), VALUES.context(tenant, id)),
                merchants.now(tenant).plus(life)));
    }

    /** Marks an id as used for a quarter of an hour, and says whether it was free. */
    public boolean markOnce(Tenant tenant, String id) {
        return database.update(Sql.of(
                        "insert into stash (merchant_id, livemode, id, sealed_value, due_at) values (?, ?, ?, ?, ?) on conflict do nothing",
                        tenant,
                        id,
                        keyring.seal("", VALUES.context(tenant, id)),
                        merchants.now(tenant).plus(LIFE)))
                == 1;
    }

    public Optional<Secret> get(Tenant tenant, String id) {
        return database.first(
                        Sql.of("select sealed_value from stash " + THIS_VALUE, tenant, id),
                        row -> row.sealed("sealed_value"))
                .map(stored -> keyring.unseal(stored, VALUES.context(tenant, id)));
    }

    @Override
    public List<Lane> dueLanes(Set<String> except) {
        return scan.lanes(except);
    }

    @Override
    public List<Expired> lease(Lane lane, int most) {
        return database.list(
                scan.lease(lane.tenant(), most, merchants.now(lane.tenant())),
                row -> new Expired(row.tenant(), row.text("id"), row.time("due_at")));
    }

    @Override
    public void run(Expired value) {
        database.update(Sql.of(
                "delete from stash " + THIS_VALUE + " and due_at = ?",
                value.tenant(),
                value.id(),
                value.leasedUntil()));
    }
}

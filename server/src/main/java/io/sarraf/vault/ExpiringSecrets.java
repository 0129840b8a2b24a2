package io.sarraf.vault;

import io.sarraf.merchant.Merchants;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.jobs.DueRows;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Holds a secret, encrypted, for a later step that may reach another node, and erases it when its time is up. */
public final class ExpiringSecrets {
    public static final EncryptedColumn VALUES = new EncryptedColumn("stash", "sealed_value", "stash", "id");

    private static final Duration DEFAULT_LIFETIME = Duration.ofMinutes(15);
    private static final String THIS_VALUE = "where merchant_id = ? and livemode = ? and id = ?";

    private final Database database;
    private final Keyring keyring;
    private final Merchants merchants;

    public ExpiringSecrets(Database database, Keyring keyring, Merchants merchants) {
        this.database = database;
        this.keyring = keyring;
        this.merchants = merchants;
    }

    /** Stores a value for 15 minutes. */
    public void put(Tenant tenant, String id, Secret value) {
        put(tenant, id, value, DEFAULT_LIFETIME);
    }

    public void erase(Tenant tenant, String id) {
        database.update(Sql.of("delete from stash " + THIS_VALUE, tenant, id));
    }

    public void put(Tenant tenant, String id, Secret value, Duration lifetime) {
        database.update(Sql.of(
                """
                insert into stash (merchant_id, livemode, id, sealed_value, due_at) values (?, ?, ?, ?, ?)
                on conflict (merchant_id, livemode, id) do update set sealed_value = excluded.sealed_value, due_at = excluded.due_at""",
                tenant,
                id,
                keyring.encrypt(value.reveal(), VALUES.context(tenant, id)),
                merchants.now(tenant).plus(lifetime)));
    }

    /** Erases a value after this long at the latest. */
    public void shorten(Tenant tenant, String id, Duration lifetime) {
        Instant end = merchants.now(tenant).plus(lifetime);
        database.update(Sql.of("update stash set due_at = ? " + THIS_VALUE + " and due_at > ?", end, tenant, id, end));
    }

    /** Marks an id as used for a quarter of an hour, and says whether it was free. */
    public boolean markOnce(Tenant tenant, String id) {
        return database.update(Sql.of(
                        "insert into stash (merchant_id, livemode, id, sealed_value, due_at) values (?, ?, ?, ?, ?) on conflict do nothing",
                        tenant,
                        id,
                        keyring.encrypt("", VALUES.context(tenant, id)),
                        merchants.now(tenant).plus(DEFAULT_LIFETIME)))
                == 1;
    }

    public Optional<Secret> get(Tenant tenant, String id) {
        return database.first(
                        Sql.of("select sealed_value from stash " + THIS_VALUE, tenant, id),
                        row -> row.ciphertext("sealed_value"))
                .map(stored -> keyring.decrypt(stored, VALUES.context(tenant, id)));
    }

    /** Erases a value that is due, unless it has been stored again since the worker leased it. */
    public void expire(DueRows.Due value) {
        database.update(Sql.of(
                "delete from stash " + THIS_VALUE + " and due_at = ?",
                value.tenant(),
                value.id(),
                value.leasedUntil()));
    }
}

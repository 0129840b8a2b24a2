package io.sarraf.rail.account;

import io.sarraf.platform.Json;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.util.Optional;

/**
 * Notes that an adapter must be able to read again on any node, even after a crash. Secrets go in the vault's
 * {@code ExpiringSecrets} instead.
 */
public final class RailNotes {
    private final Database database;

    public RailNotes(Database database) {
        this.database = database;
    }

    public void put(Tenant tenant, String operationId, Object note) {
        database.update(Sql.of("""
                insert into rail_notes (merchant_id, livemode, operation_id, note) values (?, ?, ?, ?::json)
                on conflict (merchant_id, livemode, operation_id) do update set note = excluded.note""", tenant, operationId, Json.store(note)));
    }

    /** @return false if the operation has a note already, which then stays */
    public boolean putFirst(Tenant tenant, String operationId, Object note) {
        return database.update(Sql.of(
                        "insert into rail_notes (merchant_id, livemode, operation_id, note) values (?, ?, ?, ?::json) on conflict do nothing",
                        tenant,
                        operationId,
                        Json.store(note)))
                == 1;
    }

    public <T> Optional<T> find(Tenant tenant, String operationId, Class<T> type) {
        return database.first(
                Sql.of(
                        "select note from rail_notes where merchant_id = ? and livemode = ? and operation_id = ?",
                        tenant,
                        operationId),
                row -> row.json("note", type));
    }
}

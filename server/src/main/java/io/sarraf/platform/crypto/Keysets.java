package io.sarraf.platform.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.Parameters;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.TinkProtoKeysetFormat;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Ciphertext;
import java.security.GeneralSecurityException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code keysets} table, which holds Tink keysets encrypted with the {@link MasterKey}. */
final class Keysets {
    private final Database database;
    private final MasterKey master;

    record Versioned(KeysetHandle keys, int version) {}

    Keysets(Database database, MasterKey master) {
        this.database = database;
        this.master = master;
    }

    /**
     * @param previous if this key decrypts the keyset and the master key does not, the keyset is encrypted again with
     *     the master key
     */
    Versioned openOrCreate(String name, Parameters parameters, @Nullable MasterKey previous)
            throws GeneralSecurityException {
        database.update(Sql.of(
                "insert into keysets (name, encrypted) values (?, ?) on conflict do nothing",
                name,
                wrap(name, KeysetHandle.generateNew(parameters, RegistryConfiguration.get()))));
        try {
            return read(name);
        } catch (GeneralSecurityException e) {
            if (previous == null) {
                throw e;
            }
            Versioned old = new Keysets(database, previous).read(name);
            // The version stays, so that nodes still running on the previous master key have no cause to read it.
            database.update(Sql.of(
                    "update keysets set encrypted = ? where name = ? and version = ?",
                    wrap(name, old.keys()),
                    name,
                    old.version()));
            return read(name);
        }
    }

    int version(String name) {
        return database.one(Sql.of("select version from keysets where name = ?", name), row -> row.integer("version"));
    }

    Versioned read(String name) throws GeneralSecurityException {
        Map.Entry<Ciphertext, Integer> stored = database.one(
                Sql.of("select * from keysets where name = ?", name),
                row -> Map.entry(row.ciphertext("encrypted"), row.integer("version")));
        return new Versioned(
                TinkProtoKeysetFormat.parseEncryptedKeyset(
                        stored.getKey().bytes(), master.aead(), name.getBytes(UTF_8), RegistryConfiguration.get()),
                stored.getValue());
    }

    void replace(String name, Versioned old, KeysetHandle keys) throws GeneralSecurityException {
        if (database.update(Sql.of(
                        "update keysets set encrypted = ?, version = version + 1 where name = ? and version = ?",
                        wrap(name, keys),
                        name,
                        old.version()))
                == 0) {
            throw Rejection.conflict("rotation_in_progress", "Someone else has just changed the vault's keys.");
        }
    }

    private byte[] wrap(String name, KeysetHandle keys) throws GeneralSecurityException {
        return TinkProtoKeysetFormat.serializeEncryptedKeyset(
                keys, master.aead(), name.getBytes(UTF_8), RegistryConfiguration.get());
    }
}

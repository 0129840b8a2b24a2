package io.sarraf.platform.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.Mac;
import com.google.crypto.tink.Parameters;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.TinkProtoKeysetFormat;
import com.google.crypto.tink.aead.AeadConfig;
import com.google.crypto.tink.aead.PredefinedAeadParameters;
import com.google.crypto.tink.mac.PredefinedMacParameters;
import io.sarraf.platform.Sealed;
import io.sarraf.platform.Secret;
import io.sarraf.platform.StartupFailure;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import java.security.GeneralSecurityException;
import java.util.HexFormat;

/**
 * Encrypts and fingerprints with Tink keysets that the database holds only under the {@link MasterKey}. Each ciphertext
 * names its key, so a keyset can gain a new one while old values still open.
 */
public final class Keyring {
    private static final int TAG_LENGTH = 32;

    private final Aead aead;
    private final Mac mac;

    private Keyring(Aead aead, Mac mac) {
        this.aead = aead;
        this.mac = mac;
    }

    /** Whether a master key has been used with this database, so that a new one would be useless. */
    public static boolean exists(Database database) {
        return database.first(Sql.of("select name from keysets limit 1"), row -> row.text("name"))
                .isPresent();
    }

    public static Keyring open(Database database, MasterKey master) {
        try {
            AeadConfig.register();
            return new Keyring(
                    keyset(database, master, "encryption", PredefinedAeadParameters.AES256_GCM)
                            .getPrimitive(RegistryConfiguration.get(), Aead.class),
                    keyset(database, master, "fingerprints", PredefinedMacParameters.HMAC_SHA256_256BITTAG)
                            .getPrimitive(RegistryConfiguration.get(), Mac.class));
        } catch (GeneralSecurityException e) {
            throw new StartupFailure(
                    "The " + master
                            + " is not the one that this database was set up with. Restore the right key: nothing has been changed.",
                    e);
        }
    }

    /** @param context names the value's place; the ciphertext will not open if it is copied to another */
    public Sealed seal(String plaintext, String context) {
        try {
            return new Sealed(aead.encrypt(plaintext.getBytes(UTF_8), context.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Could not encrypt", e);
        }
    }

    public Secret unseal(Sealed sealed, String context) {
        try {
            return new Secret(new String(aead.decrypt(sealed.bytes(), context.getBytes(UTF_8)), UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("A stored value does not decrypt: it was altered or moved", e);
        }
    }

    /** A keyed hash in hex. Without the key, even a value with few possibilities cannot be guessed from it. */
    public String fingerprint(String purpose, String value) {
        try {
            byte[] tag = mac.computeMac((purpose + '\n' + value).getBytes(UTF_8));
            return HexFormat.of().formatHex(tag, tag.length - TAG_LENGTH, tag.length);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Could not fingerprint", e);
        }
    }

    private static KeysetHandle keyset(Database database, MasterKey master, String name, Parameters parameters)
            throws GeneralSecurityException {
        byte[] context = name.getBytes(UTF_8);
        byte[] fresh = TinkProtoKeysetFormat.serializeEncryptedKeyset(
                KeysetHandle.generateNew(parameters, RegistryConfiguration.get()),
                master.aead(),
                context,
                RegistryConfiguration.get());
        database.update(
                Sql.of("insert into keysets (name, encrypted) values (?, ?) on conflict do nothing", name, fresh));
        Sealed stored = database.one(
                Sql.of("select encrypted from keysets where name = ?", name), row -> row.sealed("encrypted"));
        return TinkProtoKeysetFormat.parseEncryptedKeyset(
                stored.bytes(), master.aead(), context, RegistryConfiguration.get());
    }
}

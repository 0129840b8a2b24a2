package io.sarraf.platform.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.KeysetHandle;
import com.google.crypto.tink.Mac;
import com.google.crypto.tink.RegistryConfiguration;
import com.google.crypto.tink.aead.AeadConfig;
import com.google.crypto.tink.aead.AeadKey;
import com.google.crypto.tink.aead.PredefinedAeadParameters;
import com.google.crypto.tink.mac.PredefinedMacParameters;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.secret.Secret;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Encrypts and fingerprints. Each ciphertext names its key, so old values still decrypt after a new key takes over. */
public final class Keyring {
    static final String ENCRYPTION = "encryption";

    /** No node encrypts with keys that it read longer ago than this, which is what makes retiring a key safe. */
    static final Duration MAX_KEYSET_AGE = Duration.ofSeconds(10);

    private static final int TAG_LENGTH = 32;

    private final Keysets keysets;
    private final Mac mac;
    private volatile Loaded loaded;

    private record Loaded(Keysets.Versioned keyset, Aead aead, long checkedNanos) {
        static Loaded of(Keysets.Versioned keyset, long checkedNanos) throws GeneralSecurityException {
            return new Loaded(
                    keyset, keyset.keys().getPrimitive(RegistryConfiguration.get(), Aead.class), checkedNanos);
        }
    }

    @FunctionalInterface
    private interface Cryptography<T> {
        T run() throws GeneralSecurityException;
    }

    private Keyring(Keysets keysets, @Nullable MasterKey previous) throws GeneralSecurityException {
        this.keysets = keysets;
        loaded = Loaded.of(
                keysets.openOrCreate(ENCRYPTION, PredefinedAeadParameters.AES256_GCM, previous), System.nanoTime());
        mac = keysets.openOrCreate("fingerprints", PredefinedMacParameters.HMAC_SHA256_256BITTAG, previous)
                .keys()
                .getPrimitive(RegistryConfiguration.get(), Mac.class);
    }

    /** Whether a master key has been used with this database, so that a new one would be useless. */
    public static boolean exists(Database database) {
        return database.first(Sql.of("select name from keysets limit 1"), row -> row.text("name"))
                .isPresent();
    }

    /** @param previous the master key that is being replaced, if any */
    public static Keyring open(Database database, MasterKey master, @Nullable MasterKey previous) {
        try {
            AeadConfig.register();
            return new Keyring(new Keysets(database, master), previous);
        } catch (GeneralSecurityException e) {
            throw new StartupFailure(
                    "The " + master
                            + " is not the one that this database was set up with. Restore the right key: nothing has been changed.",
                    e);
        }
    }

    /** @param context names where the value is stored; a ciphertext that is copied elsewhere does not decrypt */
    public Ciphertext encrypt(String plaintext, String context) {
        if (System.nanoTime() - loaded.checkedNanos() > MAX_KEYSET_AGE.toNanos()) {
            refresh();
        }
        return orFail(
                "Could not encrypt",
                () -> new Ciphertext(loaded.aead().encrypt(plaintext.getBytes(UTF_8), context.getBytes(UTF_8))));
    }

    public Secret decrypt(Ciphertext ciphertext, String context) {
        Cryptography<Secret> open =
                () -> new Secret(new String(loaded.aead().decrypt(ciphertext.bytes(), context.getBytes(UTF_8)), UTF_8));
        try {
            return open.run();
        } catch (GeneralSecurityException e) {
            // Another node may have just rotated.
            refresh();
            return orFail("A stored value does not decrypt: it was altered or moved", open);
        }
    }

    /** A keyed hash in hex. Without the key, even a value with few possibilities cannot be guessed from it. */
    public String fingerprint(String purpose, String value) {
        byte[] tag = orFail("Could not fingerprint", () -> mac.computeMac((purpose + '\n' + value).getBytes(UTF_8)));
        return HexFormat.of().formatHex(tag, tag.length - TAG_LENGTH, tag.length);
    }

    void refresh() {
        long checkedNanos = System.nanoTime();
        Loaded known = loaded;
        loaded = keysets.version(ENCRYPTION) == known.keyset().version()
                ? new Loaded(known.keyset(), known.aead(), checkedNanos)
                : orFail(
                        "The keys have changed, and this node's master key does not open them",
                        () -> Loaded.of(keysets.read(ENCRYPTION), checkedNanos));
    }

    int keyCount() {
        return loaded.keyset().keys().size();
    }

    /** What every ciphertext of the newest key starts with. */
    byte[] newestPrefix() {
        return ((AeadKey) loaded.keyset().keys().getPrimary().getKey())
                .getOutputPrefix()
                .toByteArray();
    }

    void addKey() {
        change(keys -> KeysetHandle.newBuilder(keys)
                .addEntry(KeysetHandle.generateEntryFromParameters(PredefinedAeadParameters.AES256_GCM)
                        .withRandomId()
                        .makePrimary()));
    }

    void dropOldKeys() {
        change(keys -> KeysetHandle.newBuilder()
                .addEntry(KeysetHandle.importKey(keys.getPrimary().getKey()).makePrimary()));
    }

    /** This node keeps using its current keys until it refreshes, so nothing is encrypted with an uncommitted key. */
    private void change(Function<KeysetHandle, KeysetHandle.Builder> edit) {
        orFail("Could not change the keys", () -> {
            Keysets.Versioned current = keysets.read(ENCRYPTION);
            keysets.replace(ENCRYPTION, current, edit.apply(current.keys()).build());
            return true;
        });
    }

    private static <T> T orFail(String message, Cryptography<T> work) {
        try {
            return work.run();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(message, e);
        }
    }
}

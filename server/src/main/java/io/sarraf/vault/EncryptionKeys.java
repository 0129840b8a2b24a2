package io.sarraf.vault;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.Futures;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Jwts;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;

/** An RSA key pair for each merchant and mode, made on first use. The private key never leaves Sarraf. */
public final class EncryptionKeys {
    public static final EncryptedColumn PRIVATE_KEYS =
            new EncryptedColumn("encryption_keys", "sealed_private_key", "rsa key", "id");

    private static final String ID = "rsa";
    private static final int BITS = 2048;
    private static final String THIS_KEY = "where merchant_id = ? and livemode = ? and id = ?";

    private final Database database;
    private final Keyring keyring;

    public enum Padding {
        OAEP_SHA256,
        PKCS1
    }

    public static final class Pair {
        private final RSAPrivateCrtKey key;
        private final Padding padding;

        private Pair(RSAPrivateCrtKey key, Padding padding) {
            this.key = key;
            this.padding = padding;
        }

        public Padding padding() {
            return padding;
        }

        public String publicPem() {
            byte[] encoded = unchecked(() -> KeyFactory.getInstance("RSA")
                    .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()))
                    .getEncoded());
            return "-----BEGIN PUBLIC KEY-----\n"
                    + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encoded)
                    + "\n-----END PUBLIC KEY-----\n";
        }

        /** @return empty, with no reason, unless it is base 64 of something encrypted for this key */
        public Optional<Secret> decrypt(String base64) {
            try {
                Cipher cipher =
                        Cipher.getInstance(padding == Padding.PKCS1 ? "RSA/ECB/PKCS1Padding" : "RSA/ECB/OAEPPadding");
                // The parameters are explicit, because Java's named transformation would use SHA-1 for the mask.
                cipher.init(
                        Cipher.DECRYPT_MODE,
                        key,
                        padding == Padding.PKCS1
                                ? null
                                : new OAEPParameterSpec(
                                        "SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT));
                return Optional.of(new Secret(
                        new String(cipher.doFinal(Base64.getMimeDecoder().decode(base64)), UTF_8)));
            } catch (GeneralSecurityException | IllegalArgumentException e) {
                return Optional.empty();
            }
        }

        /** Signs a JWT, which the public key verifies. */
        public String sign(Map<String, Object> claims) {
            return Jwts.signed(key, claims);
        }
    }

    private interface Crypto<T> {
        T run() throws GeneralSecurityException;
    }

    public EncryptionKeys(Database database, Keyring keyring) {
        this.database = database;
        this.keyring = keyring;
    }

    public Pair of(Tenant tenant) {
        return find(tenant).orElseGet(() -> {
            byte[] made = Futures.onPlatformThread(() -> unchecked(() -> {
                KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
                generator.initialize(BITS);
                return generator.generateKeyPair().getPrivate().getEncoded();
            }));
            database.update(Sql.of(
                    "insert into encryption_keys (merchant_id, livemode, id, padding, sealed_private_key) values (?, ?, ?, ?, ?) on conflict do nothing",
                    tenant,
                    ID,
                    Padding.OAEP_SHA256,
                    keyring.encrypt(Base64.getEncoder().encodeToString(made), PRIVATE_KEYS.context(tenant, ID))));
            return find(tenant).orElseThrow();
        });
    }

    public Pair usePadding(Tenant tenant, Padding padding) {
        Pair pair = of(tenant);
        database.update(Sql.of("update encryption_keys set padding = ? " + THIS_KEY, padding, tenant, ID));
        return new Pair(pair.key, padding);
    }

    private Optional<Pair> find(Tenant tenant) {
        return database.first(Sql.of("select * from encryption_keys " + THIS_KEY, tenant, ID), row -> {
            byte[] encoded = Base64.getDecoder()
                    .decode(keyring.decrypt(row.ciphertext("sealed_private_key"), PRIVATE_KEYS.context(tenant, ID))
                            .reveal());
            return new Pair(
                    unchecked(() -> (RSAPrivateCrtKey)
                            KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(encoded))),
                    row.constant("padding", Padding.class));
        });
    }

    private static <T> T unchecked(Crypto<T> work) {
        try {
            return work.run();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has RSA", e);
        }
    }
}

package io.sarraf.backoffice.team;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.HmacOneTimePasswordGenerator;
import io.sarraf.platform.Ids;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Text;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.jspecify.annotations.Nullable;

/** The people who can sign in, with their passwords and second factors. */
public final class Users {
    public static final EncryptedColumn TOTP = new EncryptedColumn("users", "sealed_totp", "totp", "id");

    private static final int STEP_SECONDS = 30;

    private final Database database;
    private final Keyring keyring;
    private final InstantSource clock;

    public record User(String id, String email, boolean hasTotp) {}

    public Users(Database database, Keyring keyring, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.clock = clock;
    }

    public static String normalizeEmail(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    /** In base 32, as authenticator apps take it. */
    public Secret totpSecretFor(Secret seed) {
        return new Secret(Base32.toBase32String(
                HexFormat.of().parseHex(keyring.fingerprint("totp secret", seed.reveal()), 0, 40)));
    }

    public Optional<User> find(String email) {
        return database.first(Sql.of("select * from users where email = ?", normalizeEmail(email)), Users::map);
    }

    boolean isEmpty() {
        return database.count(Sql.of("select id from users limit 1")) == 0;
    }

    User add(String email, String passwordHash) {
        return database.first(
                        Sql.of(
                                "insert into users (id, email, password_hash) values (?, ?, ?) on conflict do nothing returning *",
                                Ids.next("usr", clock.instant()),
                                normalizeEmail(email),
                                passwordHash),
                        Users::map)
                .orElseThrow(() -> Rejection.conflict(
                        "invalid_state", "This address has an account now. Sign in, and open the link again."));
    }

    /** Returns empty if the email, the password or the code is wrong, and does not say which. */
    Optional<User> authenticate(String email, Secret password, String code) {
        record Stored(User user, String hash, @Nullable Ciphertext totp) {}
        Stored stored = database.first(
                        Sql.of("select * from users where email = ?", normalizeEmail(email)),
                        row -> new Stored(map(row), row.text("password_hash"), row.ciphertextOrNull("sealed_totp")))
                .orElse(null);
        boolean right = Passwords.matches(password, stored == null ? Passwords.DUMMY_HASH : stored.hash())
                && stored != null
                && (stored.totp() == null
                        || useTotpCode(
                                stored.user(),
                                keyring.decrypt(
                                        stored.totp(),
                                        TOTP.context(
                                                Tenant.OPERATOR, stored.user().id())),
                                code));
        return right ? Optional.ofNullable(stored).map(Stored::user) : Optional.empty();
    }

    void setPassword(User user, String hash) {
        database.update(Sql.of("update users set password_hash = ? where id = ?", hash, user.id()));
    }

    /** @param code shows that the app has the secret */
    void startTotp(User user, Secret secret, String code) {
        if (!useTotpCode(user, secret, code)) {
            throw Rejection.invalid("code", "is not the one that the app shows now");
        }
        database.update(Sql.of(
                "update users set sealed_totp = ? where id = ?",
                keyring.encrypt(secret.reveal(), TOTP.context(Tenant.OPERATOR, user.id())),
                user.id()));
    }

    void stopTotp(User user) {
        database.update(Sql.of("update users set sealed_totp = null where id = ?", user.id()));
    }

    /**
     * Checks a code and marks it as used. A code is valid in its own 30-second step and in the steps before and after.
     */
    private boolean useTotpCode(User user, Secret secret, String typed) {
        var key = new SecretKeySpec(Base32.decode(secret.reveal()), "HmacSHA1");
        long now = clock.instant().getEpochSecond() / STEP_SECONDS;
        try {
            for (long step = now - 1; step <= now + 1; step++) {
                if (MessageDigest.isEqual(
                        new HmacOneTimePasswordGenerator()
                                .generateOneTimePasswordString(key, step, Locale.ROOT)
                                .getBytes(UTF_8),
                        Text.compact(typed).getBytes(UTF_8))) {
                    return database.update(Sql.of(
                                    "update users set totp_step = ? where id = ? and totp_step < ?",
                                    step,
                                    user.id(),
                                    step))
                            == 1;
                }
            }
            return false;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static User map(Row row) throws SQLException {
        return new User(row.text("id"), row.text("email"), row.ciphertextOrNull("sealed_totp") != null);
    }
}

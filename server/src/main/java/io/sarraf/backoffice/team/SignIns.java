package io.sarraf.backoffice.team;

import io.sarraf.platform.Ids;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/** Sessions, and everything that needs a password. Tries are counted in the database, so all nodes share one limit. */
public final class SignIns {
    public static final Duration SESSION_LIFETIME = Duration.ofHours(12);

    private static final Duration WINDOW = Duration.ofMinutes(15);

    private final Database database;
    private final Keyring keyring;
    private final Users users;
    private final InstantSource clock;

    /** The credentials with which someone signs in. */
    public record Proof(String email, Secret password, String code, String address) {}

    public SignIns(Database database, Keyring keyring, Users users, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.users = users;
        this.clock = clock;
    }

    /** Checks the credentials. Each try is counted before it is checked, so parallel tries cannot pass the limit. */
    public Users.User prove(Proof proof) {
        String email = Users.normalizeEmail(proof.email());
        // The limit per email and address is the lowest, so an attacker at one address cannot lock the user out.
        String ownTries = count(email + " " + proof.address(), 5);
        List<String> subjects = List.of(ownTries, count(proof.address(), 100), count(email, 50));
        Users.User user = users.authenticate(email, proof.password(), proof.code())
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.UNAUTHENTICATED, "wrong_credentials", "The email, password or code is wrong."));
        subjects.forEach(subject -> database.update(Sql.of(
                "update sign_in_tries set tries = case when ? then 0 else tries - 1 end where subject = ?",
                subject.equals(ownTries),
                subject)));
        return user;
    }

    /** @return the cookie's value */
    public Secret open(Users.User user) {
        var token = new Secret(Ids.secret());
        database.update(Sql.of(
                "insert into sign_ins (digest, user_id, expires_at) values (?, ?, ?)",
                digest(token),
                user.id(),
                clock.instant().plus(SESSION_LIFETIME)));
        return token;
    }

    public Optional<Users.User> userOf(Secret token) {
        return database.first(
                Sql.of(
                        "select u.* from sign_ins s join users u on u.id = s.user_id where s.digest = ? and s.expires_at > ?",
                        digest(token),
                        clock.instant()),
                Users::map);
    }

    /** The CSRF token that each form must carry. Another site can neither read nor compute it. */
    public String formToken(Secret token) {
        return keyring.fingerprint("dashboard form", token.reveal());
    }

    public void close(Secret token) {
        database.update(Sql.of("delete from sign_ins where digest = ?", digest(token)));
    }

    /** Signs the user out everywhere. */
    public void changePassword(Users.User user, Secret password) {
        replacePassword(user, Passwords.hash(password));
    }

    public void startTotp(Proof proof, Secret secret) {
        users.startTotp(prove(proof), secret, proof.code());
    }

    public void stopTotp(Proof proof) {
        users.stopTotp(prove(proof));
    }

    void replacePassword(Users.User user, String hash) {
        database.inTransaction(() -> {
            database.update(Sql.of("delete from invitations where email = ? and role is null", user.email()));
            users.setPassword(user, hash);
            return database.update(Sql.of("delete from sign_ins where user_id = ?", user.id()));
        });
    }

    private String count(String who, int max) {
        String subject = keyring.fingerprint("sign-in tries", who);
        Instant now = clock.instant();
        if (database.one(Sql.of("""
                insert into sign_in_tries as t (subject, tries, expires_at) values (?, 1, ?) on conflict (subject) do update set
                tries = case when t.expires_at > ? then t.tries + 1 else 1 end, expires_at = case when t.expires_at > ? then t.expires_at else excluded.expires_at end
                returning tries""", subject, now.plus(WINDOW), now, now), row -> row.integer("tries")) > max) {
            throw new Rejection(
                    Rejection.Kind.RATE_LIMITED, "rate_limited", "There have been too many tries. Wait 15 minutes.");
        }
        return subject;
    }

    private String digest(Secret token) {
        return keyring.fingerprint("sign-in", token.reveal());
    }
}

package io.sarraf.backoffice.team;

import io.sarraf.platform.Ids;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import java.net.URI;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links that work once: to join a team, or to set a forgotten password. Sarraf sends no email, so whoever makes one passes it on. */
public final class Invitations {
    public static final String PAGES = "/dashboard/join";

    private static final Duration LIFETIME = Duration.ofDays(7);

    private final Database database;
    private final Keyring keyring;
    private final Users users;
    private final SignIns signIns;
    private final Teams teams;
    private final SignedLinks links;
    private final InstantSource clock;

    /**
     * @param role null for a password reset
     * @param url only when it is made
     */
    public record Invitation(
            String id,
            String merchantId,
            String email,
            @Nullable Role role,
            Instant expiresAt,
            @Nullable URI url) {}

    public Invitations(
            Database database,
            Keyring keyring,
            Users users,
            SignIns signIns,
            Teams teams,
            SignedLinks links,
            InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.users = users;
        this.signIns = signIns;
        this.teams = teams;
        this.links = links;
        this.clock = clock;
    }

    /** The first user owns Sandbox Shop and the operator's team. Their password is in the same file as the admin key. */
    public void ensureFirstUser(String sandboxId, String email, Secret password) {
        if (users.isEmpty()) {
            String hash = Passwords.hash(password);
            database.inTransaction(() -> {
                Users.User user = users.add(email, hash);
                Stream.of(sandboxId, Tenant.OPERATOR.merchantId()).forEach(team -> teams.join(team, user, Role.OWNER));
                return user;
            });
        }
    }

    public Invitation invite(String merchantId, String email, Role role, Actor actor) {
        Teams.requireCovers(actor, role);
        if (teams.members(merchantId).stream().anyMatch(member -> member.email().equals(Users.normalizeEmail(email)))) {
            throw Rejection.conflict("already_member", "This person is on the team. Change their role instead.");
        }
        return add(merchantId, email, role, actor);
    }

    /**
     * Makes a password reset link. Whoever opens it gets the account, so only an owner in the operator's team may make
     * one.
     */
    public Invitation reset(String email, Actor actor) {
        Teams.requireCovers(actor, Role.OWNER);
        return add(
                Tenant.OPERATOR.merchantId(),
                users.find(email)
                        .orElseThrow(() -> Rejection.notFound("user", "email"))
                        .email(),
                null,
                actor);
    }

    public List<Invitation> list(String merchantId) {
        return database.list(
                Sql.of(
                        "select * from invitations where merchant_id = ? and expires_at > ? order by id desc",
                        merchantId,
                        clock.instant()),
                Invitations::map);
    }

    public Invitation withdraw(String merchantId, String id) {
        return database.first(
                        Sql.of("delete from invitations where merchant_id = ? and id = ? returning *", merchantId, id),
                        Invitations::map)
                .orElseThrow(() -> Rejection.notFound("invitation"));
    }

    public Invitation open(Secret token) {
        return database.first(
                        Sql.of(
                                "select * from invitations where digest = ? and expires_at > ?",
                                digest(token),
                                clock.instant()),
                        Invitations::map)
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.NOT_FOUND,
                        "not_found",
                        "This link has been used, withdrawn or has expired. Ask for a new one."));
    }

    /**
     * An invited person who has an account gives its password. A new user, or one who is resetting, chooses a password.
     */
    public Users.User accept(Secret token, Secret password, String code, String address) {
        Invitation invitation = open(token);
        Role role = invitation.role();
        Users.User known = users.find(invitation.email()).orElse(null);
        Users.User proven = known != null && role != null
                ? signIns.prove(new SignIns.Proof(known.email(), password, code, address))
                : null;
        String hash = proven == null ? Passwords.hash(password) : "";
        return database.inTransaction(() -> {
            withdraw(invitation.merchantId(), invitation.id());
            Users.User user = known != null ? known : users.add(invitation.email(), hash);
            if (role != null) {
                teams.join(invitation.merchantId(), user, role);
            } else {
                signIns.replacePassword(user, hash);
                users.stopTotp(user);
            }
            return user;
        });
    }

    private Invitation add(String merchantId, String email, @Nullable Role role, Actor actor) {
        var token = new Secret(Ids.secret());
        Instant now = clock.instant();
        var invitation = new Invitation(
                Ids.next("inv", now),
                merchantId,
                Users.normalizeEmail(email),
                role,
                now.plus(role == null ? Duration.ofHours(24) : LIFETIME),
                links.url(PAGES + "/" + token.reveal()));
        database.update(Sql.of(
                "insert into invitations (digest, id, merchant_id, email, role, invited_by, expires_at) values (?, ?, ?, ?, ?, ?, ?)",
                digest(token),
                invitation.id(),
                merchantId,
                invitation.email(),
                role,
                actor.name(),
                invitation.expiresAt()));
        return invitation;
    }

    private String digest(Secret token) {
        return keyring.fingerprint("invitation", token.reveal());
    }

    private static Invitation map(Row row) throws SQLException {
        return new Invitation(
                row.text("id"),
                row.text("merchant_id"),
                row.text("email"),
                row.textOrNull("role") == null ? null : row.constant("role", Role.class),
                row.time("expires_at"),
                null);
    }
}

package io.sarraf.identity;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.ShortLivedCache;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.IpAddresses;
import io.sarraf.platform.text.Urls;
import java.net.InetAddress;
import java.net.URI;
import java.sql.SQLException;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The directory of banks and gateways, and their keys. */
public final class Participants {
    private final Database database;
    private final Keyring keyring;
    private final IdentityAudit audit;
    private final InstantSource clock;
    private final ShortLivedCache<Mode, List<Participant>> cache =
            new ShortLivedCache<>(mode -> Optional.of(all(mode)));

    /**
     * @param key what the participant sends to us
     * @param coreKey what we send to a bank's core
     */
    public record Issued(Participant participant, Secret key, Secret coreKey) {}

    public Participants(Database database, Keyring keyring, IdentityAudit audit, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.audit = audit;
        this.clock = clock;
    }

    public static Secret newKey(Mode mode) {
        return new Secret("owbk_" + EnumNames.of(mode) + "_" + Ids.secret());
    }

    public Issued register(Mode mode, String handle, Participant.Role role, Participant.Profile profile, Secret key) {
        return change(mode, handle, "registered", () -> {
            check(mode, handle, profile);
            return issued(
                    key,
                    database.first(
                                    Sql.of(
                                            """
                    insert into participants (livemode, handle, role, profile, key_digest, key_version, registered_at)
                    values (?, ?, ?, ?::json, ?, 1, ?) on conflict (livemode, handle) do nothing returning *""",
                                            mode == Mode.LIVE,
                                            handle,
                                            role,
                                            Json.store(profile),
                                            digest(key),
                                            clock.instant()),
                                    Participants::map)
                            .orElseThrow(() ->
                                    Rejection.conflict("bank_handle_taken", "A participant already has this handle.")));
        });
    }

    public Participant update(Mode mode, String handle, UnaryOperator<Participant.Profile> edit) {
        return change(mode, handle, "updated", () -> {
            Participant.Profile profile = edit.apply(existing(Sql.of(
                            "select * from participants where livemode = ? and handle = ? for update",
                            mode == Mode.LIVE,
                            handle))
                    .profile());
            check(mode, handle, profile);
            return existing(Sql.of(
                    "update participants set profile = ?::json where livemode = ? and handle = ? returning *",
                    Json.store(profile),
                    mode == Mode.LIVE,
                    handle));
        });
    }

    /** Both old keys stop working at once. */
    public Issued reissueKeys(Mode mode, String handle) {
        Secret key = newKey(mode);
        return change(
                mode,
                handle,
                "keys_reissued",
                () -> issued(
                        key,
                        existing(Sql.of(
                                "update participants set key_digest = ?, key_version = key_version + 1 where livemode = ? and handle = ? returning *",
                                digest(key),
                                mode == Mode.LIVE,
                                handle))));
    }

    public Optional<Participant> authenticate(Secret key) {
        return database.first(
                Sql.of("select * from participants where key_digest = ?", digest(key)), Participants::map);
    }

    public List<Participant> all(Mode mode) {
        return database.list(
                Sql.of("select * from participants where livemode = ? order by handle", mode == Mode.LIVE),
                Participants::map);
    }

    public Participant bank(Mode mode, String handle) {
        return existing(Sql.of(
                "select * from participants where livemode = ? and handle = ? and role = 'bank'",
                mode == Mode.LIVE,
                handle));
    }

    /** The result is cached, and can be up to a second old. */
    public List<Participant> activeBanks(Mode mode) {
        return cache.get(mode).orElseThrow().stream()
                .filter(Participant::isActiveBank)
                .toList();
    }

    /** The bank whose code is in the IBAN. */
    public Optional<Participant> holderOf(Mode mode, String iban) {
        return all(mode).stream()
                .filter(bank -> bank.isActiveBank()
                        && bank.profile().bankCode() != null
                        && iban.startsWith(bank.profile().country())
                        && bank.mayHold(iban))
                .findFirst();
    }

    /** The mode that a caller with no key sees. It is test mode until a live bank is registered. */
    public Mode publicMode() {
        return all(Mode.LIVE).stream().anyMatch(participant -> participant.role() == Participant.Role.BANK)
                ? Mode.LIVE
                : Mode.TEST;
    }

    Secret coreKey(Participant bank) {
        return new Secret("ow_cbk_"
                + keyring.fingerprint("bank core key", bank.mode() + "/" + bank.handle() + "/" + bank.keyVersion()));
    }

    private void check(Mode mode, String handle, Participant.Profile profile) {
        URI url = profile.coreUrl();
        boolean local = url != null
                && IpAddresses.literal(url.getHost())
                        .filter(InetAddress::isLoopbackAddress)
                        .isPresent();
        if (url != null && mode == Mode.LIVE && !Urls.isHttps(url) && !local) {
            throw Rejection.invalid("core_url", "must be https for a live bank");
        }
        if (profile.bankCode() != null
                && all(mode).stream()
                        .anyMatch(other -> !other.handle().equals(handle)
                                && other.profile().country().equals(profile.country())
                                && profile.bankCode().equals(other.profile().bankCode()))) {
            throw Rejection.invalid("bank_code", "belongs to another bank");
        }
    }

    private <T> T change(Mode mode, String handle, String action, Supplier<T> work) {
        return database.inTransaction(() -> {
            T result = work.get();
            audit.record(mode, "@" + handle, IdentityAudit.ADMIN, action, null);
            database.afterCommit(cache::clear);
            return result;
        });
    }

    private Issued issued(Secret key, Participant participant) {
        return new Issued(participant, key, coreKey(participant));
    }

    private Participant existing(Sql sql) {
        return database.first(sql, Participants::map)
                .orElseThrow(
                        () -> new Rejection(Rejection.Kind.NOT_FOUND, "bank_not_registered", "There is no such bank."));
    }

    private String digest(Secret key) {
        return keyring.fingerprint("participant key", key.reveal());
    }

    private static Participant map(Row row) throws SQLException {
        return new Participant(
                Mode.of(row.flag("livemode")),
                row.text("handle"),
                row.constant("role", Participant.Role.class),
                row.json("profile", Participant.Profile.class),
                row.integer("key_version"),
                row.time("registered_at"));
    }
}

package io.sarraf.merchant;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.ShortLivedCache;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Issues, checks, rotates and revokes API keys. */
public final class ApiKeys {
    private final Database database;
    private final Keyring keyring;
    private final InstantSource clock;
    private final ShortLivedCache<String, ApiKey> byDigest = new ShortLivedCache<>(this::read);
    private final ShortLivedCache<String, ApiKey> byId = new ShortLivedCache<>(this::readById);

    /** A new key with its secret, which is available only at this moment. */
    public record Issued(ApiKey key, Secret secret) {}

    public ApiKeys(Database database, Keyring keyring, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.clock = clock;
    }

    public Issued issue(
            Merchant merchant,
            Mode mode,
            ApiKey.Kind kind,
            @Nullable String name,
            @Nullable Set<Permission> permissions) {
        if (merchant.sandbox() && mode == Mode.LIVE) {
            throw Rejection.invalid("mode", "must be test: Sandbox Shop has no live mode");
        }
        if (permissions != null && kind != ApiKey.Kind.SECRET) {
            throw Rejection.invalid("permissions", "can only be given for a secret key");
        }
        return insert(merchant.in(mode), kind, name, permissions, kind.generate(mode));
    }

    /** Registers a key made elsewhere. One that is already known, even if revoked, stays as it is. */
    public void adopt(Tenant tenant, ApiKey.Kind kind, Secret secret) {
        insert(tenant, kind, null, null, secret);
    }

    public Optional<ApiKey> authenticate(Secret secret) {
        return byDigest.get(digest(secret)).filter(key -> key.isValidAt(clock.instant()));
    }

    /** A key that still works, for a token that was issued against it. */
    public Optional<ApiKey> findValid(String id) {
        return byId.get(id).filter(key -> key.isValidAt(clock.instant()));
    }

    public Page<ApiKey> list(String merchantId, @Nullable Mode mode, Page.Request page) {
        return database.page(
                Sql.of("select * from api_keys where merchant_id = ?", merchantId)
                        .addIfGiven("and livemode = ?", mode == null ? null : mode == Mode.LIVE),
                page,
                ApiKeys::map,
                ApiKey::id);
    }

    /** Issues a key with the same settings. The old key keeps working during the overlap. */
    public Issued rotate(String merchantId, String id, Duration overlap) {
        return database.inTransaction(() -> {
            ApiKey old = database.first(
                            Sql.of(
                                    "select * from api_keys where merchant_id = ? and id = ? for update",
                                    merchantId,
                                    id),
                            ApiKeys::map)
                    .orElseThrow(() -> Rejection.notFound("key"));
            if (!old.isValidAt(clock.instant())) {
                throw Rejection.conflict(
                        "key_revoked", "This key has been revoked or has expired. Issue a new one instead.");
            }
            expire(merchantId, id, clock.instant().plus(overlap));
            return insert(
                    old.tenant(),
                    old.kind(),
                    old.name(),
                    old.permissions(),
                    old.kind().generate(old.tenant().mode()));
        });
    }

    public ApiKey revoke(String merchantId, String id) {
        return expire(merchantId, id, clock.instant());
    }

    private ApiKey expire(String merchantId, String id, Instant at) {
        Optional<ApiKey> key = database.first(
                Sql.of(
                        "update api_keys set expires_at = least(expires_at, ?) where merchant_id = ? and id = ? returning *",
                        at,
                        merchantId,
                        id),
                ApiKeys::map);
        database.afterCommit(byDigest::clear);
        database.afterCommit(byId::clear);
        return key.orElseThrow(() -> Rejection.notFound("key"));
    }

    private Issued insert(
            Tenant tenant,
            ApiKey.Kind kind,
            @Nullable String name,
            @Nullable Set<Permission> permissions,
            Secret secret) {
        Instant now = clock.instant();
        String last4 = secret.reveal().substring(secret.reveal().length() - 4);
        var key = new ApiKey(Ids.next("key", now), tenant, kind, name, permissions, last4, now, null);
        database.update(Sql.of(
                """
                insert into api_keys (digest, id, merchant_id, livemode, kind, name, permissions, last4, created_at)
                values (decode(?, 'hex'), ?, ?, ?, ?, ?, ?, ?, ?) on conflict (digest) do nothing""",
                digest(secret),
                key.id(),
                tenant,
                kind,
                name,
                permissions == null
                        ? null
                        : permissions.stream().map(EnumNames::of).toList(),
                last4,
                now));
        return new Issued(key, secret);
    }

    private String digest(Secret secret) {
        return keyring.fingerprint("api key", secret.reveal());
    }

    private Optional<ApiKey> read(String digest) {
        return database.first(Sql.of("select * from api_keys where digest = decode(?, 'hex')", digest), ApiKeys::map);
    }

    private Optional<ApiKey> readById(String id) {
        return database.first(Sql.of("select * from api_keys where id = ?", id), ApiKeys::map);
    }

    private static ApiKey map(Row row) throws SQLException {
        Set<Permission> permissions = row.textOrNull("permissions") == null
                ? null
                : row.texts("permissions").stream()
                        .map(name -> EnumNames.find(Permission.class, name).orElseThrow())
                        .collect(Collectors.toCollection(TreeSet::new));
        return new ApiKey(
                row.text("id"),
                row.tenant(),
                row.constant("kind", ApiKey.Kind.class),
                row.textOrNull("name"),
                permissions,
                row.text("last4"),
                row.time("created_at"),
                row.timeOrNull("expires_at"));
    }
}

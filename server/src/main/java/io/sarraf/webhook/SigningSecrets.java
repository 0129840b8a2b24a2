package io.sarraf.webhook;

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
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The secrets that sign webhooks: one for each endpoint, and one in each mode for payments' own URLs. */
public final class SigningSecrets {
    /** Used in place of an endpoint id, for deliveries to a payment's own {@code webhook_url}. */
    public static final String OWN_URL = "own_url";

    /** Used in place of an endpoint id, for the optional secret with which the merchant signs its requests. */
    public static final String REQUESTS = "requests";

    public static final EncryptedColumn CURRENT =
            new EncryptedColumn("webhook_secrets", "sealed", "webhook secret", "target");
    public static final EncryptedColumn PREVIOUS =
            new EncryptedColumn(CURRENT.table(), "sealed_previous", CURRENT.label(), "target");

    static final String PREFIX = "whsec_";

    private static final String THIS_TARGET = "where merchant_id = ? and livemode = ? and target = ?";

    private final Database database;
    private final Keyring keyring;
    private final InstantSource clock;

    public record Rotated(Secret secret, Instant previousExpiresAt) {}

    public SigningSecrets(Database database, Keyring keyring, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.clock = clock;
    }

    public static Secret generate() {
        return new Secret(PREFIX + Base64.getEncoder().encodeToString(Ids.randomBytes(30)));
    }

    public void add(Tenant tenant, String target, Secret secret) {
        database.update(Sql.of(
                "insert into webhook_secrets (merchant_id, livemode, target, sealed) values (?, ?, ?, ?)",
                tenant,
                target,
                encrypt(tenant, target, secret)));
    }

    /** Replaces a secret. During the overlap both secrets sign, so that the receiver has time to switch. */
    public Rotated rotate(Tenant tenant, String target, Duration overlap) {
        var rotated = new Rotated(generate(), clock.instant().plus(overlap));
        Sql update = Sql.of(
                "update webhook_secrets set sealed_previous = sealed, previous_until = ?, sealed = ?",
                rotated.previousExpiresAt(),
                encrypt(tenant, target, rotated.secret()));
        if (database.update(update.add(THIS_TARGET, tenant, target)) == 0) {
            throw Rejection.notFound("webhook endpoint");
        }
        return rotated;
    }

    public Secret addOrRotate(Tenant tenant, String target, Duration overlap) {
        return database.inTransaction(() -> {
            lock(tenant);
            if (!of(tenant, target).isEmpty()) {
                return rotate(tenant, target, overlap).secret();
            }
            Secret secret = generate();
            add(tenant, target, secret);
            return secret;
        });
    }

    /** The secrets in force, the newest first. */
    public List<Secret> of(Tenant tenant, String target) {
        return database.first(
                        Sql.of("select * from webhook_secrets " + THIS_TARGET, tenant, target),
                        row -> inForce(tenant, target, row).get())
                .orElse(List.of());
    }

    public void remove(Tenant tenant, String target) {
        database.update(Sql.of("delete from webhook_secrets " + THIS_TARGET, tenant, target));
    }

    /** Locks the one row that every tenant has, so that the tenant's other transactions that call this must wait. */
    void lock(Tenant tenant) {
        database.one(
                Sql.of("select target from webhook_secrets " + THIS_TARGET + " for update", tenant, OWN_URL),
                row -> row.text("target"));
    }

    /**
     * The secrets in force in a row of {@code webhook_secrets}, the newest first, and none if it was an empty join. They
     * are decrypted when asked for, so that a damaged one does not fail the rows that were read with it.
     */
    Supplier<List<Secret>> inForce(Tenant tenant, String target, Row row) throws SQLException {
        Instant previousUntil = row.timeOrNull("previous_until");
        boolean overlapping = previousUntil != null && clock.instant().isBefore(previousUntil);
        List<Ciphertext> stored = Stream.of(
                        row.ciphertextOrNull("sealed"), overlapping ? row.ciphertext("sealed_previous") : null)
                .filter(Objects::nonNull)
                .toList();
        return () -> stored.stream()
                .map(each -> keyring.decrypt(each, context(tenant, target)))
                .toList();
    }

    private Ciphertext encrypt(Tenant tenant, String target, Secret secret) {
        return keyring.encrypt(secret.reveal(), context(tenant, target));
    }

    private static String context(Tenant tenant, String target) {
        return CURRENT.context(tenant, target);
    }
}

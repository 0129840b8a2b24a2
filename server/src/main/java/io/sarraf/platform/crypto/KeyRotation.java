package io.sarraf.platform.crypto;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.jobs.JobQueue;
import io.sarraf.platform.jobs.JobSource;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Replaces the key that encrypts cards and secrets, and encrypts every stored value again while the server runs. */
public final class KeyRotation implements JobSource<Instant> {
    private static final Logger LOG = LoggerFactory.getLogger(KeyRotation.class);
    private static final JobQueue QUEUE = new JobQueue(Tenant.OPERATOR, "keys");
    private static final String THE_KEYSET = "where name = '" + Keyring.ENCRYPTION + "'";
    private static final Duration LEASE = Duration.ofSeconds(30);
    private static final Duration BETWEEN_PASSES = Duration.ofSeconds(2);

    /**
     * After this time no node encrypts with an old key, and no value under an old key is on its way to the database.
     */
    private static final Duration SETTLED_AFTER = Keyring.MAX_KEYSET_AGE.plusSeconds(80);

    private static final int BATCH = 200;

    private final Database database;
    private final Keyring keyring;
    private final List<EncryptedColumn> columns;
    private final InstantSource clock;

    /**
     * @param rotating true until the old keys have been destroyed
     * @param valuesLeft how many stored values are still under an old key
     */
    public record Status(
            boolean rotating,
            int keys,
            long valuesLeft,
            @Nullable Instant rotatedAt) {}

    private record Value(Tenant tenant, List<String> key, Ciphertext ciphertext) {}

    public KeyRotation(Database database, Keyring keyring, List<EncryptedColumn> columns, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.columns = columns;
        this.clock = clock;
    }

    public void start() {
        database.inTransaction(() -> {
            Instant now = clock.instant();
            database.update(Sql.of("update keysets set rotated_at = ?, due_at = ? " + THE_KEYSET, now, now));
            keyring.addKey();
            return true;
        });
        keyring.refresh();
    }

    public Status status() {
        keyring.refresh();
        long left = keyring.keyCount() == 1
                ? 0
                : columns.stream()
                        .mapToLong(column -> database.one(underOldKeys("count(*)", column), row -> row.number("count")))
                        .sum();
        return database.one(
                Sql.of("select * from keysets " + THE_KEYSET),
                row -> new Status(
                        row.timeOrNull("due_at") != null, keyring.keyCount(), left, row.timeOrNull("rotated_at")));
    }

    @Override
    public List<JobQueue> dueQueues(Set<String> except) {
        keyring.refresh();
        return except.isEmpty() && keyring.keyCount() > 1 ? List.of(QUEUE) : List.of();
    }

    @Override
    public List<Instant> lease(JobQueue queue, int max) {
        Instant now = clock.instant();
        return database.list(
                Sql.of(
                        "update keysets set due_at = ? " + THE_KEYSET + " and due_at <= ? returning rotated_at",
                        now.plus(LEASE),
                        now),
                row -> row.time("rotated_at"));
    }

    /** Makes one pass. The old keys are destroyed only after a pass that began late enough and found nothing to do. */
    @Override
    public void run(Instant rotatedAt) {
        boolean settled = clock.instant().isAfter(rotatedAt.plus(SETTLED_AFTER));
        keyring.refresh();
        long found = columns.stream().mapToLong(this::encryptAgain).sum();
        boolean finished = settled && found == 0;
        Instant next = found > 0 ? clock.instant().plus(BETWEEN_PASSES) : rotatedAt.plus(SETTLED_AFTER);
        database.inTransaction(() -> {
            // Skipped if another rotation has begun meanwhile, because the key that this pass used is then an old one.
            boolean current = database.update(Sql.of(
                            "update keysets set due_at = ? " + THE_KEYSET + " and rotated_at = ?",
                            finished ? null : next,
                            rotatedAt))
                    == 1;
            if (current && finished) {
                keyring.dropOldKeys();
                LOG.info("Every stored value is under the new key. The old keys have been destroyed.");
            }
            return current;
        });
    }

    private long encryptAgain(EncryptedColumn column) {
        String key = "merchant_id, livemode, " + String.join(", ", column.keys());
        String placeholders = "?, ?" + ", ?".repeat(column.keys().size());
        long found = 0;
        for (Value last = null; ; ) {
            Sql select = underOldKeys(key + ", " + column.column(), column);
            if (last != null) {
                select.add("and (" + key + ") > (" + placeholders + ")", valuesOfKey(last));
            }
            List<Value> batch =
                    database.list(select.add("order by " + key + " limit " + BATCH), row -> read(column, row));
            if (batch.isEmpty()) {
                return found;
            }
            for (Value value : batch) {
                String context = column.context(value.tenant(), value.key().toArray(String[]::new));
                // Only if the value is still the one that was read: it may have been erased or replaced since.
                database.update(Sql.of(
                                "update " + column.table() + " set " + column.column() + " = ?",
                                keyring.encrypt(
                                        keyring.decrypt(value.ciphertext(), context)
                                                .reveal(),
                                        context))
                        .add(column.versioned() ? ", version = version + 1" : "")
                        .add("where (" + key + ") = (" + placeholders + ")", valuesOfKey(value))
                        .add("and " + column.column() + " = ?", value.ciphertext()));
            }
            found += batch.size();
            last = batch.getLast();
        }
    }

    private Sql underOldKeys(String what, EncryptedColumn column) {
        byte[] prefix = keyring.newestPrefix();
        return Sql.of(
                "select " + what + " from " + column.table() + " where substring(" + column.column() + " for "
                        + prefix.length + ") <> ?",
                new Ciphertext(prefix));
    }

    private static Object[] valuesOfKey(Value value) {
        return Stream.concat(Stream.<Object>of(value.tenant()), value.key().stream())
                .toArray();
    }

    private static Value read(EncryptedColumn column, Row row) throws SQLException {
        List<String> key = new ArrayList<>();
        for (String name : column.keys()) {
            key.add(row.text(name));
        }
        return new Value(row.tenant(), key, row.ciphertext(column.column()));
    }
}

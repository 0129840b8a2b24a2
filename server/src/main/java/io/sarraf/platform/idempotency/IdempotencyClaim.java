package io.sarraf.platform.idempotency;

import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.tenant.Tenant;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One request's claim on its idempotency key. The key is written in the same commit as the work, so only committed
 * work is remembered, and the table's primary key is what stops a second request: its whole commit fails.
 */
public final class IdempotencyClaim {
    private static final String INSERT = """
            insert into idempotency_keys (merchant_id, livemode, key_kind, key, fingerprint, created_at,
                operation_id, running_until, status, sealed_answer)
            select ?, ?, ?, ?, ?, ?, ?, ?, ?, ?""";
    private static final String THIS_KEY = "where merchant_id = ? and livemode = ? and key_kind = ? and key = ?";

    private final Database database;
    private final Keyring keyring;
    private final Tenant tenant;
    private final String keyKind;
    private final String key;
    private final byte[] fingerprint;
    private final InstantSource clock;

    /** The stored state of an earlier request with this key. */
    public sealed interface Earlier {
        record Answered(Answer answer) implements Earlier {}

        /** The request started this operation and stopped before it could answer. */
        record Interrupted(String operationId) implements Earlier {}
    }

    IdempotencyClaim(
            Database database,
            Keyring keyring,
            Tenant tenant,
            String keyKind,
            String key,
            String request,
            InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.tenant = tenant;
        this.keyKind = keyKind;
        this.key = key;
        this.fingerprint = HexFormat.of().parseHex(keyring.fingerprint("request", request));
        this.clock = clock;
    }

    /** Takes the key in a commit that a rail call follows. */
    public void begin(Commit commit, String operationId, Duration maxWait) {
        commit.add(insert(operationId, clock.instant().plus(maxWait), null).add("from guard"));
    }

    /** Keeps the key as running, in a commit that another rail call follows. */
    public void extend(Commit commit, String operationId, Duration maxWait) {
        commit.add(Sql.of(
                        "update idempotency_keys set operation_id = ?, running_until = ? from guard",
                        operationId,
                        clock.instant().plus(maxWait))
                .add(THIS_KEY, tenant, keyKind, key));
    }

    /** Stores the answer of a request that has {@linkplain #begin begun}. */
    public void finish(Commit commit, Answer answer) {
        commit.add(storingAnswer(answer, "from guard"));
    }

    /** Stores the answer when nothing else is left to commit. The first answer stored is the one that stays. */
    public void finish(Answer answer) {
        database.update(storingAnswer(answer, ""));
    }

    /** Takes the key and stores the answer in a request's only commit. */
    public void beginAndFinish(Commit commit, Answer answer) {
        commit.add(insert(null, null, answer).add("from guard"));
    }

    /** Runs work that calls nothing outside the database in one transaction with the key and its answer. */
    public Answer runInTransaction(Supplier<Answer> work) {
        return database.inTransaction(() -> {
            database.update(insert(null, null, null));
            Answer answer = work.get();
            finish(answer);
            return answer;
        });
    }

    /**
     * Runs the work and then stores its answer. For work that is safe to repeat and cannot share a commit with the key.
     */
    public Answer runThenRemember(Supplier<Answer> work) {
        if (earlier().isPresent()) {
            throw Rejection.conflict("idempotency_key_reused", "This request has been answered before.");
        }
        Answer answer = work.get();
        database.update(insert(null, null, answer));
        return answer;
    }

    /** @throws Rejection if the earlier request was a different one, or may still be running */
    public Optional<Earlier> earlier() {
        return database.first(Sql.of("select * from idempotency_keys " + THIS_KEY, tenant, keyKind, key), row -> {
            if (!MessageDigest.isEqual(row.bytes("fingerprint"), fingerprint)) {
                throw Rejection.conflict(
                        "idempotency_key_reused", "This Idempotency-Key was used for a different request.");
            }
            Ciphertext ciphertext = row.ciphertextOrNull("sealed_answer");
            if (ciphertext != null) {
                return new Earlier.Answered(new Answer(
                        row.integer("status"),
                        keyring.decrypt(ciphertext, context()).reveal()));
            }
            if (clock.instant().isBefore(row.time("running_until"))) {
                throw new Rejection(
                        Rejection.Kind.IN_PROGRESS,
                        "idempotency_key_in_use",
                        "A request with this Idempotency-Key is still running. Repeat this one shortly.");
            }
            return new Earlier.Interrupted(row.text("operation_id"));
        });
    }

    private Sql insert(@Nullable String operationId, @Nullable Instant runningUntil, @Nullable Answer answer) {
        return Sql.of(
                INSERT,
                tenant,
                keyKind,
                key,
                fingerprint,
                clock.instant(),
                operationId,
                runningUntil,
                answer == null ? null : answer.status(),
                answer == null ? null : encrypt(answer));
    }

    private Sql storingAnswer(Answer answer, String from) {
        return Sql.of("update idempotency_keys set status = ?, sealed_answer = ?", answer.status(), encrypt(answer))
                .add(from)
                .add(THIS_KEY, tenant, keyKind, key)
                .add("and sealed_answer is null");
    }

    private Ciphertext encrypt(Answer answer) {
        return keyring.encrypt(answer.body(), context());
    }

    private String context() {
        return IdempotencyKeys.ANSWERS.context(tenant, keyKind, key);
    }
}

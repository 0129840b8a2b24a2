package io.sarraf.platform.idempotency;

import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.jobs.RetentionJob;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.InstantSource;

/** Hands out {@linkplain IdempotencyClaim claims} on idempotency keys. They run on real time, never on a test clock. */
public final class IdempotencyKeys {
    public static final EncryptedColumn ANSWERS =
            new EncryptedColumn("idempotency_keys", "sealed_answer", "answer", "key_kind", "key");

    /** Keys are kept for two days, twice as long as promised, so that a client's clock need not be exact. */
    public static final RetentionJob.Rule EXPIRED =
            new RetentionJob.Rule("idempotency_keys", false, "created_at", now -> now.minus(Duration.ofDays(2)), "");

    private final Database database;
    private final Keyring keyring;
    private final InstantSource clock;

    public IdempotencyKeys(Database database, Keyring keyring, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.clock = clock;
    }

    /** @param request equal for two requests exactly when they mean the same; only a keyed hash of it is kept */
    public IdempotencyClaim claim(Tenant tenant, String keyKind, String key, String request) {
        return new IdempotencyClaim(database, keyring, tenant, keyKind, key, request, clock);
    }

    /** Whether the failure means that another request took the key first. */
    public static boolean wasTaken(DatabaseFailure failure) {
        return failure.isDuplicateIn("idempotency_keys");
    }
}

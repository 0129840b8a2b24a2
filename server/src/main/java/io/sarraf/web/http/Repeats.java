package io.sarraf.web.http;

import io.javalin.http.Context;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.Claim;
import io.sarraf.platform.idempotency.IdempotencyKeys;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs a request under its idempotency key, or gives a repeat the first answer. */
final class Repeats {
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int MOST_PAUSES = 120;

    private Repeats() {}

    /** Other gateways have no word for "still running", and their clients would take ours for a failed payment. */
    static Answer patiently(Supplier<Answer> attempt) {
        for (int pauses = 0; ; pauses++) {
            try {
                return attempt.get();
            } catch (Rejection refused) {
                if (refused.kind() != Rejection.Kind.IN_PROGRESS || pauses == MOST_PAUSES) {
                    throw refused;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /**
     * A new key costs no look-up. A repeat shows itself by losing the key, or by being refused for what the first
     * request did: a second capture, say.
     */
    static Answer once(Context context, Claim claim, Supplier<Work> read) {
        try {
            return read.get().run(claim);
        } catch (Rejection | DatabaseFailure e) {
            if (e instanceof DatabaseFailure failure && !IdempotencyKeys.wasTaken(failure)) {
                throw e;
            }
            Answer first = switch (claim.earlier().orElseThrow(() -> e)) {
                case Claim.Earlier.Answered answered -> answered.answer();
                case Claim.Earlier.Interrupted interrupted -> read.get().resume(claim, interrupted.operationId());
            };
            context.header("Idempotent-Replayed", "true");
            return first;
        }
    }
}

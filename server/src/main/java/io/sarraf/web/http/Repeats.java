package io.sarraf.web.http;

import io.sarraf.platform.Rejection;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.IdempotencyClaim;
import io.sarraf.platform.idempotency.IdempotencyKeys;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Runs a request under its idempotency key, or gives a repeat the first answer. */
public final class Repeats {
    private static final Pattern KEY = Pattern.compile("\\P{Cntrl}{1,255}");
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int MAX_PAUSES = 120;

    private final IdempotencyKeys keys;

    /** @param caller keeps one kind of caller's keys apart from another's */
    record Keyed(String caller, String key, String meaning) {}

    public Repeats(IdempotencyKeys keys) {
        this.keys = keys;
    }

    /** Other gateways have no word for "still running", and their clients would take ours for a failed payment. */
    Answer patiently(ApiRequest request, Keyed keyed, Supplier<Work> read) {
        for (int pauses = 0; ; pauses++) {
            try {
                return once(request, keyed, read);
            } catch (Rejection refused) {
                if (refused.kind() != Rejection.Kind.IN_PROGRESS || pauses == MAX_PAUSES) {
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
    Answer once(ApiRequest request, Keyed keyed, Supplier<Work> read) {
        if (!KEY.matcher(keyed.key()).matches()) {
            throw Rejection.invalid("Idempotency-Key", "must be 1 to 255 characters");
        }
        IdempotencyClaim claim = keys.claim(request.tenant(), keyed.caller(), keyed.key(), keyed.meaning());
        try {
            return read.get().run(claim);
        } catch (Rejection | DatabaseFailure e) {
            if (e instanceof DatabaseFailure failure && !IdempotencyKeys.wasTaken(failure)) {
                throw e;
            }
            Answer first = switch (claim.earlier().orElseThrow(() -> e)) {
                case IdempotencyClaim.Earlier.Answered answered -> answered.answer();
                case IdempotencyClaim.Earlier.Interrupted interrupted ->
                    read.get().resume(claim, interrupted.operationId());
            };
            request.context().header("Idempotent-Replayed", "true");
            return first;
        }
    }
}

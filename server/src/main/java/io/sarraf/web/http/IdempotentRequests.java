package io.sarraf.web.http;

import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.IdempotencyClaim;
import io.sarraf.platform.idempotency.IdempotencyKeys;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Runs a request under its idempotency key, or replays the first answer to a repeat. */
public final class IdempotentRequests {
    private static final Pattern KEY = Pattern.compile("\\P{Cntrl}{1,255}");
    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);
    private static final int MAX_POLLS = 120;

    private final IdempotencyKeys keys;

    /** @param caller separates the keys of different kinds of caller */
    record Key(String caller, String value, String canonicalRequest) {}

    public IdempotentRequests(IdempotencyKeys keys) {
        this.keys = keys;
    }

    /**
     * Waits while an earlier request with the same key is running. Other gateways have no "still running" error, so
     * their clients would treat ours as a failed payment.
     */
    Answer runOnceOrWait(ApiRequest request, Key requestKey, Supplier<ApiAction> read) {
        for (int polls = 0; ; polls++) {
            try {
                return runOnce(request, requestKey, read);
            } catch (Rejection refused) {
                if (refused.kind() != Rejection.Kind.IN_PROGRESS || polls == MAX_POLLS) {
                    throw refused;
                }
                LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            }
        }
    }

    /**
     * Runs the request without looking the key up first, so a new key costs no extra query. A repeat is detected when
     * the key is already taken, or when it is refused because of what the first request did, as a second capture is.
     */
    Answer runOnce(ApiRequest request, Key requestKey, Supplier<ApiAction> read) {
        if (!KEY.matcher(requestKey.value()).matches()) {
            throw Rejection.invalid("Idempotency-Key", "must be 1 to 255 characters");
        }
        IdempotencyClaim claim =
                keys.claim(request.tenant(), requestKey.caller(), requestKey.value(), requestKey.canonicalRequest());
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

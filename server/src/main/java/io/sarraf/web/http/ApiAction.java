package io.sarraf.web.http;

import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.IdempotencyClaim;

/**
 * What a request asks for, once it has been read. A handler only reads and returns this, which lets the {@link ApiPipeline}
 * refuse unknown fields before anything is done.
 */
@FunctionalInterface
public interface ApiAction {
    Answer run();

    /** Work that makes commits of its own and is harmless to repeat. Its answer is remembered once it is done. */
    static ApiAction repeatable(ApiAction action) {
        return new ApiAction() {
            @Override
            public Answer run() {
                return action.run();
            }

            @Override
            public Answer run(IdempotencyClaim claim) {
                return claim.runThenRemember(action::run);
            }
        };
    }

    /** A read that is sent as a POST, so that its idempotency key is ignored. */
    static ApiAction neverReplayed(ApiAction action) {
        return new ApiAction() {
            @Override
            public Answer run() {
                return action.run();
            }

            @Override
            public Answer run(IdempotencyClaim claim) {
                return action.run();
            }
        };
    }

    /** Runs under an idempotency key. Work that calls out of the database must override this and {@link #resume}. */
    default Answer run(IdempotencyClaim claim) {
        return claim.runInTransaction(this::run);
    }

    /** Answers the repeat of a request that died halfway. */
    default Answer resume(IdempotencyClaim claim, String operationId) {
        throw new IllegalStateException("Work that is one transaction cannot be interrupted");
    }
}

package io.sarraf.web.http;

import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.IdempotencyClaim;

/**
 * The action that a request asks for. A handler only reads the request and returns an action, so the
 * {@link ApiPipeline} can refuse unknown fields before anything is done.
 */
@FunctionalInterface
public interface ApiAction {
    Answer run();

    /** Wraps an action that makes its own commits and is safe to repeat. Its answer is stored after it has finished. */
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

    /** Wraps a read that is sent as a POST. Its idempotency key is ignored. */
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

    /**
     * Runs under an idempotency key, in one transaction. An action that calls anything outside the database must
     * override this method and {@link #resume}.
     */
    default Answer run(IdempotencyClaim claim) {
        return claim.runInTransaction(this::run);
    }

    /** Answers the repeat of a request that was interrupted before it finished. */
    default Answer resume(IdempotencyClaim claim, String operationId) {
        throw new IllegalStateException("Work that is one transaction cannot be interrupted");
    }
}

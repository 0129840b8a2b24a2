package io.sarraf.web.http;

import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.idempotency.IdempotencyClaim;

/**
 * What a request asks for, once it has been read. A handler only reads and returns this, which lets the {@link Gate}
 * refuse unknown fields before anything is done.
 */
@FunctionalInterface
public interface Work {
    Answer run();

    /** Work that makes commits of its own and is harmless to repeat. Its answer is remembered once it is done. */
    static Work repeatable(Work work) {
        return new Work() {
            @Override
            public Answer run() {
                return work.run();
            }

            @Override
            public Answer run(IdempotencyClaim claim) {
                return claim.runThenRemember(work::run);
            }
        };
    }

    /** A read that is sent as a POST, so that its idempotency key is ignored. */
    static Work neverReplayed(Work work) {
        return new Work() {
            @Override
            public Answer run() {
                return work.run();
            }

            @Override
            public Answer run(IdempotencyClaim claim) {
                return work.run();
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

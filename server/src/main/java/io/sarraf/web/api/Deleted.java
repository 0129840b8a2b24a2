package io.sarraf.web.api;

import io.sarraf.platform.idempotency.Answer;

/** The answer to a DELETE. */
record Deleted(String id, boolean deleted) {
    static Answer answer(String id) {
        return Answer.ok(new Deleted(id, true));
    }
}

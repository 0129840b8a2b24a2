package io.sarraf.web.api;

import io.sarraf.platform.idempotency.Answer;

/** The answer to a DELETE. */
public record Deleted(String id, boolean deleted) {
    public static Answer answer(String id) {
        return Answer.ok(new Deleted(id, true));
    }
}

package io.sarraf.web.http;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;

/** How one API words a refusal. */
@FunctionalInterface
public interface ErrorFormat {
    Answer answer(Rejection rejection, String requestId);
}

package io.sarraf.web.http;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;

/** Formats a rejection as one API's error answer. */
@FunctionalInterface
public interface ErrorFormat {
    Answer answer(Rejection rejection, String requestId);
}

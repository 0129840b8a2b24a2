package io.sarraf.platform.idempotency;

import io.sarraf.platform.Json;

/** The answer to a request: an HTTP status and a JSON body. */
public record Answer(int status, String body) {
    public static Answer ok(Object view) {
        return new Answer(200, Json.publish(view));
    }

    public static Answer created(Object view) {
        return new Answer(201, Json.publish(view));
    }

    /** Leaves out the body, which may contain a secret key. */
    @Override
    public String toString() {
        return "Answer " + status;
    }
}

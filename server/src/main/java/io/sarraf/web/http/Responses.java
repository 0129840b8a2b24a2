package io.sarraf.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.sarraf.platform.Ids;
import io.sarraf.platform.idempotency.Answer;
import java.io.IOException;
import java.time.Instant;

/** Writes each response immediately and completely, so that a request is answered when its handler returns. */
public final class Responses {
    static final String REQUEST_ID = "X-Request-Id";

    private Responses() {}

    public static void json(Context context, Answer answer) {
        if (answer.status() == Download.SENT.status()) {
            return;
        }
        if (!context.res().containsHeader("Cache-Control")) {
            context.header("Cache-Control", "no-store");
        }
        send(context, answer.status(), "application/json", answer.body().getBytes(UTF_8));
    }

    public static void send(Context context, int status, String contentType, byte[] body) {
        context.status(status).header("X-Content-Type-Options", "nosniff");
        context.res().setContentType(contentType);
        context.res().setContentLength(body.length);
        try {
            context.res().getOutputStream().write(body);
        } catch (IOException e) {
            // The caller has disconnected. The work is committed, and an idempotent repeat will get this answer.
        }
    }

    /** This request's id, which is also its {@code X-Request-Id} header. */
    static String requestId(Context context) {
        String id = context.res().getHeader(REQUEST_ID);
        if (id == null) {
            id = newRequestId();
            context.header(REQUEST_ID, id);
        }
        return id;
    }

    static String newRequestId() {
        return Ids.next("req", Instant.now());
    }
}

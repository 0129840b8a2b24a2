package io.sarraf.web.http;

import io.javalin.http.Context;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.text.Urls;
import java.io.IOException;
import java.io.OutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers with a file, which is streamed while it is generated. */
public final class Download {
    private static final Logger LOG = LoggerFactory.getLogger(Download.class);

    /** Tells {@link Responses#json} that the answer has already been sent. */
    static final Answer SENT = new Answer(0, "{}");

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Download() {}

    public static Answer send(ApiRequest request, String name, String contentType, Content content) {
        Context context = request.context();
        context.status(200)
                .header("Cache-Control", "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + Urls.encode(name))
                .res()
                .setContentType(contentType);
        try {
            try {
                content.writeTo(context.res().getOutputStream());
                context.res().flushBuffer();
            } catch (RuntimeException e) {
                LOG.error("{} broke off", Responses.requestId(context), e);
                // This makes Jetty abort the connection, so that the client does not take a partial file as complete.
                context.res().sendError(-1);
            }
        } catch (IOException e) {
            // The client has disconnected.
        }
        return SENT;
    }
}

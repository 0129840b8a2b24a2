package io.sarraf.web.http;

import io.javalin.http.Context;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.text.Urls;
import java.io.IOException;
import java.io.OutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers with a file, written as it is made. */
public final class Download {
    private static final Logger LOG = LoggerFactory.getLogger(Download.class);

    /** Tells {@link Responses#json} that the answer has gone already. */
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
                // Jetty's way to cut the connection, so that half a file is not taken for a whole one.
                context.res().sendError(-1);
            }
        } catch (IOException e) {
            // The reader has hung up.
        }
        return SENT;
    }
}

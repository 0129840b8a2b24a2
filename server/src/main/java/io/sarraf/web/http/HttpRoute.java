package io.sarraf.web.http;

import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the route table.
 *
 * @param apiHandler the handler that runs after authentication, for a route that the dashboard may call too
 * @param priority whether the route skips the admission queue, as rails' callbacks and the health check do
 */
public record HttpRoute(
        HandlerType method,
        String path,
        Access access,
        Handler handler,
        ErrorFormat errors,
        ApiPipeline.@Nullable Handler apiHandler,
        boolean priority) {
    public HttpRoute(HandlerType method, String path, Access access, Handler handler) {
        this(method, path, access, handler, ErrorResponses::answer, null, false);
    }

    public HttpRoute withApiHandler(ApiPipeline.Handler authenticated) {
        return new HttpRoute(method, path, access, handler, errors, authenticated, priority);
    }

    public HttpRoute withPriority() {
        return new HttpRoute(method, path, access, handler, errors, apiHandler, true);
    }
    /** The credential that a route takes. */
    public enum Access {
        NONE,
        PUBLISHABLE_KEY,
        SECRET_KEY,
        ADMIN_KEY,
        /** The credential of the gateway that the compatible API copies. */
        COMPATIBLE,
        /** A browser page, which takes no key. If it shows a merchant's data, its URL is the credential. */
        PAGE,
        /** A page for someone who has signed in, or is about to. */
        DASHBOARD,
        /** A page's stream of events. It stays open, so it does not count as a request in flight. */
        STREAM
    }
}

package io.sarraf.web.http;

import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import org.jspecify.annotations.Nullable;

/**
 * One line of the route table.
 *
 * @param apiHandler what it does once its caller is known, for a route that the dashboard may call too
 * @param priority it brings a rail's word or asks after health, and so does not wait its turn with new work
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
        /** Whatever the gateway that it imitates takes. */
        COMPATIBLE,
        /** A browser's page, which takes no key. Where it shows anything of a merchant's, its URL is the credential. */
        PAGE,
        /** A page for someone who has signed in, or is about to. */
        DASHBOARD,
        /** A page's stream of events. It stays open, so it does not count as a request in flight. */
        STREAM
    }
}

package io.sarraf.web.http;

import io.javalin.http.Handler;
import io.javalin.http.HandlerType;

/** One line of the route table. */
public record HttpRoute(HandlerType method, String path, Access access, Handler handler, ErrorStyle errors) {
    public HttpRoute(HandlerType method, String path, Access access, Handler handler) {
        this(method, path, access, handler, Errors::answer);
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
        /** A page's stream of events. It stays open, so it does not count as a request in flight. */
        STREAM
    }
}

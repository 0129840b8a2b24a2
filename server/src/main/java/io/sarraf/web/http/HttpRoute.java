package io.sarraf.web.http;

import io.javalin.http.Handler;
import io.javalin.http.HandlerType;

/** One line of the route table. */
public record HttpRoute(HandlerType method, String path, Access access, Handler handler) {
    /** The credential that a route takes. */
    public enum Access {
        NONE,
        SECRET_KEY,
        ADMIN_KEY
    }

    public static HttpRoute open(HandlerType method, String path, Handler handler) {
        return new HttpRoute(method, path, Access.NONE, handler);
    }
}

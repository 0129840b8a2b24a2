package io.sarraf.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.sarraf.platform.Json;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Converts every kind of failure to an error answer, by default in the native API's format. */
public final class ErrorResponses {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorResponses.class);

    private record Body(Detail error) {}

    private record Detail(
            String code, String message, @Nullable String param, boolean retryable, String requestId) {}

    private ErrorResponses() {}

    public static int status(Rejection rejection) {
        return switch (rejection.kind()) {
            case INVALID -> 400;
            case UNAUTHENTICATED -> 401;
            case DECLINED -> 402;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT, IN_PROGRESS -> 409;
            case TOO_LARGE -> 413;
            case RATE_LIMITED -> 429;
            case FAULT -> 500;
            case UNAVAILABLE -> 503;
        };
    }

    static Answer answer(Rejection rejection, String requestId) {
        return new Answer(
                status(rejection),
                Json.publish(new Body(new Detail(
                        rejection.code(),
                        rejection.getMessage(),
                        rejection.param(),
                        rejection.retryable(),
                        requestId))));
    }

    /**
     * Converts a failure to the rejection that the caller gets. An internal error is logged, and its details are not
     * sent.
     */
    public static Rejection toRejection(Context context, Exception failure) {
        if (failure instanceof Rejection rejection) {
            return rejection;
        }
        if (failure instanceof DatabaseFailure database && database.isTransient()) {
            LOG.warn("{} could not use the database: {}", Responses.requestId(context), database.getMessage());
            return Rejection.unavailable(
                    "The database is not answering. Repeat the request with the same Idempotency-Key.");
        }
        LOG.error("{} failed", Responses.requestId(context), failure);
        return new Rejection(
                Rejection.Kind.FAULT,
                "internal_error",
                "Sarraf failed. The operator's log has the details under this request id.");
    }

    static void send(Context context, Exception failure, ErrorFormat format) {
        Rejection rejection = toRejection(context, failure);
        if (rejection.retryable()) {
            context.header("Retry-After", "1");
        } else if (rejection.kind() == Rejection.Kind.UNAUTHENTICATED) {
            context.header("WWW-Authenticate", "Bearer");
        }
        Responses.json(context, format.answer(rejection, Responses.requestId(context)));
    }

    static void noRoute(Context context, HttpResponseException failure) {
        String requestId = Responses.requestId(context);
        if (failure.getStatus() == 405) {
            send(
                    context,
                    405,
                    new Detail(
                            "method_not_allowed",
                            "This path does not take that method. See /docs.",
                            null,
                            false,
                            requestId));
        } else {
            send(context, 404, new Detail("not_found", "There is no such route. See /docs.", null, false, requestId));
        }
    }

    /** Answers a request that Jetty refuses before routing, such as one with a broken URL or oversized headers. */
    static boolean malformedHttp(Request request, Response response, Callback callback) {
        String requestId = Responses.newRequestId();
        response.getHeaders().put("Content-Type", "application/json").put(Responses.REQUEST_ID, requestId);
        var detail = new Detail(
                "malformed_request", "The request's URL or headers are malformed or too long.", null, false, requestId);
        response.write(true, UTF_8.encode(Json.publish(new Body(detail))), callback);
        return true;
    }

    private static void send(Context context, int status, Detail detail) {
        Responses.json(context, new Answer(status, Json.publish(new Body(detail))));
    }
}

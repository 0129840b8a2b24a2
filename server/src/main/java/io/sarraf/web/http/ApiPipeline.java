package io.sarraf.web.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.ActivityLog;
import io.sarraf.backoffice.team.Actor;
import io.sarraf.backoffice.team.Role;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Permission;
import io.sarraf.merchant.RateLimits;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds API routes. Each passes the same checks: key, permission, rate limit, body and idempotency. */
public final class ApiPipeline {
    public static final String IDEMPOTENCY_HEADER = "Idempotency-Key";

    private static final String BEARER = "Bearer ";
    private static final int OTHER_CALLERS_PER_SECOND = 500;

    private final ApiKeys keys;
    private final Merchants merchants;
    private final IdempotentRequests idempotentRequests;
    private final RateLimiter limiter;
    private final ActivityLog activity;
    private final @Nullable Dialect dialect;

    /**
     * How a compatible API's checks differ from the native API's. All compatible APIs ignore unknown fields, as their
     * originals do.
     *
     * @param credentials finds a request's secret key; null to read it from the bearer header
     * @param limits applies the API's rate limits to a request; null to use the merchant's own limits
     */
    public record Dialect(
            ErrorFormat errors,
            @Nullable Function<Context, ApiKey> credentials,
            @Nullable BiConsumer<Context, Tenant> limits) {}

    @FunctionalInterface
    public interface Handler {
        ApiAction read(ApiRequest request);
    }

    /** A handler whose request body is a file. The file itself identifies a repeat, so no idempotency key is needed. */
    @FunctionalInterface
    public interface FileHandler extends Handler {}

    /**
     * A caller that an API has authenticated in its own way.
     *
     * @param name separates this caller's idempotency keys and rate limit from those of others; null for a browser,
     *     which is limited by its address
     */
    public record Caller(Tenant tenant, @Nullable String name, Handler handler) {}

    public ApiPipeline(
            ApiKeys keys,
            Merchants merchants,
            IdempotentRequests idempotentRequests,
            RateLimiter limiter,
            ActivityLog activity) {
        this(keys, merchants, idempotentRequests, limiter, activity, null);
    }

    private ApiPipeline(
            ApiKeys keys,
            Merchants merchants,
            IdempotentRequests idempotentRequests,
            RateLimiter limiter,
            ActivityLog activity,
            @Nullable Dialect dialect) {
        this.activity = activity;
        this.keys = keys;
        this.merchants = merchants;
        this.idempotentRequests = idempotentRequests;
        this.limiter = limiter;
        this.dialect = dialect;
    }

    /** Returns a pipeline for a compatible API. */
    public ApiPipeline withDialect(Dialect dialect) {
        return new ApiPipeline(keys, merchants, idempotentRequests, limiter, activity, dialect);
    }

    public ApiPipeline withDialect(ErrorFormat errors) {
        return withDialect(new Dialect(errors, null, null));
    }

    public HttpRoute get(String path, Handler handler) {
        return route(HandlerType.GET, path, Permission.READ, handler);
    }

    public HttpRoute post(String path, Permission permission, Handler handler) {
        return route(HandlerType.POST, path, permission, handler);
    }

    /** Builds a POST route whose required permission depends on the request body. */
    public HttpRoute post(String path, Function<Fields, Permission> permissionFor, Handler handler) {
        return route(
                HandlerType.POST,
                path,
                HttpRoute.Access.SECRET_KEY,
                context -> serve(
                        context, secretKey(context), permissionFor.apply(new Fields(JsonBody.read(context))), handler));
    }

    public HttpRoute route(HandlerType method, String path, Permission permission, Handler handler) {
        return route(
                        method,
                        path,
                        HttpRoute.Access.SECRET_KEY,
                        context -> serve(context, secretKey(context), permission, handler))
                .withApiHandler(handler);
    }

    /**
     * Builds a POST route that a merchant's page may call from any origin with the publishable key. The merchant's
     * server may call it with the secret key.
     */
    public List<HttpRoute> postFromBrowsers(String path, Permission permission, Handler handler) {
        return List.of(
                route(HandlerType.POST, path, HttpRoute.Access.PUBLISHABLE_KEY, context -> {
                    context.header("Access-Control-Allow-Origin", "*");
                    serve(
                            context,
                            authenticate(bearer(context), ApiKey.Kind.PUBLISHABLE, ApiKey.Kind.SECRET),
                            permission,
                            handler);
                }),
                preflight(path, "Authorization"));
    }

    /** Lets a page on any origin call a path with this credential header. */
    public static HttpRoute preflight(String path, String header) {
        return new HttpRoute(
                HandlerType.OPTIONS,
                path,
                HttpRoute.Access.PAGE,
                context -> context.status(204)
                        .header("Access-Control-Allow-Origin", "*")
                        .header("Access-Control-Allow-Headers", header + ", Content-Type, Idempotency-Key")
                        .header("Access-Control-Max-Age", "86400"));
    }

    public HttpRoute admin(HandlerType method, String path, Handler handler) {
        return adminRaw(method, path, (context, key) -> {
                    var actor = new Actor("admin key …" + key.last4(), Role.OWNER, limiter.addressOf(context));
                    Supplier<Answer> answer = () ->
                            answer(context, new Caller(key.tenant(), EnumNames.of(key.kind()), handler), null, actor);
                    String merchantId = path.startsWith("/admin/v1/merchants/{id}")
                            ? context.pathParam("id")
                            : key.tenant().merchantId();
                    Responses.json(
                            context,
                            method.equals(HandlerType.GET)
                                    ? answer.get()
                                    : activity.record(
                                            Text.cut(Input.requireStorable(merchantId, "id"), 64),
                                            actor,
                                            method.name() + " " + path,
                                            context.path(),
                                            answer));
                })
                .withApiHandler(handler);
    }

    /** An admin route whose answer is not JSON. */
    public HttpRoute adminRaw(HandlerType method, String path, BiConsumer<Context, ApiKey> handler) {
        return route(
                method,
                path,
                HttpRoute.Access.ADMIN_KEY,
                context -> handler.accept(context, authenticate(bearer(context), ApiKey.Kind.ADMIN)));
    }

    /** Builds a route that authenticates its callers with the given function. */
    public HttpRoute forCaller(HandlerType method, String path, Function<Context, Caller> identify) {
        return route(method, path, HttpRoute.Access.COMPATIBLE, context -> {
            Caller caller = identify.apply(context);
            if (caller.name() == null) {
                limiter.admitByAddress(context);
            } else {
                limiter.admit(context, caller.tenant() + " " + caller.name(), OTHER_CALLERS_PER_SECOND);
            }
            Responses.json(context, answer(context, caller, null, null));
        });
    }

    /**
     * Returns the idempotency key from the header. A compatible API that finds the key elsewhere puts it in the context
     * under the header's name, and that is the fallback.
     */
    public static @Nullable String idempotencyKey(Context context) {
        return Optional.ofNullable(context.header(IDEMPOTENCY_HEADER))
                .orElseGet(() -> context.attribute(IDEMPOTENCY_HEADER));
    }

    public static @Nullable String bearer(Context context) {
        String header = context.header("Authorization");
        return header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? null
                : header.substring(BEARER.length());
    }

    public ApiKey authenticate(@Nullable String given, ApiKey.Kind... wanted) {
        if (given == null) {
            throw new Rejection(
                    Rejection.Kind.UNAUTHENTICATED,
                    "missing_api_key",
                    "Send your key as \"Authorization: Bearer KEY\".");
        }
        ApiKey key = keys.authenticate(new Secret(given.strip()))
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.UNAUTHENTICATED, "invalid_api_key", "This key is unknown, revoked or expired."));
        if (!List.of(wanted).contains(key.kind())) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "wrong_key_kind",
                    "This route takes the " + EnumNames.of(wanted[0]) + " key, not the " + EnumNames.of(key.kind())
                            + " key.");
        }
        return key;
    }

    /** A route that is not a JSON request and answer. */
    public HttpRoute raw(HandlerType method, String path, io.javalin.http.Handler handler) {
        return route(method, path, HttpRoute.Access.COMPATIBLE, handler);
    }

    private HttpRoute route(HandlerType method, String path, HttpRoute.Access access, io.javalin.http.Handler handler) {
        return dialect == null
                ? new HttpRoute(method, path, access, handler)
                : new HttpRoute(method, path, HttpRoute.Access.COMPATIBLE, handler, dialect.errors(), null, false);
    }

    private ApiKey secretKey(Context context) {
        return dialect == null || dialect.credentials() == null
                ? authenticate(bearer(context), ApiKey.Kind.SECRET)
                : dialect.credentials().apply(context);
    }

    private void serve(Context context, ApiKey key, Permission permission, Handler handler) {
        if (!key.allows(permission)) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "permission_denied",
                    "This key is restricted, and lacks the permission \"" + EnumNames.of(permission) + "\".");
        }
        Merchant merchant = merchants.cached(key.tenant().merchantId());
        if (key.kind() == ApiKey.Kind.PUBLISHABLE) {
            // Anyone can read this key from a page, so its use must not count against the merchant's rate limit.
            limiter.admitByAddress(context);
        } else if (dialect != null && dialect.limits() != null) {
            dialect.limits().accept(context, key.tenant());
        } else {
            boolean read = permission == Permission.READ;
            RateLimits limits = merchant.rateLimits();
            limiter.admit(
                    context,
                    key.tenant() + (read ? " reads" : " writes"),
                    read ? limits.readsPerSecond() : limits.writesPerSecond());
        }
        Answer answer = answer(context, new Caller(key.tenant(), EnumNames.of(key.kind()), handler), merchant, null);
        Responses.json(context, key.allows(Permission.PAYMENTS) ? answer : PayerCredentialFilter.removeFrom(answer));
    }

    private Answer answer(Context context, Caller caller, @Nullable Merchant merchant, @Nullable Actor actor) {
        boolean file = caller.handler() instanceof FileHandler;
        ObjectNode body = file || context.method().equals(HandlerType.GET) ? JsonBody.empty() : JsonBody.read(context);
        var request = new ApiRequest(
                context,
                caller.tenant(),
                merchant,
                actor,
                new ApiRequest.Parts(
                        context.pathParamMap(), context.queryString(), body, file ? Upload.bodyOf(context) : null));
        Supplier<ApiAction> read = () -> {
            ApiAction action = caller.handler().read(request);
            if (dialect == null) {
                request.rejectUnknown();
            }
            return action;
        };
        String key = context.method().equals(HandlerType.POST) && !file ? idempotencyKey(context) : null;
        if (key == null || caller.name() == null) {
            return read.get().run();
        }
        String target = context.queryString() == null ? context.path() : context.path() + "?" + context.queryString();
        var requestKey =
                new IdempotentRequests.Key(caller.name(), key, CanonicalRequest.of(context.method(), target, body));
        return dialect == null
                ? idempotentRequests.runOnce(request, requestKey, read)
                : idempotentRequests.runOnceOrWait(request, requestKey, read);
    }
}

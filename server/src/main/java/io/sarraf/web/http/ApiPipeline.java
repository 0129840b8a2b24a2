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

/** Makes API routes. Every one of them passes the same checks: key, permission, rate limit, body, idempotency. */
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
     * How a compatible API differs at the gate. Unknown fields are ignored in all of them, as in the originals.
     *
     * @param credentials finds a request's secret key; null for a bearer
     * @param limits counts a request; null for the merchant's own limits
     */
    public record Dialect(
            ErrorFormat errors,
            @Nullable Function<Context, ApiKey> credentials,
            @Nullable BiConsumer<Context, Tenant> limits) {}

    @FunctionalInterface
    public interface Handler {
        ApiAction read(ApiRequest request);
    }

    /** One whose body is a file. A repeat is known by the file itself, so an idempotency key is not needed. */
    @FunctionalInterface
    public interface FileHandler extends Handler {}

    /**
     * Someone whom a door has authenticated by its own means.
     *
     * @param name keeps their idempotency keys and rate limit apart; null for a browser, which is limited by its address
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

    /** The gate of a compatible API. */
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

    /** A POST whose body says what it does, and so which permission it needs. */
    public HttpRoute post(String path, Function<Fields, Permission> needs, Handler handler) {
        return route(
                HandlerType.POST,
                path,
                HttpRoute.Access.SECRET_KEY,
                context ->
                        serve(context, secretKey(context), needs.apply(new Fields(JsonBody.read(context))), handler));
    }

    public HttpRoute route(HandlerType method, String path, Permission permission, Handler handler) {
        return route(
                        method,
                        path,
                        HttpRoute.Access.SECRET_KEY,
                        context -> serve(context, secretKey(context), permission, handler))
                .withApiHandler(handler);
    }

    /** A POST that a merchant's page may make with the publishable key, from any origin, as may its server. */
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
                    String about = path.startsWith("/admin/v1/merchants/{id}")
                            ? context.pathParam("id")
                            : key.tenant().merchantId();
                    Responses.json(
                            context,
                            method.equals(HandlerType.GET)
                                    ? answer.get()
                                    : activity.record(
                                            Text.cut(Input.requireStorable(about, "id"), 64),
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

    /** A route whose door knows who may call it. */
    public HttpRoute forCaller(HandlerType method, String path, Function<Context, Caller> identify) {
        return route(method, path, HttpRoute.Access.COMPATIBLE, context -> {
            Caller caller = identify.apply(context);
            if (caller.name() == null) {
                limiter.admitPayer(context);
            } else {
                limiter.admit(context, caller.tenant() + " " + caller.name(), OTHER_CALLERS_PER_SECOND);
            }
            Responses.json(context, answer(context, caller, null, null));
        });
    }

    /** The header, unless a door has found the key elsewhere and put it in the context under the same name. */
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
            // Anyone can read this key off a page, so its use must not count against the merchant.
            limiter.admitPayer(context);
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

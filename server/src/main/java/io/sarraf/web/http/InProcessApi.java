package io.sarraf.web.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Actor;
import io.sarraf.backoffice.team.Role;
import io.sarraf.merchant.Merchant;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls the API's own handlers from inside the process, for the dashboard, which has already authenticated its user.
 * The dashboard therefore needs no business rules of its own.
 */
public final class InProcessApi {
    private final IdempotentRequests idempotentRequests;
    private final List<HttpRoute> routes;

    /**
     * @param target a path, with any query
     * @param idempotencyKey null for a read
     */
    public record Call(
            HandlerType method,
            String target,
            ObjectNode body,
            @Nullable Upload upload,
            @Nullable String idempotencyKey) {}

    public InProcessApi(IdempotentRequests idempotentRequests, List<HttpRoute> routes) {
        this.idempotentRequests = idempotentRequests;
        this.routes =
                routes.stream().filter(route -> route.apiHandler() != null).toList();
    }

    /** @param merchant null for the operator's routes */
    public JsonNode call(Context context, Actor actor, @Nullable Merchant merchant, Mode mode, Call call) {
        String[] target = call.target().split("\\?", 2);
        for (HttpRoute route : routes) {
            Map<String, String> path = route.method().equals(call.method()) ? match(route.path(), target[0]) : null;
            if (path != null) {
                boolean forMerchant = route.access() == HttpRoute.Access.SECRET_KEY;
                var request = new ApiRequest(
                        context,
                        forMerchant ? requireNonNull(merchant).in(mode) : Tenant.OPERATOR,
                        forMerchant ? merchant : null,
                        actor,
                        new ApiRequest.Parts(path, target.length > 1 ? target[1] : null, call.body(), call.upload()));
                Supplier<ApiAction> read =
                        () -> requireNonNull(route.apiHandler()).read(request);
                String key = call.upload() == null ? call.idempotencyKey() : null;
                // A second click waits for the first, and gets its answer.
                Answer answer = key == null
                        ? read.get().run()
                        : idempotentRequests.runOnceOrWait(
                                request,
                                new IdempotentRequests.Key(
                                        "dashboard",
                                        key,
                                        CanonicalRequest.of(call.method(), call.target(), call.body())),
                                read);
                return Json.load(
                        (actor.role().covers(Role.MANAGER) ? answer : PayerCredentialFilter.removeFrom(answer)).body(),
                        JsonNode.class);
            }
        }
        throw Rejection.notFound("page");
    }

    private static @Nullable Map<String, String> match(String template, String path) {
        String[] wanted = template.split("/", -1);
        String[] given = path.split("/", -1);
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < wanted.length && wanted.length == given.length; i++) {
            if (wanted[i].startsWith("{")) {
                values.put(wanted[i].substring(1, wanted[i].length() - 1), given[i]);
            } else if (!wanted[i].equals(given[i])) {
                return null;
            }
        }
        return wanted.length == given.length ? values : null;
    }
}

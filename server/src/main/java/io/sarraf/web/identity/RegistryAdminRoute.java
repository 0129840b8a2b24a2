package io.sarraf.web.identity;

import io.javalin.http.HandlerType;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import java.util.function.BiFunction;

/**
 * One action of the registry's administrator. The dashboard calls it in process, and a compatible API may serve it
 * under its own path and key.
 *
 * @param path relative to the path under which the registry is served
 */
public record RegistryAdminRoute(HandlerType method, String path, ApiPipeline.Handler handler) {
    /** Where the dashboard finds these routes. No HTTP request reaches this path. */
    public static final String IN_PROCESS = "/admin/registry";

    /** The administrator names the mode with {@code mode}, in the body or the query. The default is test mode. */
    static RegistryAdminRoute of(HandlerType method, String path, BiFunction<ApiRequest, Mode, ApiAction> handler) {
        return new RegistryAdminRoute(
                method,
                path,
                request -> handler.apply(
                        request,
                        request.body()
                                .choice("mode", Mode.class)
                                .or(request.query().choice("mode", Mode.class).or(Mode.TEST))));
    }
}

package io.sarraf.web.compat.openwave;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.merchant.ApiKey;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import io.sarraf.web.identity.RegistryAdminRoute;
import java.util.Optional;
import java.util.function.BiFunction;

/** Builds the routes that banks, other gateways, the registry's administrator and the public call. */
final class RegistryPipeline {
    private static final String BANK_KEY = "X-OpenWave-Bank-Key";
    private static final String ADMIN_KEY = "X-OpenWave-Registry-Key";

    private final ApiPipeline api;
    private final Participants participants;

    RegistryPipeline(ApiPipeline api, Participants participants) {
        this.api = api;
        this.participants = participants;
    }

    HttpRoute bank(HandlerType method, String path, BiFunction<ApiRequest, Participant, ApiAction> handler) {
        return bank(method, path, false, handler);
    }

    /** @param evenInactive whether an inactive bank may call the route, as it must to report on transfers in flight */
    HttpRoute bank(
            HandlerType method,
            String path,
            boolean evenInactive,
            BiFunction<ApiRequest, Participant, ApiAction> handler) {
        return api.forCaller(method, path, context -> {
            Participant bank = participant(context, evenInactive).orElseThrow(RegistryPipeline::badKey);
            if (bank.role() != Participant.Role.BANK) {
                throw new Rejection(Rejection.Kind.FORBIDDEN, "forbidden", "This route is for banks.");
            }
            return new ApiPipeline.Caller(
                    Tenant.operator(bank.mode()), "bank " + bank.handle(), request -> handler.apply(request, bank));
        });
    }

    HttpRoute admin(RegistryAdminRoute route) {
        return api.forCaller(route.method(), OpenWave.REGISTRY + route.path(), context -> {
            api.authenticate(
                    Optional.ofNullable(context.header(ADMIN_KEY)).orElse(ApiPipeline.bearer(context)),
                    ApiKey.Kind.ADMIN);
            return new ApiPipeline.Caller(Tenant.OPERATOR, "admin", route.handler());
        });
    }

    /**
     * Builds a public route. The handler's boolean is true if the caller is a bank or a gateway. It is false for a
     * merchant, but the merchant's key selects the mode.
     */
    HttpRoute publicRoute(String path, BiFunction<ApiRequest, Boolean, ApiAction> handler) {
        return api.forCaller(
                HandlerType.GET,
                path,
                context -> participant(context, false)
                        .map(known -> new ApiPipeline.Caller(
                                Tenant.operator(known.mode()),
                                "bank " + known.handle(),
                                request -> handler.apply(request, true)))
                        .orElseGet(() -> new ApiPipeline.Caller(
                                Tenant.operator(modeOf(context)), null, request -> handler.apply(request, false))));
    }

    private Mode modeOf(Context context) {
        String key = ApiPipeline.bearer(context);
        if (key != null && key.startsWith("sk_")) {
            return api.authenticate(key, ApiKey.Kind.SECRET).tenant().mode();
        }
        return new Query(context.queryString())
                .choice("mode", Mode.class)
                .value()
                .orElseGet(participants::publicMode);
    }

    private Optional<Participant> participant(Context context, boolean evenInactive) {
        return Optional.ofNullable(context.header(BANK_KEY))
                .map(key -> participants
                        .authenticate(new Secret(key.strip()))
                        .filter(found -> evenInactive || found.profile().active())
                        .orElseThrow(RegistryPipeline::badKey));
    }

    private static Rejection badKey() {
        return new Rejection(
                Rejection.Kind.UNAUTHENTICATED,
                "invalid_bank_key",
                "Send an active participant's key as " + BANK_KEY + ".");
    }
}

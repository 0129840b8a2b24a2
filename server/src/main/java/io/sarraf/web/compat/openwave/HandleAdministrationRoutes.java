package io.sarraf.web.compat.openwave;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.HandleAdministration;
import io.sarraf.identity.Identity;
import io.sarraf.identity.Participant;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The administrator's powers over handles. The guide grants them and names no routes, so these are our own. */
final class HandleAdministrationRoutes {
    private static final String ONE = OpenWave.REGISTRY + "/admin/identities/{handle}";

    private final OpenWave.Registry registry;
    private final HandleAdministration administration;

    private record HandleDetail(
            @JsonUnwrapped IdentityViews.Profile profile,
            boolean held,
            boolean hidden,
            List<IdentityViews.Link> accounts) {
        static Answer of(Identity identity) {
            return Answer.ok(new HandleDetail(
                    IdentityViews.profile(identity),
                    identity.held(),
                    identity.hidden(),
                    IdentityViews.links(identity)));
        }
    }

    HandleAdministrationRoutes(OpenWave.Registry registry) {
        this.registry = registry;
        this.administration = registry.administration();
    }

    List<HttpRoute> routes(RegistryPipeline pipeline) {
        return List.of(
                pipeline.admin(
                        HandlerType.GET,
                        ONE,
                        (request, mode) ->
                                () -> HandleDetail.of(administration.get(mode, IdentityViews.handle(request)))),
                pipeline.admin(HandlerType.POST, ONE + "/hold", (request, mode) -> hold(request, mode, true)),
                pipeline.admin(HandlerType.POST, ONE + "/release", (request, mode) -> hold(request, mode, false)),
                pipeline.admin(HandlerType.POST, ONE + "/recover", (request, mode) -> relink(request, mode, null)),
                pipeline.admin(
                        HandlerType.POST,
                        ONE + "/reassign",
                        (request, mode) -> relink(
                                request,
                                mode,
                                request.body().name("customer_display_name").required())),
                pipeline.admin(HandlerType.GET, OpenWave.REGISTRY + "/admin/audit", this::audit));
    }

    private ApiAction hold(ApiRequest request, Mode mode, boolean held) {
        String reason = request.body().name("reason").required();
        return () -> HandleDetail.of(administration.hold(mode, IdentityViews.handle(request), held, reason));
    }

    /** @param newHolder null if it is the same customer */
    private ApiAction relink(ApiRequest request, Mode mode, @Nullable String newHolder) {
        String handle = IdentityViews.handle(request);
        String reason = request.body().name("reason").required();
        Participant bank = registry.participants()
                .bank(mode, request.body().text("bank_handle", 100).required());
        AccountLinking.VerifiedAccount account = IdentityViews.account(request.body(), mode);
        return () -> HandleDetail.of(
                newHolder == null
                        ? administration.recover(handle, bank, account, reason)
                        : administration.reassign(handle, newHolder, bank, account, reason));
    }

    private ApiAction audit(ApiRequest request, Mode mode) {
        String handle = request.query().text("handle").orNull();
        return request.paged(page -> registry.audit().list(mode, handle, page));
    }
}

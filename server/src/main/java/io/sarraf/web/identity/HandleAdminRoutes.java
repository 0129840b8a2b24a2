package io.sarraf.web.identity;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.HandleAdministration;
import io.sarraf.identity.Identity;
import io.sarraf.identity.IdentityAudit;
import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The routes with which the administrator manages handles. OpenWave's guide describes these actions but names no
 * routes, so the routes are our own design.
 */
public final class HandleAdminRoutes {
    private static final String ONE = "/admin/identities/{handle}";

    private final Participants participants;
    private final IdentityAudit audit;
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

    public HandleAdminRoutes(Participants participants, IdentityAudit audit, HandleAdministration administration) {
        this.participants = participants;
        this.audit = audit;
        this.administration = administration;
    }

    public List<RegistryAdminRoute> routes() {
        return List.of(
                RegistryAdminRoute.of(
                        HandlerType.GET,
                        ONE,
                        (request, mode) ->
                                () -> HandleDetail.of(administration.get(mode, RegistryFields.handle(request)))),
                RegistryAdminRoute.of(HandlerType.POST, ONE + "/hold", (request, mode) -> hold(request, mode, true)),
                RegistryAdminRoute.of(
                        HandlerType.POST, ONE + "/release", (request, mode) -> hold(request, mode, false)),
                RegistryAdminRoute.of(
                        HandlerType.POST, ONE + "/recover", (request, mode) -> relink(request, mode, null)),
                RegistryAdminRoute.of(
                        HandlerType.POST,
                        ONE + "/reassign",
                        (request, mode) -> relink(
                                request,
                                mode,
                                request.body().name("customer_display_name").required())),
                RegistryAdminRoute.of(HandlerType.GET, "/admin/audit", this::audit));
    }

    private ApiAction hold(ApiRequest request, Mode mode, boolean held) {
        String reason = request.body().name("reason").required();
        return () -> HandleDetail.of(administration.hold(mode, RegistryFields.handle(request), held, reason));
    }

    /** @param newHolder null if it is the same customer */
    private ApiAction relink(ApiRequest request, Mode mode, @Nullable String newHolder) {
        String handle = RegistryFields.handle(request);
        String reason = request.body().name("reason").required();
        Participant bank =
                participants.bank(mode, request.body().text("bank_handle", 100).required());
        AccountLinking.VerifiedAccount account = RegistryFields.account(request.body(), mode);
        return () -> HandleDetail.of(
                newHolder == null
                        ? administration.recover(handle, bank, account, reason)
                        : administration.reassign(handle, newHolder, bank, account, reason));
    }

    private ApiAction audit(ApiRequest request, Mode mode) {
        String handle = request.query().text("handle").orNull();
        return request.paged(page -> audit.list(mode, handle, page));
    }
}

package io.sarraf.web.admin;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.ActivityLog;
import io.sarraf.backoffice.team.Invitations;
import io.sarraf.backoffice.team.Role;
import io.sarraf.backoffice.team.Teams;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Members, invitations and the activity log. The merchant {@code operator} is the operator's own team. */
public final class TeamRoutes {
    private static final String MEMBERS = "/admin/v1/merchants/{id}/members";
    private static final String INVITATIONS = "/admin/v1/merchants/{id}/invitations";

    private final Teams teams;
    private final Invitations invitations;
    private final ActivityLog activity;
    private final Merchants merchants;

    public TeamRoutes(Teams teams, Invitations invitations, ActivityLog activity, Merchants merchants) {
        this.teams = teams;
        this.invitations = invitations;
        this.activity = activity;
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(
                        HandlerType.GET, MEMBERS, request -> () -> Answer.ok(Page.whole(teams.members(team(request))))),
                pipeline.admin(
                        HandlerType.PATCH,
                        MEMBERS + "/{user_id}",
                        request -> change(
                                request,
                                request.body().choice("role", Role.class).required())),
                pipeline.admin(HandlerType.DELETE, MEMBERS + "/{user_id}", request -> change(request, null)),
                pipeline.admin(HandlerType.POST, INVITATIONS, this::invite),
                pipeline.admin(
                        HandlerType.GET,
                        INVITATIONS,
                        request -> () -> Answer.ok(Page.whole(invitations.list(team(request))))),
                pipeline.admin(
                        HandlerType.DELETE,
                        INVITATIONS + "/{invitation_id}",
                        request -> () -> Answer.ok(invitations.withdraw(team(request), request.path("invitation_id")))),
                pipeline.admin(HandlerType.POST, "/admin/v1/password-resets", request -> {
                    String email = request.body().email("email").required();
                    return () -> Answer.created(invitations.reset(email, request.actor()));
                }),
                pipeline.admin(HandlerType.GET, "/admin/v1/activity", request -> {
                    String merchantId = request.query().text("merchant_id").orNull();
                    return request.paged(page -> activity.list(merchantId, page));
                }));
    }

    private ApiAction invite(ApiRequest request) {
        String email = request.body().email("email").required();
        Role role = request.body().choice("role", Role.class).required();
        return () -> Answer.created(invitations.invite(team(request), email, role, request.actor()));
    }

    private ApiAction change(ApiRequest request, @Nullable Role role) {
        return () -> Answer.ok(teams.change(team(request), request.path("user_id"), role, request.actor()));
    }

    private String team(ApiRequest request) {
        return request.id().equals(Tenant.OPERATOR.merchantId())
                ? request.id()
                : merchants.get(request.id()).id();
    }
}

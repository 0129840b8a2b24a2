package io.sarraf.web.dashboard.common;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.stream.Stream;

/** A merchant's team, or the operator's, and what its members have done. */
public final class TeamPages {
    public static final List<DashboardPage> PAGES = List.of(
            new DashboardPage("/team", "Team", Role.ADMIN, TeamPages::team),
            new DashboardPage("/activity", "Activity", Role.ADMIN, TeamPages::activity));

    private TeamPages() {}

    private static FormField role(DashboardRequest request) {
        return FormField.choice(
                "role",
                "Role",
                Stream.of(Role.values())
                        .filter(request.actor().role()::covers)
                        .map(EnumNames::of)
                        .toArray(String[]::new));
    }

    private static Form.Action link(DashboardRequest request, String path) {
        return values -> new Form.Result.Reveal(Block.Facts.of(
                null, "Send them this link", request.post(path, values).code("url")));
    }

    private static PageContent team(DashboardRequest request) {
        String members = request.adminPath() + "/members";
        String invitations = request.adminPath() + "/invitations";
        FormField email = FormField.text("email", "Email").asRequired();
        return PageContent.of(
                "Team",
                Block.Actions.of(
                        Form.of("Invite someone", Role.ADMIN, link(request, invitations), email, role(request))
                                .withExplanation("You get a link that works once, for a week."),
                        request.merchant() != null
                                ? null
                                : Form.of(
                                                "Reset a password",
                                                Role.OWNER,
                                                link(request, "/admin/v1/password-resets"),
                                                email)
                                        .withExplanation(
                                                "For any user. The link also switches their authenticator app off, so be sure who is asking.")),
                DashboardRequest.table(
                        "Members",
                        request.get(members).items("data"),
                        member -> {
                            Role needed = member.is("role", "owner") ? Role.OWNER : Role.ADMIN;
                            return Table.Row.of(
                                    member.text("email"),
                                    member.label("role"),
                                    member.flag("has_totp") ? "On" : "Off",
                                    Form.of(
                                                    "Change role",
                                                    needed,
                                                    request.sendAction(HandlerType.PATCH, members + "/" + member.id()),
                                                    role(request).withValue(member.text("role")))
                                            .forRow(member.text("email")),
                                    Form.of(
                                                    "Remove",
                                                    needed,
                                                    request.sendAction(HandlerType.DELETE, members + "/" + member.id()))
                                            .forRow(member.text("email"))
                                            .withExplanation(
                                                    "They lose access at once. Rotate any key that they have seen."));
                        },
                        "Email",
                        "Role",
                        "Authenticator app"),
                DashboardRequest.table(
                        "Invitations",
                        request.get(invitations).items("data"),
                        invitation -> Table.Row.of(
                                invitation.text("email"),
                                invitation.has("role") ? invitation.label("role") : "Password reset",
                                invitation.time("expires_at"),
                                Form.of(
                                                "Withdraw",
                                                Role.ADMIN,
                                                request.sendAction(
                                                        HandlerType.DELETE, invitations + "/" + invitation.id()))
                                        .forRow(invitation.id())),
                        "Email",
                        "Role",
                        "Ends (UTC)"));
    }

    private static PageContent activity(DashboardRequest request) {
        return PageContent.of(
                "Activity",
                request.table(
                        "Log",
                        "/admin/v1/activity" + (request.merchant() == null ? "" : "?merchant_id=" + request.team()),
                        entry -> {
                            String target = entry.text("target");
                            return Table.Row.of(
                                    entry.time("created_at"),
                                    entry.text("actor"),
                                    entry.text("action"),
                                    target.startsWith(DashboardRequest.ROOT + "/")
                                            ? Cell.link(
                                                    target.replaceFirst("^" + DashboardRequest.ROOT + "/([^/]+/)?", ""),
                                                    target)
                                            : Cell.code(target),
                                    Cell.status(entry.has("result") ? entry.text("result") : "unknown"),
                                    entry.text("address"));
                        },
                        "When (UTC)",
                        "Who",
                        "Did",
                        "Where",
                        "Result",
                        "From"));
    }
}

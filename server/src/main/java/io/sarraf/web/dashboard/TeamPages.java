package io.sarraf.web.dashboard;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.stream.Stream;

/** A merchant's team, or the operator's, and what its members have done. */
final class TeamPages {
    static final List<Section> SECTIONS = List.of(
            new Section("/team", "Team", Role.ADMIN, TeamPages::team),
            new Section("/activity", "Activity", Role.ADMIN, TeamPages::activity));

    private TeamPages() {}

    private static Question role(Visit visit) {
        return Question.choice(
                "role",
                "Role",
                Stream.of(Role.values())
                        .filter(visit.actor().role()::covers)
                        .map(EnumNames::of)
                        .toArray(String[]::new));
    }

    private static Prompt.Deed link(Visit visit, String path) {
        return answers -> new Prompt.Next.Reveal(Block.Facts.of(
                null, "Send them this link", visit.post(path, answers).code("url")));
    }

    private static Content team(Visit visit) {
        String members = visit.adminPath() + "/members";
        String invitations = visit.adminPath() + "/invitations";
        Question email = Question.text("email", "Email").needed();
        return Content.of(
                "Team",
                Block.Actions.of(
                        Prompt.of("Invite someone", Role.ADMIN, link(visit, invitations), email, role(visit))
                                .saying("You get a link that works once, for a week."),
                        visit.merchant() != null
                                ? null
                                : Prompt.of(
                                                "Reset a password",
                                                Role.OWNER,
                                                link(visit, "/admin/v1/password-resets"),
                                                email)
                                        .saying(
                                                "For any user. The link also switches their authenticator app off, so be sure who is asking.")),
                Visit.table(
                        "Members",
                        visit.get(members).items("data"),
                        member -> {
                            Role needed = member.is("role", "owner") ? Role.OWNER : Role.ADMIN;
                            return Table.Line.of(
                                    member.text("email"),
                                    member.words("role"),
                                    member.flag("has_totp") ? "On" : "Off",
                                    Prompt.of(
                                                    "Change role",
                                                    needed,
                                                    visit.sending(HandlerType.PATCH, members + "/" + member.id()),
                                                    role(visit).is(member.text("role")))
                                            .about(member.text("email")),
                                    Prompt.of(
                                                    "Remove",
                                                    needed,
                                                    visit.sending(HandlerType.DELETE, members + "/" + member.id()))
                                            .about(member.text("email"))
                                            .saying("They lose access at once. Rotate any key that they have seen."));
                        },
                        "Email",
                        "Role",
                        "Authenticator app"),
                Visit.table(
                        "Invitations",
                        visit.get(invitations).items("data"),
                        invitation -> Table.Line.of(
                                invitation.text("email"),
                                invitation.has("role") ? invitation.words("role") : "Password reset",
                                invitation.time("expires_at"),
                                Prompt.of(
                                                "Withdraw",
                                                Role.ADMIN,
                                                visit.sending(HandlerType.DELETE, invitations + "/" + invitation.id()))
                                        .about(invitation.id())),
                        "Email",
                        "Role",
                        "Ends (UTC)"));
    }

    private static Content activity(Visit visit) {
        return Content.of(
                "Activity",
                visit.table(
                        "Log",
                        "/admin/v1/activity" + (visit.merchant() == null ? "" : "?merchant_id=" + visit.team()),
                        entry -> {
                            String target = entry.text("target");
                            return Table.Line.of(
                                    entry.time("created_at"),
                                    entry.text("actor"),
                                    entry.text("action"),
                                    target.startsWith(Visit.ROOT + "/")
                                            ? Cell.link(
                                                    target.replaceFirst("^" + Visit.ROOT + "/([^/]+/)?", ""), target)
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

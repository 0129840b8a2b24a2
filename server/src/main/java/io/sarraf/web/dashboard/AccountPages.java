package io.sarraf.web.dashboard;

import static io.sarraf.web.dashboard.view.FormField.Kind.CODE;
import static io.sarraf.web.dashboard.view.FormField.Kind.EMAIL;
import static io.sarraf.web.dashboard.view.FormField.Kind.NEW_PASSWORD;
import static io.sarraf.web.dashboard.view.FormField.Kind.PASSWORD;

import io.javalin.http.Context;
import io.sarraf.backoffice.team.Invitations;
import io.sarraf.backoffice.team.Role;
import io.sarraf.backoffice.team.SignIns;
import io.sarraf.backoffice.team.Users;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.request.PageHandler;
import io.sarraf.web.dashboard.request.SessionCookies;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageRenderer;
import io.sarraf.web.page.QrImage;
import java.util.List;
import java.util.stream.Stream;

/** The pages for signing in, joining through an invitation link, and managing the user's own account. */
record AccountPages(PageHandler handler, SessionCookies sessions, TeamServices teamServices, Merchants merchants) {
    static final String SIGN_IN = DashboardRequest.ROOT + "/sign-in";

    private static final String ACCOUNT = DashboardRequest.ROOT + "/account";
    private static final FormField CURRENT =
            FormField.of(PASSWORD, "current", "Password").asRequired();
    private static final FormField NEW =
            FormField.of(NEW_PASSWORD, "password", "New password").asRequired().hint("At least 12 characters.");
    private static final FormField APP_CODE = FormField.of(CODE, "code", "Code from your app");

    List<HttpRoute> routes() {
        return Stream.of(
                        handler.routes(
                                DashboardRequest.ROOT,
                                context -> PageRenderer.redirect(
                                        context,
                                        sessions.user(context)
                                                .map(user -> teamLinks(user).stream()
                                                        .findFirst()
                                                        .map(Cell::href)
                                                        .orElse(ACCOUNT))
                                                .orElse(SIGN_IN))),
                        handler.routes(
                                SIGN_IN,
                                context -> handler.handle(
                                        context, handler.anonymousViewer(context), () -> signIn(context))),
                        handler.routes(
                                Invitations.PAGES + "/{token}",
                                context ->
                                        handler.handle(context, handler.anonymousViewer(context), () -> join(context))),
                        handler.routes(
                                ACCOUNT,
                                context -> sessions.user(context)
                                        .ifPresentOrElse(
                                                user -> handler.handle(
                                                        context,
                                                        new PageHandler.Viewer(
                                                                handler.actor(context, user.email(), Role.READ_ONLY),
                                                                Tenant.OPERATOR.merchantId(),
                                                                PageBranding.SARRAF,
                                                                null),
                                                        () -> account(context, user)),
                                                () -> PageRenderer.redirect(context, SIGN_IN))))
                .flatMap(List::stream)
                .toList();
    }

    private PageContent signIn(Context context) {
        String next = new Query(context.queryString())
                .text("next")
                .value()
                .filter(path -> path.matches(DashboardRequest.ROOT + "(/\\w[\\w.-]*)+"))
                .orElse(DashboardRequest.ROOT);
        return PageContent.of(
                "Sign in",
                Form.of(
                        "Sign in",
                        Role.READ_ONLY,
                        values -> startSession(
                                context,
                                teamServices.signIns().prove(proof(context, values.text("email"), values)),
                                "Sign in",
                                next),
                        FormField.of(EMAIL, "email", "Email").asRequired(),
                        CURRENT,
                        APP_CODE.hint("Only if you have set one up.")));
    }

    private PageContent join(Context context) {
        var token = new Secret(context.pathParam("token"));
        Invitations.Invitation invitation = teamServices.invitations().open(token);
        Role role = invitation.role();
        boolean known =
                role != null && teamServices.users().find(invitation.email()).isPresent();
        String title = role == null ? "Set a new password" : "Join " + nameOf(invitation.merchantId());
        Form.Action accept = values -> startSession(
                context,
                teamServices
                        .invitations()
                        .accept(
                                token,
                                new Secret(values.text(known ? "current" : "password")),
                                values.text("code"),
                                handler.anonymousViewer(context).actor().address()),
                role == null ? "Reset password" : "Join",
                role == null ? DashboardRequest.ROOT : home(invitation.merchantId()));
        return PageContent.of(
                title,
                Block.Facts.of(
                        null, "Email", invitation.email(), "Role", role == null ? "" : Cell.label(EnumNames.of(role))),
                known
                        ? Form.of(
                                "Sign in and join",
                                Role.READ_ONLY,
                                accept,
                                CURRENT,
                                APP_CODE.hint("Only if you have set one up."))
                        : Form.of(role == null ? "Save" : "Join", Role.READ_ONLY, accept, NEW));
    }

    private PageContent account(Context context, Users.User user) {
        // The secret is derived from the session, so that it stays the same when the page is loaded again.
        Secret secret = teamServices.users().totpSecretFor(sessions.token(context));
        boolean settingUp = !user.hasTotp()
                && new Query(context.queryString()).text("set_up").value().isPresent();
        Form password = Form.of(
                        "Change password",
                        Role.READ_ONLY,
                        values -> {
                            teamServices
                                    .signIns()
                                    .changePassword(
                                            teamServices.signIns().prove(proof(context, user.email(), values)),
                                            new Secret(values.text("password")));
                            sessions.signIn(context, user);
                            return Form.Result.DONE;
                        },
                        user.hasTotp()
                                ? new FormField[] {CURRENT, APP_CODE.asRequired(), NEW}
                                : new FormField[] {CURRENT, NEW})
                .withExplanation("This signs you out everywhere else.");
        Form totp = Form.of(
                user.hasTotp() ? "Stop asking for a code" : "Start asking for a code",
                Role.READ_ONLY,
                values -> {
                    if (user.hasTotp()) {
                        teamServices.signIns().stopTotp(proof(context, user.email(), values));
                    } else {
                        teamServices.signIns().startTotp(proof(context, user.email(), values), secret);
                    }
                    return Form.Result.DONE;
                },
                CURRENT,
                APP_CODE.asRequired());
        if (settingUp) {
            return PageContent.of(
                    "Set up an authenticator app",
                    new Block.Picture(
                            QrImage.of("otpauth://totp/Sarraf:" + Urls.encode(user.email()) + "?issuer=Sarraf&secret="
                                    + secret.reveal()),
                            "A QR code for your authenticator app"),
                    Block.Facts.of(null, "Or type this key", Cell.code(secret.reveal())),
                    totp);
        }
        return PageContent.of(
                "Your account",
                Block.Facts.of(
                        null,
                        "Email",
                        user.email(),
                        "Authenticator app",
                        user.hasTotp() ? "On" : Cell.link("Set one up", ACCOUNT + "?set_up=1")),
                new Block.Links("Your teams", teamLinks(user), null),
                Block.Actions.of(password, user.hasTotp() ? totp : null),
                Form.of("Sign out", Role.READ_ONLY, values -> {
                    sessions.signOut(context);
                    return new Form.Result.Go(SIGN_IN);
                }));
    }

    private Form.Result startSession(Context context, Users.User user, String action, String next) {
        teamServices
                .teams()
                .rolesOf(user)
                .forEach((team, role) -> teamServices
                        .activity()
                        .record(team, handler.actor(context, user.email(), role), action, null, () -> true));
        sessions.signIn(context, user);
        return new Form.Result.Go(next);
    }

    private SignIns.Proof proof(Context context, String email, Form.Values values) {
        return new SignIns.Proof(
                email,
                new Secret(values.text("current")),
                values.text("code"),
                handler.anonymousViewer(context).actor().address());
    }

    private List<Cell> teamLinks(Users.User user) {
        return teamServices.teams().rolesOf(user).keySet().stream()
                .map(team -> Cell.link(nameOf(team), home(team)))
                .toList();
    }

    private String home(String team) {
        return DashboardRequest.home(
                team,
                Mode.of(team.equals(Tenant.OPERATOR.merchantId())
                        || !merchants.get(team).sandbox()));
    }

    private String nameOf(String team) {
        return team.equals(Tenant.OPERATOR.merchantId())
                ? "Operator"
                : merchants.get(team).name();
    }
}

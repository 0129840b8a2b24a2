package io.sarraf.web.dashboard;

import static io.sarraf.web.dashboard.view.Question.Kind.CODE;
import static io.sarraf.web.dashboard.view.Question.Kind.EMAIL;
import static io.sarraf.web.dashboard.view.Question.Kind.NEW_PASSWORD;
import static io.sarraf.web.dashboard.view.Question.Kind.PASSWORD;

import io.javalin.http.Context;
import io.sarraf.backoffice.team.Invitations;
import io.sarraf.backoffice.team.Role;
import io.sarraf.backoffice.team.SignIns;
import io.sarraf.backoffice.team.Users;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Secret;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import io.sarraf.web.page.Livery;
import io.sarraf.web.page.QrImage;
import java.util.List;
import java.util.stream.Stream;

/** Signing in, joining by a link, and one's own account. */
record AccountPages(Stage stage, Sessions sessions, People people, Merchants merchants) {
    static final String SIGN_IN = Visit.ROOT + "/sign-in";

    private static final String ACCOUNT = Visit.ROOT + "/account";
    private static final Question CURRENT =
            Question.of(PASSWORD, "current", "Password").needed();
    private static final Question NEW =
            Question.of(NEW_PASSWORD, "password", "New password").needed().hint("At least 12 characters.");
    private static final Question APP_CODE = Question.of(CODE, "code", "Code from your app");

    List<HttpRoute> routes() {
        return Stream.of(
                        stage.routes(
                                Visit.ROOT,
                                context -> Stage.redirect(
                                        context,
                                        sessions.user(context)
                                                .map(user -> places(user).stream()
                                                        .findFirst()
                                                        .map(Cell::href)
                                                        .orElse(ACCOUNT))
                                                .orElse(SIGN_IN))),
                        stage.routes(
                                SIGN_IN,
                                context -> stage.play(context, stage.stranger(context), () -> signIn(context))),
                        stage.routes(
                                Invitations.PAGES + "/{token}",
                                context -> stage.play(context, stage.stranger(context), () -> join(context))),
                        stage.routes(
                                ACCOUNT,
                                context -> sessions.user(context)
                                        .ifPresentOrElse(
                                                user -> stage.play(
                                                        context,
                                                        new Stage.Viewer(
                                                                stage.actor(context, user.email(), Role.READ_ONLY),
                                                                Tenant.OPERATOR.merchantId(),
                                                                Livery.SARRAF,
                                                                null),
                                                        () -> account(context, user)),
                                                () -> Stage.redirect(context, SIGN_IN))))
                .flatMap(List::stream)
                .toList();
    }

    private Content signIn(Context context) {
        String next = new Query(context.queryString())
                .text("next")
                .value()
                .filter(path -> path.matches(Visit.ROOT + "(/\\w[\\w.-]*)+"))
                .orElse(Visit.ROOT);
        return Content.of(
                "Sign in",
                Prompt.of(
                        "Sign in",
                        Role.READ_ONLY,
                        answers -> enter(
                                context,
                                people.signIns().prove(proof(context, answers.text("email"), answers)),
                                "Sign in",
                                next),
                        Question.of(EMAIL, "email", "Email").needed(),
                        CURRENT,
                        APP_CODE.hint("Only if you have set one up.")));
    }

    private Content join(Context context) {
        var token = new Secret(context.pathParam("token"));
        Invitations.Invitation invitation = people.invitations().open(token);
        Role role = invitation.role();
        boolean known = role != null && people.users().find(invitation.email()).isPresent();
        String title = role == null ? "Set a new password" : "Join " + nameOf(invitation.merchantId());
        Prompt.Deed accept = answers -> enter(
                context,
                people.invitations()
                        .accept(
                                token,
                                new Secret(answers.text(known ? "current" : "password")),
                                answers.text("code"),
                                stage.stranger(context).actor().address()),
                role == null ? "Reset password" : "Join",
                role == null ? Visit.ROOT : home(invitation.merchantId()));
        return Content.of(
                title,
                Block.Facts.of(
                        null, "Email", invitation.email(), "Role", role == null ? "" : Cell.words(EnumNames.of(role))),
                known
                        ? Prompt.of(
                                "Sign in and join",
                                Role.READ_ONLY,
                                accept,
                                CURRENT,
                                APP_CODE.hint("Only if you have set one up."))
                        : Prompt.of(role == null ? "Save" : "Join", Role.READ_ONLY, accept, NEW));
    }

    private Content account(Context context, Users.User user) {
        // Made from the session, so that it stays the same while the person finds their phone.
        Secret secret = people.users().totpSecretFor(sessions.token(context));
        boolean settingUp = !user.hasTotp()
                && new Query(context.queryString()).text("set_up").value().isPresent();
        Prompt password = Prompt.of(
                        "Change password",
                        Role.READ_ONLY,
                        answers -> {
                            people.signIns()
                                    .changePassword(
                                            people.signIns().prove(proof(context, user.email(), answers)),
                                            new Secret(answers.text("password")));
                            sessions.signIn(context, user);
                            return Prompt.Next.DONE;
                        },
                        user.hasTotp()
                                ? new Question[] {CURRENT, APP_CODE.needed(), NEW}
                                : new Question[] {CURRENT, NEW})
                .saying("This signs you out everywhere else.");
        Prompt totp = Prompt.of(
                user.hasTotp() ? "Stop asking for a code" : "Start asking for a code",
                Role.READ_ONLY,
                answers -> {
                    if (user.hasTotp()) {
                        people.signIns().stopTotp(proof(context, user.email(), answers));
                    } else {
                        people.signIns().startTotp(proof(context, user.email(), answers), secret);
                    }
                    return Prompt.Next.DONE;
                },
                CURRENT,
                APP_CODE.needed());
        if (settingUp) {
            return Content.of(
                    "Set up an authenticator app",
                    new Block.Picture(
                            QrImage.of("otpauth://totp/Sarraf:" + Urls.encode(user.email()) + "?issuer=Sarraf&secret="
                                    + secret.reveal()),
                            "A QR code for your authenticator app"),
                    Block.Facts.of(null, "Or type this key", Cell.code(secret.reveal())),
                    totp);
        }
        return Content.of(
                "Your account",
                Block.Facts.of(
                        null,
                        "Email",
                        user.email(),
                        "Authenticator app",
                        user.hasTotp() ? "On" : Cell.link("Set one up", ACCOUNT + "?set_up=1")),
                new Block.Links("Your teams", places(user), null),
                Block.Actions.of(password, user.hasTotp() ? totp : null),
                Prompt.of("Sign out", Role.READ_ONLY, answers -> {
                    sessions.signOut(context);
                    return new Prompt.Next.Go(SIGN_IN);
                }));
    }

    private Prompt.Next enter(Context context, Users.User user, String how, String next) {
        people.teams()
                .rolesOf(user)
                .forEach((team, role) -> people.activity()
                        .record(team, stage.actor(context, user.email(), role), how, null, () -> true));
        sessions.signIn(context, user);
        return new Prompt.Next.Go(next);
    }

    private SignIns.Proof proof(Context context, String email, Prompt.Answers answers) {
        return new SignIns.Proof(
                email,
                new Secret(answers.text("current")),
                answers.text("code"),
                stage.stranger(context).actor().address());
    }

    private List<Cell> places(Users.User user) {
        return people.teams().rolesOf(user).keySet().stream()
                .map(team -> Cell.link(nameOf(team), home(team)))
                .toList();
    }

    private String home(String team) {
        return Visit.home(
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

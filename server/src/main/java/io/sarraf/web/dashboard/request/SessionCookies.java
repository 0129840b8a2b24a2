package io.sarraf.web.dashboard.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.sarraf.backoffice.team.SignIns;
import io.sarraf.backoffice.team.Users;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import java.security.MessageDigest;
import java.util.Optional;

/**
 * The dashboard's session cookie. A visitor who is not signed in has one too, so that the sign-in form cannot be forged
 * either.
 */
public record SessionCookies(SignIns signIns, boolean https) {
    private static final String COOKIE = "sarraf_session";

    public Secret token(Context context) {
        return requireNonNull(context.attributeOrCompute(
                COOKIE,
                ignored -> Optional.ofNullable(context.cookie(COOKIE))
                        .filter(text -> text.matches("[0-9a-z]{40}"))
                        .map(Secret::new)
                        .orElseGet(() -> set(context, new Secret(Ids.secret())))));
    }

    public Optional<Users.User> user(Context context) {
        return signIns.userOf(token(context));
    }

    String formToken(Context context) {
        return signIns.formToken(token(context));
    }

    /** Signs in with a new token, so that a token that an attacker planted earlier is useless. */
    public void signIn(Context context, Users.User user) {
        signIns.close(token(context));
        set(context, signIns.open(user));
    }

    public void signOut(Context context) {
        signIns.close(token(context));
        set(context, new Secret(Ids.secret()));
    }

    void requireFormToken(Context context, FormSubmission submission) {
        if (!MessageDigest.isEqual(
                formToken(context).getBytes(UTF_8), submission.get("_token").getBytes(UTF_8))) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "stale_form",
                    "This form is out of date, or came from another site, so nothing was done. Go back, reload, and try again.");
        }
    }

    private Secret set(Context context, Secret token) {
        context.header(
                "Set-Cookie",
                COOKIE + "=" + token.reveal() + "; Path=" + DashboardRequest.ROOT + "; HttpOnly; SameSite=Lax"
                        + (https ? "; Secure" : ""));
        return token;
    }
}

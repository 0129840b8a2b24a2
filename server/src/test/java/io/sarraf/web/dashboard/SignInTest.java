package io.sarraf.web.dashboard;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.time.Instant;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SignInTest {
    private static final String ACCOUNT = "/dashboard/account";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String email = DashboardUser.someEmail();
    private final String link = DashboardUser.invite(gateway, shop.id(), email, "owner");
    private final DashboardUser user = DashboardUser.join(link);

    @Test
    void theSandboxCredentialsSignInAndReturnToTheRequestedPage() {
        DashboardUser.Page form =
                stranger().open("/dashboard/operator/test/banks").is(200, "Sign in");

        DashboardUser.Page page = form.submit(
                        "Sign in",
                        "email",
                        " Owner@Sandbox.test",
                        "current",
                        gateway.sandbox.path("dashboard_password").asText())
                .is(200, "Admitted");

        assertThat(page.response()
                        .previousResponse()
                        .orElseThrow()
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .contains("HttpOnly", "SameSite=Lax", "Path=/dashboard");
        assertThat(stranger()
                        .open("/dashboard/sign-in?next=//elsewhere.example")
                        .submit("Sign in", "email", email, "current", DashboardUser.PASSWORD)
                        .is(200, "Overview")
                        .response()
                        .uri()
                        .getPath())
                .startsWith("/dashboard/" + shop.id());
        assertThat(gateway.database
                        .sql("select password_hash from users where email = ?", email)
                        .getFirst())
                .startsWith("$argon2id$v=19$m=19456,t=2");
    }

    @Test
    void guessesAreThrottledWithoutLockingTheUserOutOrSayingWhoExists() {
        DashboardUser guesser = stranger().withFixedAddress();
        String wrong = "The email, password or code is wrong.";
        guesser.signIn("nobody@shop.example", DashboardUser.PASSWORD, "").is(401, wrong);

        assertThat(concurrently(
                        8,
                        guess -> guesser.signIn(email, "guess " + guess, "")
                                .response()
                                .statusCode()))
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(5);

        guesser.signIn(email, DashboardUser.PASSWORD, "").is(429);
        stranger().signIn(email, DashboardUser.PASSWORD, "").is(200, "Overview");
    }

    @Test
    void aFormWithoutItsOwnSessionsTokenDoesNothing() {
        String others = stranger().open("/dashboard/sign-in").find("name=\"_token\" value=\"(\\w+)\"");
        DashboardUser.Page page = user.open(
                "/dashboard/" + shop.id() + "/test/payments/" + shop.pay().id());

        Stream.of("", others)
                .forEach(token ->
                        page.submit("Refund", "amount", "1.00", "_token", token).is(403));
        stranger()
                .open("/dashboard/sign-in")
                .submit("Sign in", "email", email, "current", DashboardUser.PASSWORD, "_token", others)
                .is(403);

        shop.assertBalance(9000, 9000);
    }

    @Test
    void aSecondFactorIsNeededOnceItIsOnAndEachCodeWorksOnce() {
        DashboardUser.Page setUp = user.open(ACCOUNT + "?set_up=1");
        var key = new javax.crypto.spec.SecretKeySpec(
                org.bouncycastle.util.encoders.Base32.decode(setUp.find("[A-Z2-7]{32}")), "HmacSHA1");
        IntFunction<String> code = seconds -> Testing.unchecked(() -> new TimeBasedOneTimePasswordGenerator()
                .generateOneTimePasswordString(key, Instant.now().plusSeconds(seconds), Locale.ROOT));
        setUp.submit("Start asking for a code", "current", DashboardUser.PASSWORD, "code", code.apply(300))
                .is(400);
        String first = code.apply(0);
        setUp.submit("Start asking for a code", "current", DashboardUser.PASSWORD, "code", first)
                .is(200, "Done");

        Stream.of("", first)
                .forEach(given ->
                        stranger().signIn(email, DashboardUser.PASSWORD, given).is(401));
        stranger().signIn(email, DashboardUser.PASSWORD, code.apply(30)).is(200, "Overview");

        String older = gateway.admin
                .post("/admin/v1/password-resets", "{email: ?}", email)
                .text("/url");
        String reset = gateway.admin
                .post("/admin/v1/password-resets", "{email: ?}", email)
                .text("/url");
        stranger()
                .open(reset)
                .submit("Save", "password", "another long password")
                .is(200, "Overview");
        user.open(ACCOUNT).is(200, "Sign in");
        stranger().signIn(email, "another long password", "").is(200, "Overview");
        stranger().open(older).is(404);
    }

    @Test
    void aLinkWorksOnceAndNeverSetsTheirPasswordForSomeoneWhoHasAnAccount() {
        stranger().open(link).is(404, "has been used");
        Shop other = gateway.newShop("{name: 'Other Shop'}");
        DashboardUser.Page form =
                stranger().open(DashboardUser.invite(gateway, other.id(), email.toUpperCase(Locale.ROOT), "manager"));

        form.submit("Sign in and join", "current", "the inviter's own choice").is(401);
        form.submit("Sign in and join", "current", DashboardUser.PASSWORD).is(200, "Other Shop");
        stranger()
                .open(DashboardUser.invite(gateway, other.id(), DashboardUser.someEmail(), "manager"))
                .submit("Join", "password", "short")
                .is(400, "12 to 200");
    }

    @Test
    void aNewPasswordOrSigningOutEndsSessions() {
        DashboardUser elsewhere = stranger();
        elsewhere.signIn(email, DashboardUser.PASSWORD, "").is(200, "Overview");

        user.open(ACCOUNT)
                .submit("Change password", "current", DashboardUser.PASSWORD, "password", "a brand new password")
                .is(200, "Done");

        elsewhere.open(ACCOUNT).is(200, "Sign in");
        user.open(ACCOUNT).submit("Sign out");
        user.open(ACCOUNT).is(200, "Sign in");
        assertThat(gateway.database.sql("select a::text from activity a where actor = ?", email))
                .isNotEmpty()
                .noneMatch(row -> row.contains("new password"));
    }

    private DashboardUser stranger() {
        return new DashboardUser(gateway.node.baseUrl());
    }
}

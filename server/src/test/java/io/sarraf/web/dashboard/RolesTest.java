package io.sarraf.web.dashboard;

import static io.sarraf.testing.Testing.concurrently;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every page and form is taken from the route table and from what an owner is offered, so that a new one cannot be missed. */
class RolesTest {
    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();
    private final String home = "/dashboard/" + shop.id() + "/test";

    @Test
    void whatARoleIsNotOfferedItCannotDoAndAStrangerSeesNothing() {
        Map<String, String> ids = shop.oneOfEach(gateway.admin);
        DashboardUser owner = DashboardUser.join(gateway, shop.id(), "owner");
        DashboardUser stranger = DashboardUser.join(gateway, gateway.newShop().id(), "owner");
        Map<String, DashboardUser> others = Stream.of("read_only", "manager", "admin")
                .collect(Collectors.toMap(role -> role, role -> DashboardUser.join(gateway, shop.id(), role)));
        List<String> pages = gateway.node.routes().stream()
                .filter(route -> route.method().equals(HandlerType.GET)
                        && route.path().startsWith("/dashboard/{team}")
                        && !route.path().contains("{file}"))
                .map(route -> route.path()
                        .replace("/dashboard/{team}/{mode}", home)
                        .replace("{id}", ids.getOrDefault(route.path().replaceFirst(".*/(\\w+)/\\{id}.*", "$1"), "")))
                .toList();
        Map<String, Set<String>> refused = new HashMap<>();

        for (String page : pages) {
            List<String> all = owner.open(page).is(200).forms();
            stranger.open(page).is(404);
            assertThat(new DashboardUser(gateway.node.baseUrl()).open(page).forms())
                    .containsExactly("Sign in");
            others.forEach((role, user) -> {
                DashboardUser.Page theirs = user.open(page);
                all.stream().filter(form -> !theirs.forms().contains(form)).forEach(form -> {
                    theirs.submit(form).is(403);
                    refused.computeIfAbsent(role, key -> new TreeSet<>())
                            .add(form.replaceFirst(" (\\w+_\\w+|\\S+@\\S+)$", ""));
                });
                assertThat(role.equals("read_only") ? theirs.forms() : List.of())
                        .isEmpty();
            });
        }

        assertThat(refused.get("admin")).containsExactly("Change role", "Remove");
        assertThat(refused.get("manager"))
                .contains("Make a key", "Add an endpoint", "Invite someone", "Save fraud rules", "Add a vendor")
                .doesNotContain("Capture", "Make a link", "Give evidence");
        gateway.node.routes().stream()
                .filter(route -> route.path().startsWith("/dashboard/operator"))
                .forEach(route -> owner.open(
                                route.path().replace("{mode}", "test").replaceAll("\\{\\w+}", shop.id()))
                        .is(404));
        stranger.open(stranger.open("/dashboard").response().uri().getPath().replace("/live", "/test") + "/payments/"
                        + ids.get("payments"))
                .is(404);
        owner.open(home.replace("/test", "/live") + "/payments/" + ids.get("payments"))
                .is(404);
    }

    @Test
    void anAdminCannotGrantAHigherRoleAndARemovedMemberLosesAccessAtOnce() {
        String email = DashboardUser.someEmail();
        DashboardUser admin = DashboardUser.join(DashboardUser.invite(gateway, shop.id(), email, "admin"));
        String ownersEmail = DashboardUser.someEmail();
        DashboardUser.Page owners = DashboardUser.join(DashboardUser.invite(gateway, shop.id(), ownersEmail, "owner"))
                .open(home + "/team");
        DashboardUser.Page team = admin.open(home + "/team");

        team.submit("Invite someone", "email", DashboardUser.someEmail(), "role", "owner")
                .is(403);
        team.submit("Change role " + email, "role", "owner").is(403);
        owners.submit("Remove " + ownersEmail).is(409, "at least one owner");
        String wayBack = team.submit("Invite someone", "email", DashboardUser.someEmail(), "role", "admin")
                .find("http[^<]*/join/\\w+");
        owners.submit("Remove " + email).is(200, "Done");

        admin.open(home).is(404);
        admin.open(wayBack).is(404);
    }

    @Test
    void noOtherLinkLetsARemovedMemberBackIn() {
        String email = DashboardUser.someEmail();
        String spare = DashboardUser.invite(gateway, shop.id(), email, "admin");
        DashboardUser.join(DashboardUser.invite(gateway, shop.id(), email, "read_only"))
                .open(spare)
                .is(404);

        String operatorsEmail = DashboardUser.someEmail();
        DashboardUser operator = DashboardUser.join(DashboardUser.invite(gateway, "operator", operatorsEmail, "admin"));
        String wayBack = operator.open(home + "/team")
                .submit("Invite someone", "email", operatorsEmail, "role", "admin")
                .find("http[^<]*/join/\\w+");
        String members = "/admin/v1/merchants/operator/members";
        Response team = gateway.admin.get(members);
        gateway.admin
                .send(
                        "DELETE",
                        members + "/"
                                + team.each("/data", "id")
                                        .get(team.each("/data", "email").indexOf(operatorsEmail)),
                        new byte[0])
                .is(200);
        operator.open(wayBack).is(404);
    }

    @Test
    void theLogKeepsNoCardNumberOrSecretOfAUrl() {
        DashboardUser admin = DashboardUser.join(gateway, shop.id(), "admin");
        admin.open(home + "/settings")
                .submit("Block", "type", "card", "value", "4242 4242 4242 4242")
                .is(400);
        admin.open(home + "/webhooks")
                .submit("Add an endpoint", "url", "http://user:hunter2@127.0.0.1/hook?token=hunter2")
                .is(400);

        assertThat(gateway.database
                        .sql("select action from activity where merchant_id = ?", shop.id())
                        .toString())
                .contains("Value: …4242", "http://127.0.0.1/hook")
                .doesNotContain("hunter2", "4242 4242");
    }

    @Test
    void aDoubleClickRefundsOnceAndAReaderGetsNoLinkThatActsAsThePayer() {
        DashboardUser.Page page = DashboardUser.join(gateway, shop.id(), "manager")
                .open(home + "/payments/" + shop.pay().id());
        page.submit("Refund", "amount", "500.00").is(409, "Only 90.00 MAD is left");
        page.submit("Refund", "amount", "1.005").is(400, "Amount in MAD must be an amount such as 150.00");

        concurrently(3, click -> page.submit("Refund", "amount", "10.00").is(200));

        shop.assertBalance(8000, 8000);
        Response unpaid = shop.checkout("{description: '<script>alert(1)</script>'}");
        assertThat(page.user()
                        .open(home + "/payments/" + unpaid.id())
                        .response()
                        .body())
                .contains(unpaid.text("/client_secret"), "&lt;script&gt;");
        assertThat(DashboardUser.join(gateway, shop.id(), "read_only")
                        .open(home + "/payments/" + unpaid.id())
                        .is(200)
                        .response()
                        .body())
                .doesNotContain(unpaid.text("/client_secret"));
        assertThat(page.submit("Open a dispute", "amount", "1.00", "reason", "x")
                        .text())
                .as("the operator's form")
                .contains("no longer be done");
    }

    @Test
    void theOperatorsRolesCanAlsoUseOnlyTheFormsTheyAreOffered() {
        Map<String, String> ids = shop.oneOfEach(gateway.admin);
        Map<String, DashboardUser> users = Stream.of("read_only", "manager", "admin")
                .collect(Collectors.toMap(role -> role, role -> DashboardUser.join(gateway, "operator", role)));
        Map<String, Set<String>> refused = new HashMap<>();

        gateway.node.routes().stream()
                .filter(route -> route.method().equals(HandlerType.GET)
                        && route.path().startsWith("/dashboard/operator")
                        && !route.path().matches(".*\\{(?!mode|id).*"))
                .map(route -> route.path()
                        .replace("{mode}", "test")
                        .replace("{id}", route.path().contains("payouts") ? ids.get("payout-batches") : shop.id()))
                .forEach(page -> {
                    List<String> all = users.get("admin").open(page).forms();
                    for (String role : List.of("read_only", "manager")) {
                        DashboardUser.Page theirs = users.get(role).open(page);
                        assertThat(role.equals("read_only") ? theirs.forms() : List.of())
                                .isEmpty();
                        // Other tests' objects are listed here too, and may be gone by the time that their form is
                        // sent.
                        all.stream()
                                .filter(form -> !theirs.forms().contains(form) && !form.matches(".*[_@].*"))
                                .forEach(form -> {
                                    assertThat(theirs.submit(form).response().statusCode())
                                            .as(form)
                                            .isIn(403, 409);
                                    refused.computeIfAbsent(role, key -> new TreeSet<>())
                                            .add(form);
                                });
                    }
                });

        assertThat(refused.get("manager"))
                .contains(
                        "Change fees and limits",
                        "Set a payout account",
                        "Suspend",
                        "Change payout terms",
                        "Set an overdraft limit",
                        "Change payment terms",
                        "Post a test adjustment",
                        "Remove MAD");
    }

    @Test
    void aFixedFeeOfZeroCanBeSaved() {
        DashboardUser.join(gateway, "operator", "admin")
                .open("/dashboard/operator/test/merchants/" + shop.id())
                .submit(
                        "Change fees and limits",
                        "name",
                        "Atlas",
                        "fees.percent_bps",
                        "0",
                        "fees.fixed",
                        "0.00 MAD",
                        "rate_limits.writes_per_second",
                        "10",
                        "rate_limits.reads_per_second",
                        "10")
                .is(200, "0.00 MAD");
    }
}

package io.sarraf.web.compat.openwave;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HandlerType;
import io.sarraf.testing.Api;
import io.sarraf.testing.Browser;
import io.sarraf.testing.FakeCoreBanking;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.TestGateway;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RegistryTest {
    private static final String IDENTITY = OpenWave.REGISTRY + "/identity/";
    private static final String ADMIN = OpenWave.REGISTRY + "/admin/";
    private static final String OUT_OF_SCOPE = "BANK_ACCOUNT_SCOPE_FORBIDDEN";
    private static final AtomicInteger HANDLES = new AtomicInteger();
    private static TestGateway gateway;
    private static Api andalus;
    private static FakeCoreBanking other;

    private final Api anyone = gateway.api(null);
    private final String handle = "customer" + HANDLES.incrementAndGet();
    private final String iban = FakeCoreBanking.iban("027");
    private final String otherIban = other.openAccount();

    @BeforeAll
    static void start() {
        gateway = new TestGateway(List.of());
        andalus = gateway.api(null)
                .with("X-OpenWave-Bank-Key", gateway.sandbox.path("bank_key").asText());
        other = new FakeCoreBanking(gateway, "test", "other", "200", "OTP", new HashMap<>());
    }

    @AfterAll
    static void stop() {
        other.close();
        gateway.close();
    }

    @BeforeEach
    void claim() {
        claim(andalus, handle, iban, "c1")
                .is(201, "{npt_handle: ?, status: 'ACTIVE', default_bank_handle: 'andalus'}", handle);
    }

    @Test
    void theDirectoryAndTheRegistryDescribeThemselves() {
        assertThat(anyone.get(OpenWave.REGISTRY + "/banks").each("/banks", "bank_handle"))
                .containsExactlyInAnyOrder("andalus", "nub", "other");
        anyone.get(OpenWave.REGISTRY + "/registry/info").is(200, "{registered_banks: 3, country_scope: ['LY']}");
        anyone.get(OpenWave.REGISTRY + "/banks/other").is(200, "{core_url: null}");
        claim(andalus, "resolve", iban, "c1").isError(422, "HANDLE_INVALID_FORMAT");
        resolve(anyone, "nobody")
                .is(404, "{code: 'ALIAS_NOT_FOUND', error: {code: 'ALIAS_NOT_FOUND', retryable: false}}");
    }

    @Test
    void onlyBanksAndGatewaysSeeWholeAccounts() {
        Api peer = anyone.with(
                "X-OpenWave-Bank-Key",
                gateway.admin
                        .post(
                                OpenWave.REGISTRY + "/gateways",
                                "{handle: 'peer', display_name: 'Peer', country: 'LY', contact_email: 'ops@peer.example'}")
                        .is(201)
                        .text("/bank_api_key"));

        Stream.of(andalus, other.api, peer)
                .forEach(caller -> resolve(caller, handle.toUpperCase(Locale.ROOT) + "@andalus")
                        .is(200, "{iban: ?, is_default: true}", iban));
        Stream.of(anyone, gateway.sandboxShop().api())
                .forEach(caller -> assertThat(resolve(caller, handle)
                                .is(200, "{bank_handle: 'andalus'}")
                                .http()
                                .body())
                        .doesNotContain(iban.substring(4, 20)));
        claim(peer, "mine", iban, "c1").is(403);
        assertThat(gateway.database.sql(
                        "select l::text from identity_links l union all select a::text from identity_audit a"))
                .isNotEmpty()
                .noneMatch(row -> row.contains(iban));
    }

    @Test
    void everyRouteThatChangesAnythingRequiresItsOwnKindOfKey() {
        assertThat(gateway.node.routes().stream()
                        .filter(route -> route.path().startsWith(OpenWave.REGISTRY)
                                && (route.path().contains("/admin/")
                                        || !route.method().equals(HandlerType.GET))))
                .hasSizeGreaterThan(10)
                .allSatisfy(route -> {
                    Api wrong = route.path().startsWith(IDENTITY) ? gateway.admin : andalus;
                    Stream.of(anyone, gateway.sandboxShop().api(), wrong)
                            .forEach(caller -> assertThat(caller.send(
                                                    route.method().name(),
                                                    route.path().replaceAll("\\{\\w+}", handle),
                                                    new byte[0])
                                            .status())
                                    .as(route.path())
                                    .isIn(401, 403));
                });
    }

    @Test
    void aBankTouchesOnlyItsOwnLinks() {
        String link = IDENTITY + handle + "/accounts/andalus";

        claim(other.api, handle, otherIban, "c1").isError(409, "HANDLE_TAKEN");
        claim(andalus, handle, iban, "c2").isError(409, "HANDLE_TAKEN");
        claim(andalus, handle, FakeCoreBanking.iban("027"), "c1").isError(409, "ACCOUNT_ALREADY_LINKED");
        claim(andalus, handle, iban, "c1").is(200);
        claim(other.api, handle + "x", iban, "c1").isError(403, OUT_OF_SCOPE);
        link(null).isError(403, "CUSTOMER_PROOF_REQUIRED");
        link("AAAA-AAAA-AAAA").isError(403, "CUSTOMER_PROOF_REQUIRED");
        other.api.send("PATCH", link, json("{iban: ?}", otherIban)).isError(403, OUT_OF_SCOPE);
        other.api.send("DELETE", link, new byte[0]).isError(403, OUT_OF_SCOPE);
        other.api.send("DELETE", IDENTITY + handle, new byte[0]).isError(403, OUT_OF_SCOPE);
        other.api.get(IDENTITY + handle + "/accounts").isError(403, OUT_OF_SCOPE);
        makeDefault(other.api, "andalus").isError(403, OUT_OF_SCOPE);
        andalus.send("PATCH", IDENTITY + handle + "/handle", json("{}")).isError(403, "HANDLE_RENAME_NOT_PERMITTED");

        resolve(andalus, handle).is(200, "{iban: ?}", iban);
        andalus.get(IDENTITY + "handles/" + handle + "x/availability").is(200, "{available: true}");
    }

    @Test
    void oneOfManyClaimsAtOnceWins() {
        assertThat(concurrently(
                        8, i -> claim(andalus, "contested", iban, "c" + i).status()))
                .containsOnlyOnce(201)
                .containsOnly(201, 409);
    }

    @Test
    void aLinkIsSuspendedResumedAndRemovedAndARetiredHandleNeverReturns() {
        String link = IDENTITY + handle + "/accounts/andalus";
        link(linkCode()).is(201, "{is_default: false}");

        andalus.send("PATCH", link, json("{status: 'SUSPENDED'}")).is(200);
        resolve(anyone, handle).is(404);
        resolve(anyone, handle + "@other").is(200);
        andalus.send("PATCH", link, json("{status: 'ACTIVE'}")).is(200);
        resolve(anyone, handle).is(200, "{bank_handle: 'andalus'}");
        andalus.send("DELETE", IDENTITY + handle, new byte[0]).isError(403, OUT_OF_SCOPE);
        andalus.send("DELETE", link, new byte[0]).is(204);
        resolve(anyone, handle).is(200, "{bank_handle: 'other'}");
        other.api.send("DELETE", IDENTITY + handle, new byte[0]).is(204);

        resolve(anyone, handle).isError(410, "HANDLE_RETIRED");
        claim(andalus, handle, iban, "c1").isError(410, "HANDLE_RETIRED");
    }

    @Test
    void theCustomerAddsABankChoosesTheDefaultAndHidesTheHandle() {
        Browser.use(Browser.Screen.PHONE, "en", browser -> {
            var page = browser.page();
            page.navigate(gateway.node.baseUrl() + "/id?mode=test");
            page.fill("#alias", handle);
            browser.assertAccessible();
            browser.screenshot("owner-start");
            page.press("#alias", "Enter");
            page.fill("#code", "123456");
            browser.assertAccessible();
            browser.screenshot("owner-code");
            page.press("#code", "Enter");
            page.click("button[value=link_code]");
            link(page.textContent("#link-code")).is(201);
            makeDefault(other.api, "other").is(200, "{default_bank_handle: 'other'}");
            page.click("button[value=link_code]");
            page.locator("input[value=other]:checked").waitFor();
            browser.assertAccessible();
            browser.screenshot("owner");

            page.check("input[value=andalus]");
            page.click("button[value=default]");
            eventually(() -> resolve(anyone, handle).is(200, "{bank_handle: 'andalus'}"));
            makeDefault(other.api, "other").isError(403, "DEFAULT_CHOSEN_BY_CUSTOMER");
            page.click("button[value=hide]");
            page.getByText("Your username is hidden").waitFor();
            page.getByText("العربية").click();
            page.locator("html[dir=rtl] button[value=show]").waitFor();
            assertThat(page.url()).contains("mode=test");
            browser.assertAccessible();
            browser.screenshot("owner-ar");
        });

        resolve(andalus, handle).isError(404, "ALIAS_NOT_FOUND");
        claim(andalus, handle, iban, "c2").isError(409, "HANDLE_TAKEN");
    }

    @Test
    void ownershipIsProvedByTheBanksOwnCodeInThreeTries() {
        link(linkCode()).is(201);
        HtmlPage asked = ownerPage(handle + "@other");
        asked.code(FakeCoreBanking.CODE).shows("Default account");

        HtmlPage guessing = ownerPage(handle + "@other");
        Stream.of("123456", "111111", "222222", FakeCoreBanking.CODE)
                .forEach(code -> guessing.code(code).shows("not accepted"));
        guessing.submit("do", "hide");
        ownerPage("nobody").code("123456").shows("not accepted");

        resolve(anyone, handle).is(200);
    }

    @Test
    void theAdministratorsHoldRecoveryAndReassignmentAreAudited() {
        String one = ADMIN + "identities/" + handle;
        HtmlPage owner = ownerPage(handle).code("123456");
        gateway.admin.post(one + "/hold").is(400);
        gateway.admin.post(one + "/hold", "{reason: 'Reported'}").is(200, "{held: true}");

        resolve(andalus, handle).is(404);
        assertThat(owner.reload().text()).doesNotContain("Default account");
        andalus.send("PATCH", IDENTITY + handle + "/accounts/andalus", json("{iban: ?}", FakeCoreBanking.iban("027")))
                .isError(403, "IDENTITY_ON_HOLD");
        String account =
                "{reason: 'Decided', bank_handle: 'other', iban: ?, bank_customer_ref: ?, customer_display_name: 'New Holder'}";
        gateway.admin
                .post(one + "/recover", account, otherIban, "c1")
                .is(200, "{default_bank_handle: 'other', linked_banks: ['andalus', 'other']}");
        gateway.admin
                .post(one + "/reassign", account, other.openAccount(), "c9")
                .is(200, "{display_name: 'New Holder', linked_banks: ['other']}");
        gateway.admin.post(one + "/release", "{reason: 'Done'}").is(200);

        resolve(anyone, handle).is(200, "{display_name: 'New Holder'}");
        claim(andalus, handle, iban, "c1").isError(409, "HANDLE_TAKEN");
        assertThat(gateway.admin
                        .get(ADMIN + "audit?handle=" + handle)
                        .each("/data", "action")
                        .reversed())
                .containsExactly("claimed", "held", "recovered", "reassigned", "released");
    }

    @Test
    void testAndLiveAreSeparateAndAnUnavailableRegistryGivesAnError() {
        try (var own = new TestGateway(List.of())) {
            Api outsider = own.api(null);
            resolve(outsider, "mtellesy").is(200);

            try (var live = new FakeCoreBanking(own, "live", "andalus", "027", "OTP", new HashMap<>())) {
                eventually(() -> resolve(outsider, "mtellesy").is(404));
                claim(live.api, "mtellesy", iban, "c1").is(201);
                resolve(outsider, "mtellesy").is(200, "{display_name: 'Customer'}");
                resolve(own.sandboxShop().api(), "mtellesy").is(200, "{display_name: 'Sandbox Shop'}");
            }

            String order = "{amount: 1000, currency: 'LYD', destination: {type: 'alias', value: 'mtellesy'}}";
            own.sandboxShop()
                    .api()
                    .post(OpenWave.GATEWAY + "/payments/sessions", order)
                    .is(201);
            own.database.sql("alter table identities rename to gone");
            own.sandboxShop()
                    .api()
                    .post(OpenWave.GATEWAY + "/payments/sessions", order)
                    .is(502, "{error: {code: 'IDENTITY_UNAVAILABLE', retryable: true}}");
        }
    }

    @Test
    void noRouteOfAHandleServesABankThatHasNoAccountUnderIt() {
        JsonNode before = andalus.get(IDENTITY + handle + "/accounts").is(200).body();
        byte[] body = json("{iban: ?, bank_customer_ref: 'c1', bank_handle: 'andalus'}", otherIban)
                .toString()
                .getBytes(UTF_8);

        assertThat(gateway.node.routes())
                .filteredOn(route -> route.path().startsWith(IDENTITY + "{handle}"))
                // The overview is for every bank, and names no account.
                .filteredOn(route -> !(route.method() + " " + route.path()).equals("GET " + IDENTITY + "{handle}"))
                .hasSizeGreaterThan(6)
                .allSatisfy(route -> other.api
                        .send(
                                route.method().name(),
                                route.path().replace("{handle}", handle).replace("{bank}", "andalus"),
                                body)
                        .is(403));

        assertThat(andalus.get(IDENTITY + handle + "/accounts").body()).isEqualTo(before);
    }

    private static Response claim(Api bank, String handle, String iban, String customer) {
        return bank.post(
                IDENTITY + "claim",
                "{npt_handle: ?, iban: ?, customer_display_name: 'Customer', bank_customer_ref: ?}",
                handle,
                iban,
                customer);
    }

    private static Response resolve(Api caller, String alias) {
        return caller.get(IDENTITY + "resolve?alias=" + alias);
    }

    private Response link(String code) {
        return other.api.post(
                IDENTITY + handle + "/accounts", "{iban: ?, bank_customer_ref: 'c1', link_code: ?}", otherIban, code);
    }

    private Response makeDefault(Api bank, String wanted) {
        return bank.send("PATCH", IDENTITY + handle + "/default", json("{bank_handle: ?}", wanted));
    }

    private static HtmlPage ownerPage(String alias) {
        return HtmlPage.open(gateway.node.baseUrl() + "/id?mode=test").submit("alias", alias);
    }

    private String linkCode() {
        return ownerPage(handle)
                .code("123456")
                .submit("do", "link_code")
                .text()
                .replaceFirst(".* (\\w{4}-\\w{4}-\\w{4}) .*", "$1");
    }
}

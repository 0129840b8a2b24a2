package io.sarraf.web.dashboard;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.backoffice.team.Users;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.dashboard.common.DisputePages;
import io.sarraf.web.dashboard.common.ReconciliationPages;
import io.sarraf.web.dashboard.common.TeamPages;
import io.sarraf.web.dashboard.merchant.BalancePages;
import io.sarraf.web.dashboard.merchant.CustomerPages;
import io.sarraf.web.dashboard.merchant.DeveloperPages;
import io.sarraf.web.dashboard.merchant.LinkAndVendorPages;
import io.sarraf.web.dashboard.merchant.OverviewPage;
import io.sarraf.web.dashboard.merchant.PaymentPages;
import io.sarraf.web.dashboard.merchant.SettingsPages;
import io.sarraf.web.dashboard.operator.AdjustmentPages;
import io.sarraf.web.dashboard.operator.FundsPage;
import io.sarraf.web.dashboard.operator.MerchantPages;
import io.sarraf.web.dashboard.operator.PayoutPages;
import io.sarraf.web.dashboard.operator.QueuePages;
import io.sarraf.web.dashboard.operator.RailPages;
import io.sarraf.web.dashboard.operator.RegistryPages;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.request.PageHandler;
import io.sarraf.web.dashboard.request.SessionCookies;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.DashboardModel;
import io.sarraf.web.http.Asset;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.InProcessApi;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageRenderer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * {@code /dashboard}. Its pages read and write through the API's own handlers, so it can do nothing that the API
 * cannot. The merchant and the mode are in the URL, so a second tab cannot change what the first one acts on.
 */
public final class Dashboard {
    private static final List<DashboardPage> MERCHANT_PAGES = Stream.of(
                    OverviewPage.PAGES,
                    PaymentPages.PAGES,
                    DisputePages.PAGES,
                    CustomerPages.PAGES,
                    LinkAndVendorPages.PAGES,
                    BalancePages.PAGES,
                    ReconciliationPages.PAGES,
                    DeveloperPages.PAGES,
                    SettingsPages.PAGES,
                    TeamPages.PAGES)
            .flatMap(List::stream)
            .toList();
    private static final List<DashboardPage> OPERATOR_PAGES = Stream.of(
                    MerchantPages.PAGES,
                    AdjustmentPages.PAGES,
                    QueuePages.PAGES,
                    RailPages.PAGES,
                    FundsPage.PAGES,
                    PayoutPages.PAGES,
                    ReconciliationPages.PAGES,
                    RegistryPages.PAGES,
                    TeamPages.PAGES)
            .flatMap(List::stream)
            .toList();

    /** It gives no reason, because that is for the operator only. */
    private static final Block.Notice SUSPENDED = new Block.Notice(
            "The operator has suspended this merchant. It takes no new payments and gets no payouts. Contact the operator.",
            true);

    private final InProcessApi api;
    private final Merchants merchants;
    private final TeamServices teamServices;
    private final SessionCookies sessions;
    private final PageHandler handler;

    public Dashboard(
            InProcessApi api, RateLimiter limiter, Merchants merchants, SignedLinks links, TeamServices teamServices) {
        this.api = api;
        this.merchants = merchants;
        this.teamServices = teamServices;
        sessions = new SessionCookies(teamServices.signIns(), Urls.isHttps(links.url("")));
        handler = new PageHandler(sessions, limiter, teamServices.activity());
    }

    public List<HttpRoute> routes() {
        List<HttpRoute> routes = new ArrayList<>(new AccountPages(handler, sessions, teamServices, merchants).routes());
        Map.of("/assets/dashboard.css", "/web/dashboard.css", "/assets/dashboard.js", "/web/dashboard.js")
                .forEach((path, file) ->
                        routes.add(new HttpRoute(HandlerType.GET, path, HttpRoute.Access.PAGE, Asset.of(file)::serve)));
        // The operator's routes come first, because the first route that matches is used.
        OPERATOR_PAGES.forEach(page -> routes.addAll(handler.routes(
                DashboardRequest.ROOT + "/operator/{mode}" + page.path(),
                context -> serve(context, Tenant.OPERATOR.merchantId(), page, OPERATOR_PAGES))));
        MERCHANT_PAGES.forEach(page -> routes.addAll(handler.routes(
                DashboardRequest.ROOT + "/{team}/{mode}" + page.path(),
                context -> serve(context, context.pathParam("team"), page, MERCHANT_PAGES))));
        return routes;
    }

    private void serve(Context context, String team, DashboardPage page, List<DashboardPage> all) {
        Users.User user = sessions.user(context).orElse(null);
        if (user == null) {
            PageRenderer.redirect(context, AccountPages.SIGN_IN + "?next=" + Urls.encode(context.path()));
            return;
        }
        Map<String, Role> roles = teamServices.teams().rolesOf(user);
        Role operatorRole = roles.get(Tenant.OPERATOR.merchantId());
        Role role = Stream.of(roles.get(team), operatorRole)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> Rejection.notFound("page"));
        Merchant merchant = all.equals(OPERATOR_PAGES) ? null : merchants.get(Input.requireStorable(team, "merchant"));
        boolean testOnly = merchant != null && merchant.sandbox();
        Mode mode = EnumNames.find(Mode.class, context.pathParam("mode"))
                .filter(found -> !testOnly || found == Mode.TEST)
                .orElseThrow(() -> Rejection.notFound("page"));
        var request = new DashboardRequest(
                context, api, merchants, handler.actor(context, user.email(), role), merchant, mode, operatorRole);

        List<DashboardPage> listed = all.stream()
                .filter(each -> each.label() != null && role.covers(each.role()))
                .toList();
        DashboardPage current = listed.stream()
                .filter(each -> page.path().startsWith(each.path()))
                .reduce((first, later) -> later)
                .orElse(listed.getFirst());
        Mode other = Mode.of(mode == Mode.TEST);
        var menu = new DashboardModel.Menu(
                user.email(),
                new Block.Links(
                        "Sections",
                        listed.stream()
                                .map(each -> Cell.link(requireNonNull(each.label()), request.url(each.path())))
                                .toList(),
                        current.label()),
                testOnly
                        ? null
                        : Cell.link(
                                "Switch to " + EnumNames.of(other),
                                DashboardRequest.home(team, other) + current.path()),
                merchant != null && request.get("/v1/account").is("status", "suspended") ? SUSPENDED : null);
        PageBranding branding = merchant == null
                ? new PageBranding("Operator", PageBranding.SARRAF.color(), null, mode == Mode.TEST)
                : PageBranding.of(merchant, mode);
        handler.handle(context, new PageHandler.Viewer(request.actor(), team, branding, menu), () -> {
            if (!role.covers(page.role())) {
                throw PageHandler.roleRequired(page.role());
            }
            return page.content().apply(request);
        });
    }
}

package io.sarraf.web.dashboard;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.backoffice.team.Users;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Frame;
import io.sarraf.web.http.Asset;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.LocalApi;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.page.Livery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * {@code /dashboard}. Its pages read and act through the API's own handlers, so it can do nothing that the API cannot. The
 * merchant and the mode are in the address, so a second tab cannot change what the first one acts on.
 */
public final class Dashboard {
    private static final List<Section> MERCHANTS = Stream.of(
                    Overview.SECTIONS,
                    PaymentPages.SECTIONS,
                    DisputePages.SECTIONS,
                    CustomerPages.SECTIONS,
                    SellingPages.SECTIONS,
                    BalancePages.SECTIONS,
                    ReconciliationPages.SECTIONS,
                    DeveloperPages.SECTIONS,
                    SettingsPages.SECTIONS,
                    TeamPages.SECTIONS)
            .flatMap(List::stream)
            .toList();
    private static final List<Section> OPERATORS = Stream.of(
                    MerchantPages.SECTIONS,
                    QueuePages.SECTIONS,
                    RailPages.SECTIONS,
                    PayoutPages.SECTIONS,
                    ReconciliationPages.SECTIONS,
                    RegistryPages.SECTIONS,
                    TeamPages.SECTIONS)
            .flatMap(List::stream)
            .toList();

    private final LocalApi api;
    private final Merchants merchants;
    private final People people;
    private final Sessions sessions;
    private final Stage stage;

    public Dashboard(LocalApi api, RateLimiter limiter, Merchants merchants, SignedLinks links, People people) {
        this.api = api;
        this.merchants = merchants;
        this.people = people;
        sessions = new Sessions(people.signIns(), Urls.isHttps(links.url("")));
        stage = new Stage(sessions, limiter, people.activity());
    }

    public List<HttpRoute> routes() {
        List<HttpRoute> routes = new ArrayList<>(new AccountPages(stage, sessions, people, merchants).routes());
        Map.of("/assets/dashboard.css", "/web/dashboard.css", "/assets/dashboard.js", "/web/dashboard.js")
                .forEach((path, file) ->
                        routes.add(new HttpRoute(HandlerType.GET, path, HttpRoute.Access.PAGE, Asset.of(file)::serve)));
        // The operator's come first, since the first route that fits is taken.
        OPERATORS.forEach(section -> routes.addAll(stage.routes(
                Visit.ROOT + "/operator/{mode}" + section.path(),
                context -> serve(context, Tenant.OPERATOR.merchantId(), section, OPERATORS))));
        MERCHANTS.forEach(section -> routes.addAll(stage.routes(
                Visit.ROOT + "/{team}/{mode}" + section.path(),
                context -> serve(context, context.pathParam("team"), section, MERCHANTS))));
        return routes;
    }

    private void serve(Context context, String team, Section section, List<Section> all) {
        Users.User user = sessions.user(context).orElse(null);
        if (user == null) {
            Stage.redirect(context, AccountPages.SIGN_IN + "?next=" + Urls.encode(context.path()));
            return;
        }
        Map<String, Role> roles = people.teams().rolesOf(user);
        Role operatorRole = roles.get(Tenant.OPERATOR.merchantId());
        Role role = Stream.of(roles.get(team), operatorRole)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> Rejection.notFound("page"));
        Merchant merchant = all.equals(OPERATORS) ? null : merchants.get(Input.requireStorable(team, "merchant"));
        boolean testOnly = merchant != null && merchant.sandbox();
        Mode mode = EnumNames.find(Mode.class, context.pathParam("mode"))
                .filter(found -> !testOnly || found == Mode.TEST)
                .orElseThrow(() -> Rejection.notFound("page"));
        var visit = new Visit(context, api, stage.actor(context, user.email(), role), merchant, mode, operatorRole);

        List<Section> listed = all.stream()
                .filter(each -> each.label() != null && role.covers(each.role()))
                .toList();
        Section current = listed.stream()
                .filter(each -> section.path().startsWith(each.path()))
                .reduce((first, later) -> later)
                .orElse(listed.getFirst());
        Mode other = Mode.of(mode == Mode.TEST);
        var menu = new Frame.Menu(
                user.email(),
                new Block.Links(
                        "Sections",
                        listed.stream()
                                .map(each -> Cell.link(requireNonNull(each.label()), visit.url(each.path())))
                                .toList(),
                        current.label()),
                testOnly
                        ? null
                        : Cell.link("Switch to " + EnumNames.of(other), Visit.home(team, other) + current.path()));
        Livery livery = merchant == null
                ? new Livery("Operator", Livery.SARRAF.color(), null, mode == Mode.TEST)
                : Livery.of(merchant, mode);
        stage.play(context, new Stage.Viewer(visit.actor(), team, livery, menu), () -> {
            if (!role.covers(section.role())) {
                throw Stage.needs(section.role());
            }
            return section.page().apply(visit);
        });
    }
}

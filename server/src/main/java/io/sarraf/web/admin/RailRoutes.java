package io.sarraf.web.admin;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Json;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.rail.Route;
import io.sarraf.rail.account.RailSetup;
import io.sarraf.rail.account.RailSetupStore;
import io.sarraf.rail.account.RailType;
import io.sarraf.rail.account.RoutingRules;
import io.sarraf.rail.method.MethodType;
import io.sarraf.rail.routing.RailCircuitBreaker;
import io.sarraf.rail.routing.RailRegistry;
import io.sarraf.vault.CardBrand;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.JsonBody;
import io.sarraf.web.rails.RailWebhookRoutes;
import java.net.URI;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** {@code /admin/v1/merchants/{id}/rails}. */
public final class RailRoutes {
    private static final String ALL = "/admin/v1/merchants/{id}/rails";
    private static final String ONE = ALL + "/{rail_id}";

    private final RailSetupStore setups;
    private final RailRegistry rails;
    private final Merchants merchants;
    private final RailWebhookRoutes railWebhooks;

    /** @param health the rail's health as this node sees it */
    private record RailView(
            String id,
            String merchantId,
            String type,
            Mode mode,
            @JsonUnwrapped RailSetup.Settings settings,
            ObjectNode config,
            URI webhookUrl,
            RailRegistry.Health health,
            Instant createdAt) {}

    public RailRoutes(RailSetupStore setups, RailRegistry rails, Merchants merchants, RailWebhookRoutes railWebhooks) {
        this.setups = setups;
        this.rails = rails;
        this.merchants = merchants;
        this.railWebhooks = railWebhooks;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(HandlerType.POST, ALL, this::create),
                pipeline.admin(HandlerType.GET, ALL, this::list),
                pipeline.admin(
                        HandlerType.GET,
                        "/admin/v1/rails",
                        request -> request.paged(page -> setups.list(null, page).map(this::view))),
                pipeline.admin(
                        HandlerType.GET,
                        ONE,
                        request -> () -> Answer.ok(view(setups.get(request.id(), request.path("rail_id"))))),
                pipeline.admin(HandlerType.PATCH, ONE, this::update));
    }

    private ApiAction create(ApiRequest request) {
        Merchant merchant = merchants.get(request.id());
        Fields body = request.body();
        RailType type = body.text("type", 100)
                .parse(
                        name -> Optional.ofNullable(rails.types().get(name)),
                        "must be one of: " + String.join(", ", rails.types().keySet()))
                .required();
        Mode mode = body.choice("mode", Mode.class).required();
        // By default a rail settles to the merchant. Its money can be paid out only if it settles to the operator.
        RailSetup.Settings settings = changes(body)
                .apply(new RailSetup.Settings(
                        type.name(),
                        100,
                        true,
                        Route.SettlesTo.MERCHANT,
                        RailCircuitBreaker.DEFAULT_MAX_IN_FLIGHT,
                        RoutingRules.ANY));
        Secret config =
                mergeAndValidate(type, mode, JsonBody.empty(), config(body).required());
        return () -> Answer.created(view(setups.add(merchant, mode, type.name(), settings, config)));
    }

    private ApiAction list(ApiRequest request) {
        return request.paged(
                page -> setups.list(merchants.get(request.id()).id(), page).map(this::view));
    }

    private ApiAction update(ApiRequest request) {
        UnaryOperator<RailSetup.Settings> changes = changes(request.body());
        ObjectNode config = config(request.body()).orNull();
        return () -> Answer.ok(view(setups.change(
                request.id(),
                request.path("rail_id"),
                current -> new RailSetup(
                        current.tenant(),
                        current.id(),
                        current.type(),
                        changes.apply(current.settings()),
                        config == null
                                ? current.config()
                                : mergeAndValidate(
                                        typeOf(current), current.tenant().mode(), configOf(current), config),
                        current.createdAt()))));
    }

    private static Field<ObjectNode> config(Fields body) {
        return body.any("config").check(JsonNode::isObject, "must be an object").map(ObjectNode.class::cast);
    }

    /**
     * Merges the given fields into the stored config, and validates the result. A null removes a field. A field that is
     * not given stays, so a secret need not be sent again.
     */
    private static Secret mergeAndValidate(RailType type, Mode mode, ObjectNode before, ObjectNode given) {
        ObjectNode merged = before.<ObjectNode>setAll(given).removeNulls();
        Fields config = new Fields(JsonBody.empty().set("config", merged))
                .object("config")
                .required();
        type.read(config, mode);
        config.rejectUnknown();
        return new Secret(merged.toString());
    }

    private static UnaryOperator<RailSetup.Settings> changes(Fields body) {
        Field<String> name = body.name("name");
        Field<Integer> priority = body.number("priority", 0, 1_000_000).map(Long::intValue);
        Field<Boolean> enabled = body.flag("enabled");
        Field<Route.SettlesTo> settlesTo = body.choice("settles_to", Route.SettlesTo.class);
        Field<Integer> maxInFlight = body.number("max_in_flight", 1, 2_000).map(Long::intValue);
        Field<RoutingRules> rules = body.object("rules").map(RailRoutes::rules);
        return current -> new RailSetup.Settings(
                name.or(current.name()),
                priority.or(current.priority()),
                enabled.or(current.enabled()),
                settlesTo.or(current.settlesTo()),
                maxInFlight.or(current.maxInFlight()),
                rules.or(current.rules()));
    }

    private static RoutingRules rules(Fields rules) {
        Long min = rules.amount("min_amount").orNull();
        return new RoutingRules(
                List.copyOf(rules.choices("methods", MethodType.class).or(Set.of())),
                rules.currencies("currencies").or(List.of()).stream()
                        .map(Currency::getCurrencyCode)
                        .toList(),
                List.copyOf(rules.choices("brands", CardBrand.class).or(Set.of())),
                min,
                rules.amount("max_amount")
                        .check(max -> min == null || max >= min, "must not be below min_amount")
                        .orNull());
    }

    private RailView view(RailSetup setup) {
        ObjectNode config = configOf(setup);
        config.remove(typeOf(setup).secrets());
        return new RailView(
                setup.id(),
                setup.tenant().merchantId(),
                setup.type(),
                setup.tenant().mode(),
                setup.settings(),
                config,
                railWebhooks.urlOf(setup),
                rails.health(setup),
                setup.createdAt());
    }

    private RailType typeOf(RailSetup setup) {
        return requireNonNull(rails.types().get(setup.type()));
    }

    private static ObjectNode configOf(RailSetup setup) {
        return Json.load(setup.config().reveal(), ObjectNode.class);
    }
}

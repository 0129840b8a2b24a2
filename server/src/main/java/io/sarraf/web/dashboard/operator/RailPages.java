package io.sarraf.web.dashboard.operator;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.stream.Stream;

/** Every merchant's rails, and their health. */
public final class RailPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu(
                    "/rails",
                    "Rails",
                    request -> PageContent.of(
                            "Rails",
                            new Block.Notice(
                                    "Health is as this node sees it. Add a rail on its merchant's page.", false),
                            table(request, "/admin/v1/rails"))),
            DashboardPage.notInMenu("/rails/{merchant}/{id}", RailPages::one));

    private RailPages() {}

    static Table table(DashboardRequest request, String path) {
        return request.table(
                "Rails",
                path,
                rail -> Table.Row.of(
                        Cell.link(
                                rail.text("name"), request.url("/rails/" + rail.text("merchant_id") + "/" + rail.id())),
                        health(rail),
                        rail.text("type"),
                        rail.label("mode"),
                        rail.count("priority"),
                        rail.count("health.in_flight"),
                        rail.code("merchant_id").to(request.url("/merchants/" + rail.text("merchant_id")))),
                "Name",
                "Health",
                "Type",
                "Mode",
                "Priority",
                "In flight",
                "Merchant");
    }

    static Block addRailForms(DashboardRequest request, String path) {
        return new Block.Actions(Stream.of("iso8583", "stripe", "onepay")
                .map(type -> Form.of(
                        "Add a " + EnumNames.of(request.mode()) + " " + type + " rail",
                        Role.ADMIN,
                        request.postAction(path).with("type", type).with("mode", EnumNames.of(request.mode())),
                        settings(type, ApiObject.NONE)))
                .toList());
    }

    private static PageContent one(DashboardRequest request) {
        String path = "/admin/v1/merchants/" + request.path("merchant") + "/rails/" + request.id();
        ApiObject rail = request.get(path);
        // The API replaces the rules as a whole, so a form without rules must send an empty object to clear them.
        Form.Action save = values -> {
            values.json().withObject("/rules");
            return request.sendAction(HandlerType.PATCH, path).run(values);
        };
        return PageContent.of(
                rail.text("name"),
                Block.Actions.of(Form.of("Edit", Role.ADMIN, save, settings(rail.text("type"), rail))
                        .withExplanation("A secret that is left empty stays as it is.")),
                Block.Facts.of(
                        null,
                        "Health",
                        health(rail),
                        "Circuit",
                        rail.label("health.circuit"),
                        "Calls in flight",
                        rail.text("health.in_flight"),
                        "Mode",
                        rail.label("mode"),
                        "Settles to",
                        rail.label("settles_to"),
                        "Config",
                        rail.code("config"),
                        "Webhook URL",
                        rail.code("webhook_url"),
                        "Id",
                        rail.code("id")));
    }

    private static Cell health(ApiObject rail) {
        return Cell.status(
                !rail.flag("enabled")
                        ? "off"
                        : rail.is("health.connected", "false") || !rail.is("health.circuit", "closed")
                                ? "failing"
                                : "healthy");
    }

    private static FormField[] settings(String type, ApiObject rail) {
        Stream<FormField> config = switch (type) {
            case "iso8583" ->
                Stream.of(
                        FormField.text("config.host", "Host").asRequired(),
                        FormField.of(FormField.Kind.NUMBER, "config.port", "Port")
                                .asRequired(),
                        FormField.text("config.terminal_id", "Terminal id").asRequired(),
                        FormField.text("config.merchant_id", "The acquirer's merchant id")
                                .asRequired(),
                        FormField.text("config.acquirer_id", "Acquirer id"),
                        FormField.of(FormField.Kind.YES_OR_NO, "config.tls", "Use TLS")
                                .withValue(true),
                        FormField.of(
                                FormField.Kind.LONG_TEXT,
                                "config.ca_certificate",
                                "The host's certificate authority, in PEM"),
                        FormField.of(FormField.Kind.JSON, "config.profile", "Profile, as JSON"));
            case "stripe" ->
                Stream.of(
                        FormField.of(FormField.Kind.SECRET, "config.secret_key", "Secret key"),
                        FormField.of(FormField.Kind.SECRET, "config.webhook_secret", "Webhook secret"),
                        FormField.text("config.api_base", "API base, if not Stripe's"));
            default ->
                Stream.of(
                        FormField.text("config.base_url", "Base URL").asRequired(),
                        FormField.of(FormField.Kind.SECRET, "config.api_key", "Api-Key"),
                        FormField.of(FormField.Kind.SECRET, "config.secret_key", "Secret-Key"),
                        FormField.of(FormField.Kind.JSON, "config.institutions", "Institutions, as JSON"));
        };
        return Stream.of(
                        Stream.of(FormField.text("name", "Name")),
                        config,
                        Stream.of(
                                FormField.of(FormField.Kind.NUMBER, "config.timeout_ms", "Timeout, in milliseconds"),
                                FormField.of(FormField.Kind.NUMBER, "priority", "Priority")
                                        .hint("The lowest is tried first."),
                                FormField.choice("settles_to", "It pays the", "merchant", "operator"),
                                FormField.of(FormField.Kind.WORDS, "rules.methods", "Only these methods"),
                                FormField.of(FormField.Kind.WORDS, "rules.currencies", "Only these currencies"),
                                FormField.of(FormField.Kind.WORDS, "rules.brands", "Only these card brands"),
                                FormField.of(FormField.Kind.NUMBER, "rules.min_amount", "Only from, in minor units"),
                                FormField.of(FormField.Kind.NUMBER, "rules.max_amount", "Only up to, in minor units"),
                                FormField.of(FormField.Kind.YES_OR_NO, "enabled", "Send it new payments")
                                        .withValue(true)))
                .flatMap(fields -> fields)
                .map(field -> !rail.has(field.name())
                        ? field
                        : field.withValue(
                                field.kind() == FormField.Kind.JSON
                                        ? rail.at(field.name()).json()
                                        : rail.text(field.name())))
                .toArray(FormField[]::new);
    }
}

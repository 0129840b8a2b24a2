package io.sarraf.web.dashboard.merchant;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.merchant.Permission;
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
import io.sarraf.webhook.EventType;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keys, webhook endpoints and events. */
public final class DeveloperPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/events", "Events", DeveloperPages::events),
            DashboardPage.notInMenu("/events/{id}", DeveloperPages::event),
            new DashboardPage("/webhooks", "Webhooks", Role.ADMIN, DeveloperPages::webhooks),
            new DashboardPage("/keys", "Keys", Role.ADMIN, DeveloperPages::keys));

    private static final String ENDPOINTS = "/v1/webhook-endpoints";

    private DeveloperPages() {}

    private static Form.Action postAndReveal(DashboardRequest request, String path, String label, String field) {
        return values -> new Form.Result.Reveal(
                Block.Facts.of(null, label, request.post(path, values).code(field)));
    }

    private static PageContent keys(DashboardRequest request) {
        String path = request.adminPath() + "/keys";
        return PageContent.of(
                "API keys",
                Block.Actions.of(Form.of(
                        "Make a key",
                        Role.ADMIN,
                        postAndReveal(request, path, "Key", "key").with("mode", EnumNames.of(request.mode())),
                        FormField.text("name", "Name"),
                        FormField.choice("kind", "Kind", "secret", "publishable"),
                        FormField.of(FormField.Kind.WORDS, "permissions", "Restrict it to")
                                .hint("Any of " + EnumNames.all(Permission.class) + ". Empty for all."))),
                request.table(
                        "Keys",
                        path + "?mode=" + EnumNames.of(request.mode()),
                        key -> {
                            boolean works = !key.has("expires_at")
                                    || Instant.parse(key.text("expires_at")).isAfter(Instant.now());
                            return Table.Row.of(
                                    Cell.code("…" + key.text("last4")),
                                    key.label("kind"),
                                    key.text("name"),
                                    key.has("permissions") ? key.text("permissions") : "All",
                                    key.time("expires_at"),
                                    works
                                            ? Form.of(
                                                            "Rotate",
                                                            Role.ADMIN,
                                                            postAndReveal(
                                                                    request,
                                                                    path + "/" + key.id() + "/rotate",
                                                                    "Key",
                                                                    "key"))
                                                    .forRow(key.id())
                                                    .withExplanation("The old key works for one more day.")
                                            : null,
                                    works
                                            ? Form.of(
                                                            "Revoke",
                                                            Role.ADMIN,
                                                            request.postAction(path + "/" + key.id() + "/revoke"))
                                                    .forRow(key.id())
                                                    .withExplanation("It stops working at once.")
                                            : null);
                        },
                        "Key",
                        "Kind",
                        "Name",
                        "May do",
                        "Ends (UTC)"));
    }

    private static FormField[] settings(ApiObject endpoint) {
        return new FormField[] {
            FormField.text("url", "URL").asRequired().withValue(endpoint.text("url")),
            FormField.of(FormField.Kind.WORDS, "events", "Events")
                    .asRequired()
                    .withValue(endpoint.has("events") ? endpoint.text("events") : "*")
                    .hint("Such as payment.completed, refund.*, or * for all."),
            FormField.of(FormField.Kind.YES_OR_NO, "enabled", "Enabled").withValue(!endpoint.is("enabled", "false"))
        };
    }

    private static PageContent webhooks(DashboardRequest request) {
        return PageContent.of(
                "Webhook endpoints",
                Block.Actions.of(
                        Form.of(
                                "Add an endpoint",
                                Role.ADMIN,
                                postAndReveal(request, ENDPOINTS, "Signing secret", "secret"),
                                settings(ApiObject.NONE)),
                        Form.of(
                                        "Rotate the secret for payments' own URLs",
                                        Role.ADMIN,
                                        postAndReveal(request, "/v1/webhook-secret/rotate", "Signing secret", "secret"))
                                .withExplanation("The old one signs too for one more day.")),
                request.table(
                        "Endpoints",
                        ENDPOINTS,
                        endpoint -> {
                            String path = ENDPOINTS + "/" + endpoint.id();
                            return Table.Row.of(
                                    endpoint.code("url"),
                                    Cell.status(endpoint.flag("enabled") ? "active" : "off"),
                                    endpoint.text("events"),
                                    endpoint.text("format"),
                                    Form.of(
                                                    "Edit",
                                                    Role.ADMIN,
                                                    request.sendAction(HandlerType.PATCH, path),
                                                    settings(endpoint))
                                            .forRow(endpoint.id()),
                                    Form.of(
                                                    "Rotate secret",
                                                    Role.ADMIN,
                                                    postAndReveal(
                                                            request,
                                                            path + "/rotate-secret",
                                                            "Signing secret",
                                                            "secret"))
                                            .forRow(endpoint.id())
                                            .withExplanation("The old one signs too for one more day."),
                                    Form.of("Delete", Role.ADMIN, request.sendAction(HandlerType.DELETE, path))
                                            .forRow(endpoint.id())
                                            .withExplanation("Its retries stop."));
                        },
                        "URL",
                        "Status",
                        "Events",
                        "Format"));
    }

    private static PageContent events(DashboardRequest request) {
        Map<String, String> types = new LinkedHashMap<>(Map.of("", "Any"));
        Stream.of(EventType.values()).forEach(type -> types.put(type.label(), type.label()));
        Form search = request.search(
                FormField.choice("type", "Type", types), FormField.text("object_id", "Payment, mandate or payout id"));
        return PageContent.of(
                "Events",
                search,
                request.table(
                        "Results",
                        request.filtered("/v1/events", search),
                        event -> Table.Row.of(
                                Cell.link(event.text("type"), request.url("/events/" + event.id())),
                                event.code("data.id"),
                                event.time("created_at")),
                        "Type",
                        "About",
                        "When (UTC)"));
    }

    private static PageContent event(DashboardRequest request) {
        String path = "/v1/events/" + request.id();
        ApiObject event = request.get(path);
        return PageContent.of(
                event.text("type"),
                Block.Actions.of(Form.of("Send again", Role.MANAGER, request.postAction(path + "/resend"))
                        .withExplanation("To every endpoint that subscribes to it now.")),
                request.table(
                        "Deliveries",
                        path + "/deliveries",
                        delivery -> Table.Row.of(
                                delivery.time("created_at"),
                                delivery.status(),
                                delivery.code("url"),
                                delivery.text("attempt"),
                                delivery.first("response_status", "error"),
                                delivery.time("next_attempt_at")),
                        "When (UTC)",
                        "Result",
                        "To",
                        "Try",
                        "Answer",
                        "Next try (UTC)"),
                Block.Facts.of(
                        null,
                        "Id",
                        event.code("id"),
                        "When (UTC)",
                        event.time("created_at"),
                        "Body",
                        new Cell(event.json().toPrettyString(), null, "code listing")));
    }
}

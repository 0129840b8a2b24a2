package io.sarraf.web.dashboard;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.webhook.EventType;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keys, webhook endpoints and events. */
final class DeveloperPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/events", "Events", DeveloperPages::events),
            Section.inner("/events/{id}", DeveloperPages::event),
            new Section("/webhooks", "Webhooks", Role.ADMIN, DeveloperPages::webhooks),
            new Section("/keys", "Keys", Role.ADMIN, DeveloperPages::keys));

    private static final String ENDPOINTS = "/v1/webhook-endpoints";

    private DeveloperPages() {}

    private static Prompt.Deed revealing(Visit visit, String path, String label, String field) {
        return answers -> new Prompt.Next.Reveal(
                Block.Facts.of(null, label, visit.post(path, answers).code(field)));
    }

    private static Content keys(Visit visit) {
        String path = visit.adminPath() + "/keys";
        return Content.of(
                "API keys",
                Block.Actions.of(Prompt.of(
                        "Make a key",
                        Role.ADMIN,
                        revealing(visit, path, "Key", "key").with("mode", EnumNames.of(visit.mode())),
                        Question.text("name", "Name"),
                        Question.choice("kind", "Kind", "secret", "publishable"),
                        Question.of(Question.Kind.WORDS, "permissions", "Restrict it to")
                                .hint("Any of " + EnumNames.all(Permission.class) + ". Empty for all."))),
                visit.table(
                        "Keys",
                        path + "?mode=" + EnumNames.of(visit.mode()),
                        key -> {
                            boolean works = !key.has("expires_at")
                                    || Instant.parse(key.text("expires_at")).isAfter(Instant.now());
                            return Table.Line.of(
                                    Cell.code("…" + key.text("last4")),
                                    key.words("kind"),
                                    key.text("name"),
                                    key.has("permissions") ? key.text("permissions") : "All",
                                    key.time("expires_at"),
                                    works
                                            ? Prompt.of(
                                                            "Rotate",
                                                            Role.ADMIN,
                                                            revealing(
                                                                    visit,
                                                                    path + "/" + key.id() + "/rotate",
                                                                    "Key",
                                                                    "key"))
                                                    .about(key.id())
                                                    .saying("The old key works for one more day.")
                                            : null,
                                    works
                                            ? Prompt.of(
                                                            "Revoke",
                                                            Role.ADMIN,
                                                            visit.posting(path + "/" + key.id() + "/revoke"))
                                                    .about(key.id())
                                                    .saying("It stops working at once.")
                                            : null);
                        },
                        "Key",
                        "Kind",
                        "Name",
                        "May do",
                        "Ends (UTC)"));
    }

    private static Question[] settings(Item endpoint) {
        return new Question[] {
            Question.text("url", "URL").needed().is(endpoint.text("url")),
            Question.of(Question.Kind.WORDS, "events", "Events")
                    .needed()
                    .is(endpoint.has("events") ? endpoint.text("events") : "*")
                    .hint("Such as payment.completed, refund.*, or * for all."),
            Question.of(Question.Kind.YES_OR_NO, "enabled", "Enabled").is(!endpoint.is("enabled", "false"))
        };
    }

    private static Content webhooks(Visit visit) {
        return Content.of(
                "Webhook endpoints",
                Block.Actions.of(
                        Prompt.of(
                                "Add an endpoint",
                                Role.ADMIN,
                                revealing(visit, ENDPOINTS, "Signing secret", "secret"),
                                settings(Item.NONE)),
                        Prompt.of(
                                        "Rotate the secret for payments' own URLs",
                                        Role.ADMIN,
                                        revealing(visit, "/v1/webhook-secret/rotate", "Signing secret", "secret"))
                                .saying("The old one signs too for one more day.")),
                visit.table(
                        "Endpoints",
                        ENDPOINTS,
                        endpoint -> {
                            String path = ENDPOINTS + "/" + endpoint.id();
                            return Table.Line.of(
                                    endpoint.code("url"),
                                    Cell.status(endpoint.flag("enabled") ? "active" : "off"),
                                    endpoint.text("events"),
                                    endpoint.text("format"),
                                    Prompt.of(
                                                    "Edit",
                                                    Role.ADMIN,
                                                    visit.sending(HandlerType.PATCH, path),
                                                    settings(endpoint))
                                            .about(endpoint.id()),
                                    Prompt.of(
                                                    "Rotate secret",
                                                    Role.ADMIN,
                                                    revealing(
                                                            visit, path + "/rotate-secret", "Signing secret", "secret"))
                                            .about(endpoint.id())
                                            .saying("The old one signs too for one more day."),
                                    Prompt.of("Delete", Role.ADMIN, visit.sending(HandlerType.DELETE, path))
                                            .about(endpoint.id())
                                            .saying("Its retries stop."));
                        },
                        "URL",
                        "Status",
                        "Events",
                        "Format"));
    }

    private static Content events(Visit visit) {
        Map<String, String> types = new LinkedHashMap<>(Map.of("", "Any"));
        Stream.of(EventType.values()).forEach(type -> types.put(type.label(), type.label()));
        Prompt search = visit.search(
                Question.choice("type", "Type", types), Question.text("object_id", "Payment, mandate or payout id"));
        return Content.of(
                "Events",
                search,
                visit.table(
                        "Results",
                        visit.filtered("/v1/events", search),
                        event -> Table.Line.of(
                                Cell.link(event.text("type"), visit.url("/events/" + event.id())),
                                event.code("data.id"),
                                event.time("created_at")),
                        "Type",
                        "About",
                        "When (UTC)"));
    }

    private static Content event(Visit visit) {
        String path = "/v1/events/" + visit.id();
        Item event = visit.get(path);
        return Content.of(
                event.text("type"),
                Block.Actions.of(Prompt.of("Send again", Role.MANAGER, visit.posting(path + "/resend"))
                        .saying("To every endpoint that subscribes to it now.")),
                visit.table(
                        "Deliveries",
                        path + "/deliveries",
                        delivery -> Table.Line.of(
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

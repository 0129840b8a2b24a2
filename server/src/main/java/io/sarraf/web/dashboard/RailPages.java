package io.sarraf.web.dashboard;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.stream.Stream;

/** Every merchant's rails, and how they are doing. */
final class RailPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed(
                    "/rails",
                    "Rails",
                    visit -> Content.of(
                            "Rails",
                            new Block.Notice(
                                    "Health is as this node sees it. Add a rail on its merchant's page.", false),
                            table(visit, "/admin/v1/rails"))),
            Section.inner("/rails/{merchant}/{id}", RailPages::one));

    private RailPages() {}

    static Table table(Visit visit, String path) {
        return visit.table(
                "Rails",
                path,
                rail -> Table.Line.of(
                        Cell.link(rail.text("name"), visit.url("/rails/" + rail.text("merchant_id") + "/" + rail.id())),
                        health(rail),
                        rail.text("type"),
                        rail.words("mode"),
                        rail.count("priority"),
                        rail.count("health.in_flight"),
                        rail.code("merchant_id").to(visit.url("/merchants/" + rail.text("merchant_id")))),
                "Name",
                "Health",
                "Type",
                "Mode",
                "Priority",
                "In flight",
                "Merchant");
    }

    static Block adding(Visit visit, String path) {
        return new Block.Actions(Stream.of("iso8583", "stripe", "onepay")
                .map(type -> Prompt.of(
                        "Add a " + EnumNames.of(visit.mode()) + " " + type + " rail",
                        Role.ADMIN,
                        visit.posting(path).with("type", type).with("mode", EnumNames.of(visit.mode())),
                        settings(type, Item.NONE)))
                .toList());
    }

    private static Content one(Visit visit) {
        String path = "/admin/v1/merchants/" + visit.path("merchant") + "/rails/" + visit.id();
        Item rail = visit.get(path);
        // Rules are replaced whole, so a form with none of them must say so.
        Prompt.Deed save = answers -> {
            answers.json().withObject("/rules");
            return visit.sending(HandlerType.PATCH, path).run(answers);
        };
        return Content.of(
                rail.text("name"),
                Block.Actions.of(Prompt.of("Edit", Role.ADMIN, save, settings(rail.text("type"), rail))
                        .saying("A secret that is left empty stays as it is.")),
                Block.Facts.of(
                        null,
                        "Health",
                        health(rail),
                        "Circuit",
                        rail.words("health.circuit"),
                        "Calls in flight",
                        rail.text("health.in_flight"),
                        "Mode",
                        rail.words("mode"),
                        "Settles to",
                        rail.words("settles_to"),
                        "Config",
                        rail.code("config"),
                        "Webhook URL",
                        rail.code("webhook_url"),
                        "Id",
                        rail.code("id")));
    }

    private static Cell health(Item rail) {
        return Cell.status(
                !rail.flag("enabled")
                        ? "off"
                        : rail.is("health.connected", "false") || !rail.is("health.circuit", "closed")
                                ? "failing"
                                : "healthy");
    }

    private static Question[] settings(String type, Item rail) {
        Stream<Question> config = switch (type) {
            case "iso8583" ->
                Stream.of(
                        Question.text("config.host", "Host").needed(),
                        Question.of(Question.Kind.NUMBER, "config.port", "Port").needed(),
                        Question.text("config.terminal_id", "Terminal id").needed(),
                        Question.text("config.merchant_id", "The acquirer's merchant id")
                                .needed(),
                        Question.text("config.acquirer_id", "Acquirer id"),
                        Question.of(Question.Kind.YES_OR_NO, "config.tls", "Use TLS")
                                .is(true),
                        Question.of(
                                Question.Kind.LONG_TEXT,
                                "config.ca_certificate",
                                "The host's certificate authority, in PEM"),
                        Question.of(Question.Kind.JSON, "config.profile", "Profile, as JSON"));
            case "stripe" ->
                Stream.of(
                        Question.of(Question.Kind.SECRET, "config.secret_key", "Secret key"),
                        Question.of(Question.Kind.SECRET, "config.webhook_secret", "Webhook secret"),
                        Question.text("config.api_base", "API base, if not Stripe's"));
            default ->
                Stream.of(
                        Question.text("config.base_url", "Base URL").needed(),
                        Question.of(Question.Kind.SECRET, "config.api_key", "Api-Key"),
                        Question.of(Question.Kind.SECRET, "config.secret_key", "Secret-Key"),
                        Question.of(Question.Kind.JSON, "config.institutions", "Institutions, as JSON"));
        };
        return Stream.of(
                        Stream.of(Question.text("name", "Name")),
                        config,
                        Stream.of(
                                Question.of(Question.Kind.NUMBER, "config.timeout_ms", "Timeout, in milliseconds"),
                                Question.of(Question.Kind.NUMBER, "priority", "Priority")
                                        .hint("The lowest is tried first."),
                                Question.choice("settles_to", "It pays the", "merchant", "operator"),
                                Question.of(Question.Kind.WORDS, "rules.methods", "Only these methods"),
                                Question.of(Question.Kind.WORDS, "rules.currencies", "Only these currencies"),
                                Question.of(Question.Kind.WORDS, "rules.brands", "Only these card brands"),
                                Question.of(Question.Kind.NUMBER, "rules.min_amount", "Only from, in minor units"),
                                Question.of(Question.Kind.NUMBER, "rules.max_amount", "Only up to, in minor units"),
                                Question.of(Question.Kind.YES_OR_NO, "enabled", "Send it new payments")
                                        .is(true)))
                .flatMap(questions -> questions)
                .map(question -> !rail.has(question.name())
                        ? question
                        : question.is(
                                question.kind() == Question.Kind.JSON
                                        ? rail.at(question.name()).json()
                                        : rail.text(question.name())))
                .toArray(Question[]::new);
    }
}

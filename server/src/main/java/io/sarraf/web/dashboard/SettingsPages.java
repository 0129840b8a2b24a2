package io.sarraf.web.dashboard;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A merchant's look, and its fraud rules. */
final class SettingsPages {
    static final List<Section> SECTIONS =
            List.of(new Section("/settings", "Settings", Role.ADMIN, SettingsPages::show));

    private static final String BLOCKS = "/v1/risk/blocks";

    private SettingsPages() {}

    private static Content show(Visit visit) {
        Item merchant = visit.get(visit.adminPath());
        Item risk = visit.get("/v1/risk/settings");
        String branding = visit.adminPath() + "/branding";
        return Content.of(
                "Settings",
                Prompt.of(
                        "Save branding",
                        Role.ADMIN,
                        visit.sending(HandlerType.PUT, branding),
                        Question.text("color", "Colour")
                                .is(merchant.text("branding.color"))
                                .hint("Such as #0b5fff. Branding is the same in test and live mode."),
                        Question.of(Question.Kind.PICTURE, "logo", "New logo").hint("PNG, JPEG or WebP, up to 24 KB."),
                        Question.of(Question.Kind.YES_OR_NO, "keep_logo", "Keep the logo, if there is no new one")
                                .is(true)),
                Prompt.of(
                        "Save fraud rules",
                        Role.ADMIN,
                        visit.sending(HandlerType.PATCH, "/v1/risk/settings"),
                        Question.of(Question.Kind.NUMBER, "challenge_above", "Ask for 3-D Secure above this score")
                                .needed()
                                .is(risk.text("challenge_above"))
                                .hint("From 0 to 100, or -1 for always."),
                        Question.of(Question.Kind.NUMBER, "decline_above", "Decline above this score")
                                .needed()
                                .is(risk.text("decline_above")),
                        Question.of(Question.Kind.AMOUNTS, "large_amounts", "Amounts that count as large")
                                .is(risk.amounts("large_amounts"))
                                .hint("Such as 5000.00 MAD; 500 USD."),
                        Question.of(Question.Kind.YES_OR_NO, "burst_rules", "Count bursts of declines")
                                .is(risk.flag("burst_rules"))),
                visit.table(
                        "Blocked",
                        BLOCKS,
                        block -> Table.Line.of(
                                block.text("type"),
                                block.code("value"),
                                block.time("created_at"),
                                Prompt.of(
                                                "Unblock",
                                                Role.ADMIN,
                                                visit.sending(HandlerType.DELETE, BLOCKS + "/" + block.id()))
                                        .about(block.id())),
                        "Type",
                        "Value",
                        "Since (UTC)"),
                Block.Actions.of(Prompt.of(
                        "Block",
                        Role.ADMIN,
                        visit.posting(BLOCKS),
                        Question.choice(
                                "type",
                                "Type",
                                new TreeMap<>(Map.of(
                                        "bin",
                                        "First six digits",
                                        "card",
                                        "Card",
                                        "email",
                                        "Email",
                                        "ip",
                                        "IP address"))),
                        Question.text("value", "Value")
                                .needed()
                                .hint("For a card, the fingerprint on its payment's page."))));
    }
}

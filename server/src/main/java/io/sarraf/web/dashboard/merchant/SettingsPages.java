package io.sarraf.web.dashboard.merchant;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.common.MerchantTerms;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A merchant's branding, fraud rules and payment terms. */
public final class SettingsPages {
    public static final List<DashboardPage> PAGES =
            List.of(new DashboardPage("/settings", "Settings", Role.ADMIN, SettingsPages::show));

    private static final String BLOCKS = "/v1/risk/blocks";

    private SettingsPages() {}

    private static PageContent show(DashboardRequest request) {
        ApiObject merchant = request.get(request.adminPath());
        ApiObject risk = request.get("/v1/risk/settings");
        String branding = request.adminPath() + "/branding";
        return PageContent.of(
                "Settings",
                Form.of(
                        "Save branding",
                        Role.ADMIN,
                        request.sendAction(HandlerType.PUT, branding),
                        FormField.text("color", "Colour")
                                .withValue(merchant.text("branding.color"))
                                .hint("Such as #0b5fff. Branding is the same in test and live mode."),
                        FormField.of(FormField.Kind.PICTURE, "logo", "New logo")
                                .hint("PNG, JPEG or WebP, up to 24 KB."),
                        FormField.of(FormField.Kind.YES_OR_NO, "keep_logo", "Keep the logo, if there is no new one")
                                .withValue(true)),
                Form.of(
                        "Save fraud rules",
                        Role.ADMIN,
                        request.sendAction(HandlerType.PATCH, "/v1/risk/settings"),
                        FormField.of(FormField.Kind.NUMBER, "challenge_above", "Ask for 3-D Secure above this score")
                                .asRequired()
                                .withValue(risk.text("challenge_above"))
                                .hint("From 0 to 100, or -1 for always."),
                        FormField.of(FormField.Kind.NUMBER, "decline_above", "Decline above this score")
                                .asRequired()
                                .withValue(risk.text("decline_above")),
                        FormField.of(FormField.Kind.AMOUNTS, "large_amounts", "Amounts that count as large")
                                .withValue(risk.amounts("large_amounts"))
                                .hint("Such as 5000.00 MAD; 500 USD."),
                        FormField.of(FormField.Kind.YES_OR_NO, "burst_rules", "Count bursts of declines")
                                .withValue(risk.flag("burst_rules"))),
                request.table(
                        "Blocked",
                        BLOCKS,
                        block -> Table.Row.of(
                                block.text("type"),
                                block.code("value"),
                                block.time("created_at"),
                                Form.of(
                                                "Unblock",
                                                Role.ADMIN,
                                                request.sendAction(HandlerType.DELETE, BLOCKS + "/" + block.id()))
                                        .forRow(block.id())),
                        "Type",
                        "Value",
                        "Since (UTC)"),
                Block.Actions.of(Form.of(
                        "Block",
                        Role.ADMIN,
                        request.postAction(BLOCKS),
                        FormField.choice(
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
                        FormField.text("value", "Value")
                                .asRequired()
                                .hint("For a card, the fingerprint on its payment's page."))),
                MerchantTerms.payments(merchant));
    }
}

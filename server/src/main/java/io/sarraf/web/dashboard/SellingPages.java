package io.sarraf.web.dashboard;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** Payment links and vendors. */
final class SellingPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/links", "Links", SellingPages::links),
            Section.listed("/vendors", "Vendors", SellingPages::vendors),
            Section.inner("/vendors/{id}", SellingPages::vendor));

    private SellingPages() {}

    private static Content links(Visit visit) {
        return Content.of(
                "Payment links",
                Block.Actions.of(Prompt.of(
                        "Make a link",
                        Role.MANAGER,
                        visit.posting("/v1/payment-links"),
                        Question.money("amount", "Amount", null).hint("Leave it empty to let the payer enter it."),
                        Question.text("currency", "Currency").needed(),
                        Question.text("description", "Description"),
                        Question.text("return_url", "Return URL"))),
                visit.table(
                        "Links",
                        "/v1/payment-links",
                        link -> Table.Line.of(
                                link.has("amount") ? link.money("amount") : "Any, in " + link.text("currency"),
                                Cell.status(link.flag("active") ? "active" : "off"),
                                link.text("description"),
                                link.code("url").to(link.text("url")),
                                Prompt.of(
                                                link.flag("active") ? "Switch off" : "Switch on",
                                                Role.MANAGER,
                                                visit.sending(HandlerType.PATCH, "/v1/payment-links/" + link.id())
                                                        .with("active", !link.flag("active")))
                                        .about(link.id())),
                        "Amount",
                        "Status",
                        "Description",
                        "Link"));
    }

    /** The account decides where payouts go, so these forms are an admin's. */
    private static Question[] details(Item vendor) {
        return new Question[] {
            Question.text("name", "Name").needed().is(vendor.text("name")),
            Question.of(Question.Kind.PERCENT, "share_bps", "Usual share, in percent")
                    .is(vendor.percent("share_bps")),
            Question.text("iban", "IBAN, for payouts").is(vendor.text("iban"))
        };
    }

    private static Content vendors(Visit visit) {
        return Content.of(
                "Vendors",
                Block.Actions.of(Prompt.of(
                        "Add a vendor", Role.ADMIN, visit.making("/v1/vendors", "/vendors"), details(Item.NONE))),
                visit.table(
                        "Vendors",
                        "/v1/vendors",
                        vendor -> Table.Line.of(
                                Cell.link(vendor.text("name"), visit.url("/vendors/" + vendor.id())),
                                vendor.percent("share_bps"),
                                vendor.code("iban")),
                        "Name",
                        "Share (%)",
                        "IBAN"));
    }

    private static Content vendor(Visit visit) {
        String path = "/v1/vendors/" + visit.id();
        Item vendor = visit.get(path);
        return Content.of(
                vendor.text("name"),
                Block.Actions.of(
                        Prompt.of("Edit", Role.ADMIN, visit.sending(HandlerType.PATCH, path), details(vendor))),
                Block.Facts.of(
                        null,
                        "Share (%)",
                        vendor.percent("share_bps"),
                        "IBAN",
                        vendor.code("iban"),
                        "Id",
                        vendor.code("id")),
                BalancePages.balances(visit, path + "/balance"));
    }
}

package io.sarraf.web.dashboard.merchant;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.common.BalanceTables;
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

/** Payment links and vendors. */
public final class LinkAndVendorPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/links", "Links", LinkAndVendorPages::links),
            DashboardPage.inMenu("/vendors", "Vendors", LinkAndVendorPages::vendors),
            DashboardPage.notInMenu("/vendors/{id}", LinkAndVendorPages::vendor));

    private LinkAndVendorPages() {}

    private static PageContent links(DashboardRequest request) {
        return PageContent.of(
                "Payment links",
                Block.Actions.of(Form.of(
                        "Make a link",
                        Role.MANAGER,
                        request.postAction("/v1/payment-links"),
                        FormField.money("amount", "Amount", null).hint("Leave it empty to let the payer enter it."),
                        FormField.text("currency", "Currency").asRequired(),
                        FormField.text("description", "Description"),
                        FormField.text("return_url", "Return URL"))),
                request.table(
                        "Links",
                        "/v1/payment-links",
                        link -> Table.Row.of(
                                link.has("amount") ? link.money("amount") : "Any, in " + link.text("currency"),
                                Cell.status(link.flag("active") ? "active" : "off"),
                                link.text("description"),
                                link.code("url").to(link.text("url")),
                                Form.of(
                                                link.flag("active") ? "Switch off" : "Switch on",
                                                Role.MANAGER,
                                                request.sendAction(HandlerType.PATCH, "/v1/payment-links/" + link.id())
                                                        .with("active", !link.flag("active")))
                                        .forRow(link.id())),
                        "Amount",
                        "Status",
                        "Description",
                        "Link"));
    }

    /** The IBAN decides where payouts go, so the forms with these fields need the admin role. */
    private static FormField[] details(ApiObject vendor) {
        FormField iban = FormField.text("iban", "IBAN, for payouts").withValue(vendor.text("iban"));
        return new FormField[] {
            FormField.text("name", "Name").asRequired().withValue(vendor.text("name")),
            FormField.of(FormField.Kind.PERCENT, "share_bps", "Usual share, in percent")
                    .withValue(vendor.percent("share_bps")),
            // An empty field changes nothing, so an account is removed with a form of its own.
            vendor.text("iban").isEmpty() ? iban : iban.asRequired()
        };
    }

    private static PageContent vendors(DashboardRequest request) {
        return PageContent.of(
                "Vendors",
                Block.Actions.of(Form.of(
                        "Add a vendor",
                        Role.ADMIN,
                        request.createAndOpen("/v1/vendors", "/vendors"),
                        details(ApiObject.NONE))),
                request.table(
                        "Vendors",
                        "/v1/vendors",
                        vendor -> Table.Row.of(
                                Cell.link(vendor.text("name"), request.url("/vendors/" + vendor.id())),
                                vendor.percent("share_bps"),
                                vendor.code("iban")),
                        "Name",
                        "Share (%)",
                        "IBAN"));
    }

    private static PageContent vendor(DashboardRequest request) {
        String path = "/v1/vendors/" + request.id();
        ApiObject vendor = request.get(path);
        List<ApiObject> balances = request.get(path + "/balance").items("data");
        return PageContent.of(
                vendor.text("name"),
                Block.Actions.of(
                        Form.of("Edit", Role.ADMIN, request.sendAction(HandlerType.PATCH, path), details(vendor)),
                        vendor.text("iban").isEmpty()
                                ? null
                                : Form.of(
                                                "Remove the account",
                                                Role.ADMIN,
                                                request.sendAction(HandlerType.PATCH, path)
                                                        .with("iban", ""))
                                        .withExplanation("Batches then hold this vendor's money back.")),
                Block.Facts.of(
                        null,
                        "Share (%)",
                        vendor.percent("share_bps"),
                        "IBAN",
                        vendor.code("iban"),
                        "Id",
                        vendor.code("id")),
                BalanceTables.balances(balances),
                BalanceTables.heldBack(balances));
    }
}

package io.sarraf.web.dashboard.operator;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.dashboard.common.MerchantTerms;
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

/** The operator's merchants: their status, fees, limits and terms. */
public final class MerchantPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("", "Merchants", MerchantPages::list),
            DashboardPage.notInMenu("/merchants/{id}", MerchantPages::one));

    private static final String ALL = "/admin/v1/merchants";

    /** Only the form suggests this. The API's default is no delay. */
    private static final int SUGGESTED_DELAY_DAYS = 7;

    private MerchantPages() {}

    /** The page's mode, unless the merchant has only test mode. */
    static Mode modeOf(DashboardRequest request, ApiObject merchant) {
        return merchant.flag("test_only") ? Mode.TEST : request.mode();
    }

    private static String fees(ApiObject merchant) {
        return merchant.percent("fees.percent_bps") + "%"
                + (merchant.has("fees.fixed") ? " + " + merchant.amounts("fees.fixed") : "");
    }

    private static PageContent list(DashboardRequest request) {
        return PageContent.of(
                "Merchants",
                Block.Actions.of(Form.of(
                                "Add a merchant",
                                Role.ADMIN,
                                request.createAndOpen(ALL, "/merchants"),
                                FormField.text("name", "Name").asRequired(),
                                MerchantTermsForms.payoutDelay(SUGGESTED_DELAY_DAYS)
                                        .hint(
                                                "With a delay, you still hold the money when an early refund or dispute comes."))
                        .withExplanation("Then invite its owner, who makes its keys.")),
                request.table(
                        "All merchants",
                        ALL,
                        merchant -> Table.Row.of(
                                Cell.link(merchant.text("name"), request.url("/merchants/" + merchant.id())),
                                merchant.status(),
                                fees(merchant),
                                merchant.code("id"),
                                merchant.time("created_at")),
                        "Name",
                        "Status",
                        "Fees",
                        "Id",
                        "Added (UTC)"));
    }

    private static PageContent one(DashboardRequest request) {
        String path = ALL + "/" + request.id();
        ApiObject merchant = request.get(path);
        String home = DashboardRequest.home(merchant.id(), modeOf(request, merchant));
        Form.Action save = request.sendAction(HandlerType.PATCH, path);
        return PageContent.of(
                merchant.text("name"),
                merchant.is("status", "suspended")
                        ? new Block.Notice(
                                "This merchant is suspended. It takes no new payments and gets no payouts.", true)
                        : null,
                new Block.Links(
                        "This merchant",
                        List.of(
                                Cell.link("Open its dashboard", home),
                                Cell.link("Its team", home + "/team"),
                                Cell.link("Balance and adjustments", AdjustmentPages.url(request, merchant.id()))),
                        null),
                Block.Actions.of(
                        Form.of(
                                "Change fees and limits",
                                Role.ADMIN,
                                save,
                                FormField.text("name", "Name").asRequired().withValue(merchant.text("name")),
                                FormField.of(FormField.Kind.PERCENT, "fees.percent_bps", "Fee, in percent")
                                        .asRequired()
                                        .withValue(merchant.percent("fees.percent_bps")),
                                FormField.of(FormField.Kind.AMOUNTS, "fees.fixed", "Fixed fee")
                                        .withValue(merchant.amounts("fees.fixed"))
                                        .hint("Such as 1.00 MAD; 0.5 LYD."),
                                FormField.of(
                                                FormField.Kind.YES_OR_NO,
                                                "fees.returned_on_refund",
                                                "A refund gives back its share of the fee")
                                        .withValue(merchant.flag("fees.returned_on_refund")),
                                FormField.of(FormField.Kind.NUMBER, "rate_limits.writes_per_second", "Writes a second")
                                        .asRequired()
                                        .withValue(merchant.text("rate_limits.writes_per_second")),
                                FormField.of(FormField.Kind.NUMBER, "rate_limits.reads_per_second", "Reads a second")
                                        .asRequired()
                                        .withValue(merchant.text("rate_limits.reads_per_second")),
                                FormField.of(FormField.Kind.YES_OR_NO, "save_cards", "May save cards")
                                        .withValue(merchant.flag("save_cards")),
                                FormField.of(FormField.Kind.YES_OR_NO, "relay_otp", "May handle its payers' codes")
                                        .withValue(merchant.flag("relay_otp"))),
                        MerchantTermsForms.payoutTerms(merchant, save),
                        MerchantTermsForms.overdraftLimit(merchant, save),
                        MerchantTermsForms.paymentTerms(merchant, save),
                        PayoutAccountBlocks.setAccount(request, path),
                        RegistryPages.registerAccount(request, path + "/accounts"),
                        MerchantTermsForms.status(merchant, save)),
                Block.Facts.of(
                        null,
                        "Status",
                        merchant.status(),
                        "Suspended by",
                        merchant.text("suspension.by"),
                        "Suspended (UTC)",
                        merchant.time("suspension.at"),
                        "Reason",
                        merchant.text("suspension.reason"),
                        "Fees",
                        fees(merchant),
                        "Limits",
                        merchant.text("rate_limits.writes_per_second") + " writes and "
                                + merchant.text("rate_limits.reads_per_second") + " reads a second",
                        "Id",
                        merchant.code("id")),
                PayoutAccountBlocks.returned(request, path),
                MerchantTerms.payouts(merchant),
                MerchantTerms.payments(merchant),
                PayoutAccountBlocks.accounts(request, path),
                RegistryPages.accounts(request, path + "/accounts"),
                RailPages.table(request, path + "/rails"),
                RailPages.addRailForms(request, path + "/rails"));
    }
}

package io.sarraf.web.dashboard.operator;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The page on which the operator sees one merchant's money, and adjusts it. */
public final class AdjustmentPages {
    public static final List<DashboardPage> PAGES =
            List.of(DashboardPage.notInMenu("/merchants/{id}/adjustments", AdjustmentPages::show));

    private AdjustmentPages() {}

    static String url(DashboardRequest request, String merchantId) {
        return request.url("/merchants/" + merchantId + "/adjustments");
    }

    private static PageContent show(DashboardRequest request) {
        ApiObject merchant = request.get("/admin/v1/merchants/" + request.id());
        DashboardRequest atMerchant = request.atMerchant(merchant.id(), MerchantPages.modeOf(request, merchant));
        String mode = EnumNames.of(atMerchant.mode());
        List<ApiObject> balances = atMerchant.get("/v1/balance").items("data");
        List<ApiObject> funds = request.get("/admin/v1/funds?limit=1&mode=" + mode + "&merchant_id=" + merchant.id())
                .items("data");
        return PageContent.of(
                Cell.label(mode) + " balance of " + merchant.text("name"),
                new Block.Links(
                        "This merchant",
                        List.of(
                                Cell.link("Its settings", request.url("/merchants/" + merchant.id())),
                                Cell.link("Its ledger", atMerchant.url("/balances")),
                                Cell.link("Its vendors", atMerchant.url("/vendors"))),
                        null),
                Block.Actions.of(form(atMerchant)),
                BalanceTables.balances(balances),
                BalanceTables.heldBack(balances),
                DashboardRequest.table(
                                "In suspense",
                                funds.stream()
                                        .filter(each -> each.number("totals.suspense") != 0)
                                        .toList(),
                                each -> Table.Row.of(
                                        each.money("totals.suspense"),
                                        each.number("totals.suspense") < 0
                                                ? "A loss that nobody bears yet. A debit against suspense places it."
                                                : "Late money. If it is not going back to the payer, keep it in the queue. A credit against suspense then places it."),
                                "Amount",
                                "What it is")
                        .unlessEmpty(),
                BalanceTables.adjustments(atMerchant));
    }

    private static Form form(DashboardRequest request) {
        String mode = EnumNames.of(request.mode());
        Form.Action post =
                request.postAction(request.adminPath() + "/adjustments").with("mode", mode);
        return Form.of(
                        "Post a " + mode + " adjustment",
                        Role.ADMIN,
                        values -> post.run(withSignedAmount(values)),
                        vendor(request),
                        FormField.choose(
                                        "direction",
                                        "Direction",
                                        "credit",
                                        "Credit: add to the balance",
                                        "debit",
                                        "Debit: take from the balance")
                                .hint(
                                        "After a credit, you owe the merchant or vendor more. After a debit, you owe it less."),
                        FormField.money("amount", "Amount", null).asRequired().hint("Without a sign, such as 150.00."),
                        FormField.text("currency", "Currency").asRequired(),
                        FormField.choose(
                                        "against",
                                        "Against",
                                        "suspense",
                                        "Suspense: money not yet placed",
                                        "fees",
                                        "Fees: your own earnings",
                                        "bank",
                                        "Bank: a transfer outside payouts")
                                .hint(
                                        "Where a credit comes from, or where a debit goes. Use suspense to place late money or a loss, fees to correct a fee, and bank to record a transfer, such as a repaid debt."),
                        FormField.text("reason", "Reason")
                                .asRequired()
                                .hint("The merchant sees it, and who posted it."))
                .withExplanation("An adjustment cannot be changed or removed. To correct one, post its opposite.");
    }

    /** A merchant with more vendors than one page holds gets a field for the id, in place of a list. */
    private static FormField vendor(DashboardRequest request) {
        ApiObject vendors = request.get("/v1/vendors?limit=100");
        if (vendors.flag("has_more")) {
            return FormField.text("vendor", "Vendor's id").hint("Leave it empty to adjust the merchant's own balance.");
        }
        Map<String, String> parties = new LinkedHashMap<>(Map.of("", "The merchant"));
        List<ApiObject> all = vendors.items("data");
        for (ApiObject vendor : all) {
            boolean sharesName = all.stream()
                            .filter(other -> other.is("name", vendor.text("name")))
                            .count()
                    > 1;
            parties.put(vendor.id(), "Vendor: " + vendor.text("name") + (sharesName ? " (" + vendor.id() + ")" : ""));
        }
        return FormField.choice("vendor", "Balance of", parties);
    }

    /** The form asks for the direction in words, because a minus sign is easy to miss. The API takes a signed amount. */
    private static Form.Values withSignedAmount(Form.Values values) {
        long amount = values.json().path("amount").asLong();
        values.json()
                .put(
                        "amount",
                        switch (values.text("direction")) {
                            case "credit" -> amount;
                            case "debit" -> -amount;
                            default -> throw Rejection.invalid("direction", "must be credit or debit");
                        })
                .remove("direction");
        return values;
    }
}

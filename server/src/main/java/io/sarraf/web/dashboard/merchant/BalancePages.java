package io.sarraf.web.dashboard.merchant;

import io.sarraf.web.dashboard.common.BalanceTables;
import io.sarraf.web.dashboard.common.MerchantTerms;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** A merchant's balances, payout terms, payouts, adjustments and ledger entries. */
public final class BalancePages {
    public static final List<DashboardPage> PAGES =
            List.of(DashboardPage.inMenu("/balances", "Balances", BalancePages::show));

    private BalancePages() {}

    private static PageContent show(DashboardRequest request) {
        List<ApiObject> balances = request.get("/v1/balance").items("data");
        return PageContent.of(
                "Balances",
                BalanceTables.balances(balances),
                BalanceTables.heldBack(balances),
                MerchantTerms.payouts(request.get("/v1/account")),
                request.table(
                        "Payouts",
                        "/v1/payouts",
                        payout -> Table.Row.of(
                                payout.money("amount"),
                                payout.status(),
                                payout.text("name"),
                                payout.code("iban"),
                                payout.text("reason"),
                                payout.time("created_at")),
                        "Amount",
                        "Status",
                        "To",
                        "IBAN",
                        "Why it came back",
                        "Made (UTC)"),
                BalanceTables.adjustments(request).unlessEmpty(),
                request.table(
                        "Ledger",
                        "/v1/ledger/entries",
                        entry -> Table.Row.of(
                                entry.has("payment_id")
                                        ? entry.money("amount").to(request.url("/payments/" + entry.text("payment_id")))
                                        : entry.money("amount"),
                                entry.label("kind"),
                                entry.code("debit"),
                                entry.code("credit"),
                                entry.time("created_at")),
                        "Amount",
                        "Kind",
                        "Debit",
                        "Credit",
                        "When (UTC)"));
    }
}

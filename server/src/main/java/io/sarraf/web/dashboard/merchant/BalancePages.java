package io.sarraf.web.dashboard.merchant;

import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** A merchant's balances, payouts and ledger entries. */
public final class BalancePages {
    public static final List<DashboardPage> PAGES =
            List.of(DashboardPage.inMenu("/balances", "Balances", BalancePages::show));

    private BalancePages() {}

    static Table balances(DashboardRequest request, String path) {
        return DashboardRequest.table(
                "Balance",
                request.get(path).items("data"),
                balance -> Table.Row.of(balance.text("currency"), balance.money("amount"), balance.money("payable")),
                "Currency",
                "Balance",
                "Held for payout");
    }

    private static PageContent show(DashboardRequest request) {
        return PageContent.of(
                "Balances",
                balances(request, "/v1/balance"),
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

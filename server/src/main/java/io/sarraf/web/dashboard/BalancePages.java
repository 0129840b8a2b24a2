package io.sarraf.web.dashboard;

import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** A merchant's money. */
final class BalancePages {
    static final List<Section> SECTIONS = List.of(Section.listed("/balances", "Balances", BalancePages::show));

    private BalancePages() {}

    static Table balances(Visit visit, String path) {
        return Visit.table(
                "Balance",
                visit.get(path).items("data"),
                balance -> Table.Line.of(balance.text("currency"), balance.money("amount"), balance.money("payable")),
                "Currency",
                "Balance",
                "Held for payout");
    }

    private static Content show(Visit visit) {
        return Content.of(
                "Balances",
                balances(visit, "/v1/balance"),
                visit.table(
                        "Payouts",
                        "/v1/payouts",
                        payout -> Table.Line.of(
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
                visit.table(
                        "Ledger",
                        "/v1/ledger/entries",
                        entry -> Table.Line.of(
                                entry.has("payment_id")
                                        ? entry.money("amount").to(visit.url("/payments/" + entry.text("payment_id")))
                                        : entry.money("amount"),
                                entry.words("kind"),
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

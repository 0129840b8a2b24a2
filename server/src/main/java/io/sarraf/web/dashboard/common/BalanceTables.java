package io.sarraf.web.dashboard.common;

import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The balance of a merchant or a vendor, and its adjustments. The merchant and the operator see the same tables. */
public final class BalanceTables {
    private BalanceTables() {}

    public static Table balances(List<ApiObject> balances) {
        return DashboardRequest.table(
                        "Balance",
                        balances,
                        balance -> Table.Row.of(
                                balance.text("currency"),
                                balance.money("amount"),
                                balance.money("payable"),
                                balance.money("available"),
                                balance.money("pending"),
                                balance.money("reserved")),
                        "Currency",
                        "Balance",
                        "With the operator",
                        "Available",
                        "Pending",
                        "Reserved")
                .withExplanation(
                        "Available is what a payout would pay now. Pending money waits for the payout delay, and reserved money is in the rolling reserve."
                                + (balances.stream().anyMatch(balance -> balance.number("payable") < 0)
                                        ? " A negative amount with the operator is a debt."
                                        : ""));
    }

    public static @Nullable Table heldBack(List<ApiObject> balances) {
        List<Table.Row> rows = balances.stream()
                .flatMap(balance -> balance.items("held_back").stream()
                        .map(hold -> Table.Row.of(
                                hold.money("amount", balance.text("currency")), HoldReasons.explain(hold))))
                .toList();
        return new Table("Held back", List.of("Amount", "Why"), rows, "", null).unlessEmpty();
    }

    /** @param request a request at the merchant whose adjustments these are */
    public static Table adjustments(DashboardRequest request) {
        Function<String, String> vendorName = request.namesIn("/v1/vendors");
        return request.table(
                "Adjustments",
                "/v1/adjustments",
                adjustment -> Table.Row.of(
                        adjustment.money("amount"),
                        adjustment.number("amount") > 0 ? "Credit" : "Debit",
                        adjustment.has("vendor")
                                ? Cell.link(
                                        vendorName.apply(adjustment.text("vendor")),
                                        request.url("/vendors/" + adjustment.text("vendor")))
                                : "Merchant",
                        adjustment.label("against"),
                        adjustment.text("reason"),
                        adjustment.text("author"),
                        adjustment.time("created_at")),
                "Amount",
                "Direction",
                "Balance of",
                "Against",
                "Reason",
                "By",
                "When (UTC)");
    }
}

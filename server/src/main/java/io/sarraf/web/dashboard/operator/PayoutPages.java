package io.sarraf.web.dashboard.operator;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.common.HoldReasons;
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

/** The pages with which the operator pays out the money that it holds for merchants and vendors. */
public final class PayoutPages {
    private static final String ALL = "/admin/v1/payout-batches";

    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/payouts", "Payouts", PayoutPages::list),
            DashboardPage.notInMenu("/payouts/{id}", PayoutPages::one),
            DashboardPage.file(
                    "/payouts/{id}/payouts.csv", Role.ADMIN, request -> ALL + "/" + request.id() + "/payouts.csv"),
            DashboardPage.file(
                    "/payouts/{id}/pain001.xml", Role.ADMIN, request -> ALL + "/" + request.id() + "/pain001.xml"));

    private PayoutPages() {}

    private static Cell state(ApiObject batch) {
        return Cell.status(batch.number("pending") > 0 ? "pending" : "done");
    }

    private static PageContent list(DashboardRequest request) {
        String target = ALL + "?mode=" + EnumNames.of(request.mode());
        ApiObject last = request.get(target + "&limit=1").at("data.0");
        return PageContent.of(
                "Payouts",
                Block.Actions.of(Form.of(
                                "Make a batch",
                                Role.ADMIN,
                                request.createAndOpen(ALL, "/payouts").with("mode", EnumNames.of(request.mode())),
                                FormField.text("currency", "Currency")
                                        .asRequired()
                                        .withValue(last.text("currency")),
                                FormField.money("min_amount", "Leave balances under", null),
                                FormField.text("merchant_id", "Only this merchant's id"),
                                FormField.text("debtor.name", "Paid by")
                                        .asRequired()
                                        .withValue(last.text("debtor.name")),
                                FormField.text("debtor.iban", "From IBAN")
                                        .asRequired()
                                        .withValue(last.text("debtor.iban")),
                                FormField.text("debtor.bic", "BIC").withValue(last.text("debtor.bic")))
                        .withExplanation(
                                "It pays every available balance in this currency, and lists what it holds back.")),
                request.table(
                        "Batches",
                        target,
                        batch -> Table.Row.of(
                                batch.money("amount").to(request.url("/payouts/" + batch.id())),
                                state(batch),
                                batch.count("count"),
                                batch.time("created_at")),
                        "Amount",
                        "Status",
                        "Payouts",
                        "Made (UTC)"));
    }

    private static PageContent one(DashboardRequest request) {
        String path = ALL + "/" + request.id();
        ApiObject batch = request.get(path);
        boolean pending = batch.number("pending") > 0;
        String files = request.url("/payouts/" + batch.id());
        return PageContent.of(
                (batch.flag("livemode") ? "Batch of " : "Test batch of ")
                        + batch.money("amount").text(),
                // A batch from an earlier release has only the names of those without an account.
                batch.has("skipped") && batch.number("held_back_count") == 0
                        ? new Block.Notice("Left out, for want of an account: " + batch.text("skipped") + ".", true)
                        : null,
                pending && request.actor().role().covers(Role.ADMIN)
                        ? new Block.Links(
                                "Files for the bank",
                                List.of(
                                        Cell.link("Download pain.001", files + "/pain001.xml"),
                                        Cell.link("Download CSV", files + "/payouts.csv")),
                                null)
                        : null,
                pending
                        ? Block.Actions.of(Form.of("Mark all as paid", Role.ADMIN, request.postAction(path + "/paid"))
                                .withExplanation("Once the bank has taken the file."))
                        : null,
                Block.Facts.of(
                        null,
                        "Status",
                        state(batch),
                        "From",
                        batch.text("debtor.name") + ", " + batch.text("debtor.iban"),
                        "Made (UTC)",
                        batch.time("created_at"),
                        "Held back",
                        batch.number("held_back_count") == 0 ? "" : "Some money, listed below",
                        "Id",
                        batch.code("id")),
                request.table(
                        "Payouts",
                        path + "/payouts",
                        payout -> Table.Row.of(
                                payout.money("amount"),
                                payout.status(),
                                payout.text("name"),
                                payout.code("iban"),
                                payout.text("reason"),
                                payout.is("status", "pending")
                                        ? Form.of(
                                                        "Paid",
                                                        Role.ADMIN,
                                                        request.postAction(path + "/payouts/" + payout.id() + "/paid"))
                                                .forRow(payout.id())
                                        : null,
                                payout.is("status", "returned")
                                        ? null
                                        : Form.of(
                                                        "Returned",
                                                        Role.ADMIN,
                                                        request.postAction(
                                                                path + "/payouts/" + payout.id() + "/returned"),
                                                        FormField.text("reason", "Reason")
                                                                .asRequired())
                                                .forRow(payout.id())
                                                .withExplanation(
                                                        "The money is owed again. No batch pays this account until you confirm it on the merchant's page. Be sure that the bank has not paid it.")),
                        "Amount",
                        "Status",
                        "To",
                        "IBAN",
                        "Why it came back"),
                heldBack(request, batch).unlessEmpty());
    }

    private static Table heldBack(DashboardRequest request, ApiObject batch) {
        var links = new PartyLinks(request);
        List<ApiObject> holds = batch.items("held_back");
        return DashboardRequest.table(
                        "Held back",
                        holds,
                        hold -> Table.Row.of(
                                hold.money("amount", batch.text("currency")),
                                links.merchant(hold),
                                links.vendor(hold, Mode.of(batch.flag("livemode"))),
                                HoldReasons.explain(hold)),
                        "Amount",
                        "Merchant",
                        "Vendor",
                        "Why")
                .withExplanation("This money was owed when the batch was made, but the batch did not pay it."
                        + (holds.size() < batch.number("held_back_count")
                                ? " Only the first " + holds.size() + " of " + batch.number("held_back_count")
                                        + " amounts are listed."
                                : ""));
    }
}

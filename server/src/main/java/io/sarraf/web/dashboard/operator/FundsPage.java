package io.sarraf.web.dashboard.operator;

import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.web.http.JsonBody;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where the operator's money is, one currency at a time. */
public final class FundsPage {
    public static final List<DashboardPage> PAGES = List.of(DashboardPage.inMenu("/funds", "Funds", FundsPage::show));

    private static final int MAX_PARTIES = 100;

    private final DashboardRequest request;
    private final ApiObject funds;
    private final PartyLinks links;

    private FundsPage(DashboardRequest request, ApiObject funds) {
        this.request = request;
        this.funds = funds;
        links = new PartyLinks(request);
    }

    private static PageContent show(DashboardRequest request) {
        String mode = EnumNames.of(request.mode());
        List<ApiObject> all = request.get("/admin/v1/funds?mode=" + mode + "&limit=" + MAX_PARTIES)
                .items("data");
        if (all.isEmpty()) {
            return PageContent.of("Funds", new Block.Notice("No money has moved in " + mode + " mode yet.", false));
        }
        ApiObject funds = all.stream()
                .filter(each -> each.is("currency", request.query("currency")))
                .findFirst()
                .orElse(all.getFirst());
        var page = new FundsPage(request, funds);
        return PageContent.of(
                "Funds",
                shortfallWarning(all),
                all.size() < 2
                        ? null
                        : new Block.Links(
                                "Currency",
                                all.stream()
                                        .map(each -> each.text("currency"))
                                        .map(code -> Cell.link(code, request.url("/funds?currency=" + code)))
                                        .toList(),
                                funds.text("currency")),
                new Block.Figures(Block.Facts.of(
                        null,
                        "Collected",
                        funds.money("totals.collected"),
                        "You owe",
                        funds.money("totals.owed"),
                        "Owed to you",
                        funds.money("totals.debt"),
                        "In suspense",
                        funds.money("totals.suspense"))),
                page.parties(
                                "Shortfalls",
                                "shortfalls",
                                false,
                                "Each of these merchants, with its vendors, owes you more than you hold for them. Unpaid fees count.")
                        .unlessEmpty(),
                page.parties(
                        "In debt",
                        "debts",
                        true,
                        "They owe you this. Their later sales cover it, or an adjustment records that they have repaid it."),
                page.parties(
                        "In suspense",
                        "suspense",
                        false,
                        "A positive amount is late money that has not been returned or placed. A negative amount is a loss that nobody bears yet."),
                page.parties("You owe", "owed", true, "This includes money that a batch would hold back now."),
                page.rails(),
                page.totals());
    }

    /** It names every currency, so that a shortfall is not missed while another currency is shown. */
    private static Block.@Nullable Notice shortfallWarning(List<ApiObject> all) {
        String amounts = all.stream()
                .filter(each -> each.number("totals.shortfall") != 0)
                .map(each -> each.money("totals.shortfall").text())
                .collect(Collectors.joining(" and "));
        return amounts.isEmpty()
                ? null
                : new Block.Notice(
                        "You have a shortfall of " + amounts + ". Some merchants owe you more than you hold for them.",
                        true);
    }

    private Table parties(String title, String list, boolean withVendors, String explanation) {
        List<ApiObject> parties = funds.items(list);
        return DashboardRequest.table(
                        title,
                        parties,
                        party -> Table.Row.of(
                                party.money("amount", funds.text("currency"))
                                        .to(AdjustmentPages.url(request, party.text("merchant_id"))),
                                links.merchant(party),
                                links.vendor(party, request.mode())),
                        withVendors
                                ? new String[] {"Amount", "Merchant", "Vendor"}
                                : new String[] {"Amount", "Merchant"})
                .withExplanation(explanation
                        + (parties.size() < MAX_PARTIES ? "" : " Only the " + MAX_PARTIES + " largest are listed."));
    }

    private Table rails() {
        Map<String, ApiObject> added = addedRails();
        return DashboardRequest.table(
                        "Collected by each rail",
                        funds.items("rails"),
                        collected -> {
                            ApiObject rail = added.getOrDefault(collected.text("rail"), ApiObject.NONE);
                            String merchantId = rail.text("merchant_id");
                            return Table.Row.of(
                                    collected.money("amount", funds.text("currency")),
                                    rail.has("id")
                                            ? Cell.link(
                                                    rail.text("name"),
                                                    request.url("/rails/" + merchantId + "/" + rail.id()))
                                            : collected.text("rail"),
                                    rail.has("id") ? links.merchant(merchantId) : "Any");
                        },
                        "Amount",
                        "Rail",
                        "Merchant")
                .withExplanation("What each rail has collected from payers, less what it has paid back.");
    }

    /** The rails that the operator has added, by id. A built-in rail is not among them, and its id is its name. */
    private Map<String, ApiObject> addedRails() {
        Map<String, ApiObject> rails = new HashMap<>();
        ApiObject page = ApiObject.NONE;
        do {
            page = request.get(DashboardRequest.withQuery(
                    "/admin/v1/rails?limit=100", JsonBody.empty().put("cursor", page.text("next_cursor"))));
            page.items("data").forEach(rail -> rails.put(rail.id(), rail));
        } while (page.flag("has_more"));
        return rails;
    }

    private Block.Facts totals() {
        return Block.Facts.of(
                "Other totals",
                "Your fees",
                funds.money("totals.fees"),
                "Paid out",
                funds.money("totals.paid_out"),
                "In pending payouts",
                funds.money("totals.payouts_pending"),
                "In open refunds and disputes",
                funds.money("totals.set_aside"),
                "Paid straight to merchants",
                funds.money("totals.direct"),
                "Transfers in, less out",
                funds.money("totals.bank"));
    }
}

package io.sarraf.web.dashboard.common;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.EnumNames;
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
import java.util.Map;
import java.util.TreeMap;

/** Settlement files: a merchant's own, or on the operator's side one that spans merchants. */
public final class ReconciliationPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/reconciliations", "Reconciliation", ReconciliationPages::list),
            DashboardPage.notInMenu("/reconciliations/{id}", ReconciliationPages::one));

    private ReconciliationPages() {}

    private static String path(DashboardRequest request) {
        return (request.merchant() == null ? "/admin" : "") + "/v1/reconciliations";
    }

    private static PageContent list(DashboardRequest request) {
        String target = path(request) + (request.merchant() == null ? "?mode=" + EnumNames.of(request.mode()) : "");
        String headingHint = "Only if the file calls it something unusual.";
        return PageContent.of(
                "Reconciliation",
                Block.Actions.of(Form.of(
                        "Upload a settlement file",
                        Role.MANAGER,
                        request.createAndOpen(target, "/reconciliations"),
                        FormField.of(FormField.Kind.FILE, "file", "File")
                                .asRequired()
                                .hint("CSV or xlsx, up to 200 MB, with a reference, an amount and a currency."),
                        FormField.text("reference_column", "Heading of the reference")
                                .hint(headingHint),
                        FormField.text("amount_column", "Heading of the amount"),
                        FormField.text("currency_column", "Heading of the currency"),
                        FormField.text("date_column", "Heading of the date"),
                        FormField.text("type_column", "Heading of the type"),
                        FormField.text("fee_column", "Heading of the fee"),
                        FormField.text("currency", "Currency, if it has no column"),
                        FormField.choice("decimal", "Decimal mark", "", "point", "comma"),
                        FormField.choice(
                                "date_order",
                                "Dates are written",
                                new TreeMap<>(Map.of("", "Either way", "dmy", "Day first", "mdy", "Month first"))),
                        FormField.of(FormField.Kind.DATE, "from", "It covers from"),
                        FormField.of(FormField.Kind.DATE, "to", "It covers to"))),
                request.table(
                        "Files",
                        target,
                        file -> Table.Row.of(
                                Cell.link(file.first("name", "id"), request.url("/reconciliations/" + file.id())),
                                file.status(),
                                file.count("matched"),
                                file.count("amount_differs"),
                                file.count("not_in_gateway"),
                                file.count("not_in_file"),
                                file.count("duplicates"),
                                file.time("created_at")),
                        "File",
                        "Status",
                        "Matched",
                        "Differ",
                        "Not here",
                        "Not in file",
                        "Repeats",
                        "Uploaded (UTC)"));
    }

    private static PageContent one(DashboardRequest request) {
        ApiObject file = request.get(path(request) + "/" + request.id());
        String title = file.first("name", "id");
        if (file.is("status", "failed")) {
            return PageContent.of(title, new Block.Notice(file.text("error"), true));
        }
        var counts = new Block.Figures(Block.Facts.of(
                null,
                "Matched",
                file.count("matched"),
                "Amount differs",
                file.count("amount_differs"),
                "Not in gateway",
                file.count("not_in_gateway"),
                "Not in file",
                file.count("not_in_file"),
                "Duplicates",
                file.count("duplicates")));
        if (file.is("status", "running")) {
            return PageContent.of(
                    title,
                    new Block.Progress(
                            !file.has("lines")
                                    ? "Counting the lines"
                                    : file.number("lines_done") < file.number("lines")
                                            ? file.count("lines_done").text() + " of "
                                                    + file.count("lines").text() + " lines"
                                            : "Looking for what the file lacks",
                            file.number("lines_done"),
                            Math.max(1, file.number("lines"))),
                    counts);
        }
        Form search = request.search(FormField.choice(
                "result", "Result", "", "matched", "amount_differs", "not_in_gateway", "not_in_file", "duplicate"));
        return PageContent.of(
                title,
                counts,
                search,
                request.table(
                        "Lines",
                        request.filtered(path(request) + "/" + file.id() + "/lines", search),
                        line -> {
                            Cell reference = line.has("payment_id")
                                    ? Cell.link(
                                            line.first("reference", "payment_id"),
                                            DashboardRequest.home(
                                                            line.text("merchant_id"), Mode.of(file.flag("livemode")))
                                                    + "/payments/" + line.text("payment_id"))
                                    : Cell.of(line.text("reference"));
                            return Table.Row.of(
                                    line.text("line"),
                                    Cell.status(line.text("result")),
                                    line.label("type"),
                                    reference,
                                    line.money("amount"),
                                    line.money("gateway_amount", line.text("gateway_currency")),
                                    line.money("fee"));
                        },
                        "Line",
                        "Result",
                        "Type",
                        "Reference",
                        "In the file",
                        "In the gateway",
                        "Fee"));
    }
}

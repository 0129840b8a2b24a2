package io.sarraf.web.dashboard;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Mode;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Settlement files: a merchant's own, or on the operator's side one that spans merchants. */
final class ReconciliationPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/reconciliations", "Reconciliation", ReconciliationPages::list),
            Section.inner("/reconciliations/{id}", ReconciliationPages::one));

    private ReconciliationPages() {}

    private static String path(Visit visit) {
        return (visit.merchant() == null ? "/admin" : "") + "/v1/reconciliations";
    }

    private static Content list(Visit visit) {
        String target = path(visit) + (visit.merchant() == null ? "?mode=" + EnumNames.of(visit.mode()) : "");
        String named = "Only if the file calls it something unusual.";
        return Content.of(
                "Reconciliation",
                Block.Actions.of(Prompt.of(
                        "Upload a settlement file",
                        Role.MANAGER,
                        visit.making(target, "/reconciliations"),
                        Question.of(Question.Kind.FILE, "file", "File")
                                .needed()
                                .hint("CSV or xlsx, up to 200 MB, with a reference, an amount and a currency."),
                        Question.text("reference_column", "Heading of the reference")
                                .hint(named),
                        Question.text("amount_column", "Heading of the amount"),
                        Question.text("currency_column", "Heading of the currency"),
                        Question.text("date_column", "Heading of the date"),
                        Question.text("type_column", "Heading of the type"),
                        Question.text("fee_column", "Heading of the fee"),
                        Question.text("currency", "Currency, if it has no column"),
                        Question.choice("decimal", "Decimal mark", "", "point", "comma"),
                        Question.choice(
                                "date_order",
                                "Dates are written",
                                new TreeMap<>(Map.of("", "Either way", "dmy", "Day first", "mdy", "Month first"))),
                        Question.of(Question.Kind.DATE, "from", "It covers from"),
                        Question.of(Question.Kind.DATE, "to", "It covers to"))),
                visit.table(
                        "Files",
                        target,
                        file -> Table.Line.of(
                                Cell.link(file.first("name", "id"), visit.url("/reconciliations/" + file.id())),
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

    private static Content one(Visit visit) {
        Item file = visit.get(path(visit) + "/" + visit.id());
        String title = file.first("name", "id");
        if (file.is("status", "failed")) {
            return Content.of(title, new Block.Notice(file.text("error"), true));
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
            return Content.of(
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
        Prompt search = visit.search(Question.choice(
                "result", "Result", "", "matched", "amount_differs", "not_in_gateway", "not_in_file", "duplicate"));
        return Content.of(
                title,
                counts,
                search,
                visit.table(
                        "Lines",
                        visit.filtered(path(visit) + "/" + file.id() + "/lines", search),
                        line -> {
                            Cell reference = line.has("payment_id")
                                    ? Cell.link(
                                            line.first("reference", "payment_id"),
                                            Visit.home(line.text("merchant_id"), Mode.of(file.flag("livemode")))
                                                    + "/payments/" + line.text("payment_id"))
                                    : Cell.of(line.text("reference"));
                            return Table.Line.of(
                                    line.text("line"),
                                    Cell.status(line.text("result")),
                                    line.words("type"),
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

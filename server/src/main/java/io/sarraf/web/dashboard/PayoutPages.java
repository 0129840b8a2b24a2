package io.sarraf.web.dashboard;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** Paying merchants and vendors what the operator holds for them. */
final class PayoutPages {
    private static final String ALL = "/admin/v1/payout-batches";

    static final List<Section> SECTIONS = List.of(
            Section.listed("/payouts", "Payouts", PayoutPages::list),
            Section.inner("/payouts/{id}", PayoutPages::one),
            Section.file("/payouts/{id}/payouts.csv", Role.ADMIN, visit -> ALL + "/" + visit.id() + "/payouts.csv"),
            Section.file("/payouts/{id}/pain001.xml", Role.ADMIN, visit -> ALL + "/" + visit.id() + "/pain001.xml"));

    private PayoutPages() {}

    private static Cell state(Item batch) {
        return Cell.status(batch.number("pending") > 0 ? "pending" : "done");
    }

    private static Content list(Visit visit) {
        String target = ALL + "?mode=" + EnumNames.of(visit.mode());
        Item last = visit.get(target + "&limit=1").at("data.0");
        return Content.of(
                "Payouts",
                Block.Actions.of(Prompt.of(
                                "Make a batch",
                                Role.ADMIN,
                                visit.making(ALL, "/payouts").with("mode", EnumNames.of(visit.mode())),
                                Question.text("currency", "Currency").needed().is(last.text("currency")),
                                Question.money("min_amount", "Leave balances under", null),
                                Question.text("merchant_id", "Only this merchant's id"),
                                Question.text("debtor.name", "Paid by").needed().is(last.text("debtor.name")),
                                Question.text("debtor.iban", "From IBAN")
                                        .needed()
                                        .is(last.text("debtor.iban")),
                                Question.text("debtor.bic", "BIC").is(last.text("debtor.bic")))
                        .saying("It takes every balance that you hold in this currency.")),
                visit.table(
                        "Batches",
                        target,
                        batch -> Table.Line.of(
                                batch.money("amount").to(visit.url("/payouts/" + batch.id())),
                                state(batch),
                                batch.count("count"),
                                batch.time("created_at")),
                        "Amount",
                        "Status",
                        "Payouts",
                        "Made (UTC)"));
    }

    private static Content one(Visit visit) {
        String path = ALL + "/" + visit.id();
        Item batch = visit.get(path);
        boolean pending = batch.number("pending") > 0;
        String files = visit.url("/payouts/" + batch.id());
        return Content.of(
                (batch.flag("livemode") ? "Batch of " : "Test batch of ")
                        + batch.money("amount").text(),
                batch.has("skipped")
                        ? new Block.Notice("Left out, for want of an account: " + batch.text("skipped") + ".", true)
                        : null,
                pending && visit.actor().role().covers(Role.ADMIN)
                        ? new Block.Links(
                                "Files for the bank",
                                List.of(
                                        Cell.link("Download pain.001", files + "/pain001.xml"),
                                        Cell.link("Download CSV", files + "/payouts.csv")),
                                null)
                        : null,
                pending
                        ? Block.Actions.of(Prompt.of("Mark all as paid", Role.ADMIN, visit.posting(path + "/paid"))
                                .saying("Once the bank has taken the file."))
                        : null,
                Block.Facts.of(
                        null,
                        "Status",
                        state(batch),
                        "From",
                        batch.text("debtor.name") + ", " + batch.text("debtor.iban"),
                        "Made (UTC)",
                        batch.time("created_at"),
                        "Id",
                        batch.code("id")),
                visit.table(
                        "Payouts",
                        path + "/payouts",
                        payout -> Table.Line.of(
                                payout.money("amount"),
                                payout.status(),
                                payout.text("name"),
                                payout.code("iban"),
                                payout.text("reason"),
                                payout.is("status", "pending")
                                        ? Prompt.of(
                                                        "Paid",
                                                        Role.ADMIN,
                                                        visit.posting(path + "/payouts/" + payout.id() + "/paid"))
                                                .about(payout.id())
                                        : null,
                                payout.is("status", "returned")
                                        ? null
                                        : Prompt.of(
                                                        "Returned",
                                                        Role.ADMIN,
                                                        visit.posting(path + "/payouts/" + payout.id() + "/returned"),
                                                        Question.text("reason", "Reason")
                                                                .needed())
                                                .about(payout.id())
                                                .saying(
                                                        "The money is owed again, and the next batch pays it. Be sure that the bank has not paid it.")),
                        "Amount",
                        "Status",
                        "To",
                        "IBAN",
                        "Why it came back"));
    }
}

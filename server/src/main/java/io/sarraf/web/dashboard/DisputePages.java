package io.sarraf.web.dashboard;

import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** Disputes, and their evidence. */
final class DisputePages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/disputes", "Disputes", visit -> list(visit, "/v1/disputes")),
            Section.inner("/disputes/{id}", DisputePages::one),
            Section.file(
                    "/disputes/{id}/files/{file}",
                    Role.READ_ONLY,
                    visit -> "/v1/disputes/" + visit.id() + "/files/" + visit.path("file")));

    private DisputePages() {}

    static Content list(Visit visit, String path) {
        Prompt search = visit.search(Question.choice("status", "Status", "", "open", "under_review", "won", "lost"));
        return Content.of(
                "Disputes",
                search,
                visit.table("Results", visit.filtered(path, search), DisputePages::line, headings()));
    }

    static String[] headings() {
        return new String[] {"Amount", "Status", "Reason", "Mode", "Evidence due (UTC)", "Opened (UTC)"};
    }

    static Table.Line line(Item dispute) {
        return Table.Line.of(
                dispute.money("amount").to(Visit.urlOf(dispute, "/disputes/" + dispute.id())),
                dispute.status(),
                dispute.text("reason"),
                dispute.flag("livemode") ? "Live" : "Test",
                dispute.time("due_by"),
                dispute.time("created_at"));
    }

    private static Content one(Visit visit) {
        String path = "/v1/disputes/" + visit.id();
        Item dispute = visit.get(path);
        return Content.of(
                "Dispute of " + dispute.money("amount").text(),
                dispute.has("closed_at")
                        ? null
                        : Block.Actions.of(
                                Prompt.of(
                                                "Give evidence",
                                                Role.MANAGER,
                                                visit.posting(path + "/evidence"),
                                                Question.of(Question.Kind.LONG_TEXT, "text", "Your statement")
                                                        .needed()
                                                        .is(dispute.text("evidence")))
                                        .saying("The operator passes it on to the bank."),
                                Prompt.of(
                                        "Add a file",
                                        Role.MANAGER,
                                        visit.posting(path + "/files"),
                                        Question.of(Question.Kind.FILE, "file", "File")
                                                .needed()
                                                .hint("Up to 5 MB.")),
                                Prompt.of("Accept the dispute", Role.MANAGER, visit.posting(path + "/accept"))
                                        .saying("The payer keeps the money. This cannot be undone."),
                                visit.forOperator(Prompt.of(
                                        "Record the bank's decision",
                                        Role.MANAGER,
                                        visit.posting(visit.adminPath() + "/disputes/" + dispute.id() + "/close"),
                                        Question.choice("outcome", "The merchant has", "won", "lost")))),
                Block.Facts.of(
                        null,
                        "Status",
                        dispute.status(),
                        "Reason",
                        dispute.text("reason"),
                        "Taken from your balance",
                        dispute.money("amount_debited"),
                        "Payment",
                        dispute.code("payment_id").to(visit.url("/payments/" + dispute.text("payment_id"))),
                        "The bank's reference",
                        dispute.text("rail_reference"),
                        "Evidence due (UTC)",
                        dispute.time("due_by"),
                        "Opened (UTC)",
                        dispute.time("created_at"),
                        "Closed (UTC)",
                        dispute.time("closed_at"),
                        "Statement",
                        dispute.text("evidence")),
                Visit.table(
                        "Files",
                        dispute.items("files"),
                        file -> Table.Line.of(
                                Cell.link(
                                        file.text("name"),
                                        visit.url("/disputes/" + dispute.id() + "/files/" + file.id())),
                                file.count("size")),
                        "Name",
                        "Bytes"));
    }
}

package io.sarraf.web.dashboard.common;

import io.sarraf.backoffice.team.Role;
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

/** Disputes, and their evidence. */
public final class DisputePages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/disputes", "Disputes", request -> list(request, "/v1/disputes")),
            DashboardPage.notInMenu("/disputes/{id}", DisputePages::one),
            DashboardPage.file(
                    "/disputes/{id}/files/{file}",
                    Role.READ_ONLY,
                    request -> "/v1/disputes/" + request.id() + "/files/" + request.path("file")));

    private DisputePages() {}

    public static PageContent list(DashboardRequest request, String path) {
        Form search = request.search(FormField.choice("status", "Status", "", "open", "under_review", "won", "lost"));
        return PageContent.of(
                "Disputes",
                search,
                request.table("Results", request.filtered(path, search), DisputePages::row, headings()));
    }

    public static String[] headings() {
        return new String[] {"Amount", "Status", "Reason", "Mode", "Evidence due (UTC)", "Opened (UTC)"};
    }

    public static Table.Row row(ApiObject dispute) {
        return Table.Row.of(
                dispute.money("amount").to(DashboardRequest.urlOf(dispute, "/disputes/" + dispute.id())),
                dispute.status(),
                dispute.text("reason"),
                dispute.flag("livemode") ? "Live" : "Test",
                dispute.time("due_by"),
                dispute.time("created_at"));
    }

    private static PageContent one(DashboardRequest request) {
        String path = "/v1/disputes/" + request.id();
        ApiObject dispute = request.get(path);
        Form.Action close = request.postAction(request.adminPath() + "/disputes/" + dispute.id() + "/close");
        Form reverse = Form.of("The bank reversed it", Role.MANAGER, close.with("outcome", "won"))
                .withExplanation(
                        "The dispute becomes won, and the merchant gets back what was taken from its balance. This cannot be undone.");
        boolean borneInFull = dispute.number("amount_debited") >= dispute.number("amount");
        return PageContent.of(
                "Dispute of " + dispute.money("amount").text(),
                dispute.has("closed_at") || borneInFull
                        ? null
                        : new Block.Notice(
                                "You cannot accept this dispute. You bear only "
                                        + dispute.money("amount_debited").text()
                                        + " of it, because the rest was refunded, so the operator must decide. You can give proof of the refund as evidence.",
                                false),
                dispute.has("closed_at")
                        ? Block.Actions.of(dispute.is("status", "lost") ? request.forOperator(reverse) : null)
                        : Block.Actions.of(
                                Form.of(
                                                "Give evidence",
                                                Role.MANAGER,
                                                request.postAction(path + "/evidence"),
                                                FormField.of(FormField.Kind.LONG_TEXT, "text", "Your statement")
                                                        .asRequired()
                                                        .withValue(dispute.text("evidence")))
                                        .withExplanation("The operator passes it on to the bank."),
                                Form.of(
                                        "Add a file",
                                        Role.MANAGER,
                                        request.postAction(path + "/files"),
                                        FormField.of(FormField.Kind.FILE, "file", "File")
                                                .asRequired()
                                                .hint("Up to 5 MB.")),
                                borneInFull
                                        ? Form.of(
                                                        "Accept the dispute",
                                                        Role.MANAGER,
                                                        request.postAction(path + "/accept"))
                                                .withExplanation("The payer keeps the money. This cannot be undone.")
                                        : null,
                                request.forOperator(Form.of(
                                        "Record the bank's decision",
                                        Role.MANAGER,
                                        close,
                                        FormField.choice("outcome", "The merchant has", "won", "lost")))),
                Block.Facts.of(
                        null,
                        "Status",
                        dispute.status(),
                        "Reason",
                        dispute.text("reason"),
                        "Taken from your balance",
                        dispute.money("amount_debited"),
                        "Payment",
                        dispute.code("payment_id").to(request.url("/payments/" + dispute.text("payment_id"))),
                        "The bank's reference",
                        dispute.text("rail_reference"),
                        "Evidence due (UTC)",
                        dispute.time("due_by"),
                        "Opened (UTC)",
                        dispute.time("created_at"),
                        "Closed (UTC)",
                        dispute.time("closed_at"),
                        "Reversed (UTC)",
                        dispute.time("reversed_at"),
                        "Statement",
                        dispute.text("evidence")),
                DashboardRequest.table(
                        "Files",
                        dispute.items("files"),
                        file -> Table.Row.of(
                                Cell.link(
                                        file.text("name"),
                                        request.url("/disputes/" + dispute.id() + "/files/" + file.id())),
                                file.count("size")),
                        "Name",
                        "Bytes"));
    }
}

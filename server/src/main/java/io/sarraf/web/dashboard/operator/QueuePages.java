package io.sarraf.web.dashboard.operator;

import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.dashboard.common.DisputePages;
import io.sarraf.web.dashboard.common.ResolutionForm;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The operator's queue of unsettled payments, and the list of disputes. */
public final class QueuePages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/queue", "Queue", QueuePages::queue),
            DashboardPage.inMenu("/disputes", "Disputes", request -> DisputePages.list(request, "/admin/v1/disputes")));

    private QueuePages() {}

    private static Stream<Form> forms(DashboardRequest request, ApiObject payment) {
        String merchantId = payment.text("merchant_id");
        DashboardRequest atMerchant = request.atMerchant(merchantId, Mode.of(payment.flag("livemode")));
        return payment.items("troubles").stream()
                .flatMap(operatorCase -> Stream.concat(
                        Stream.of(ResolutionForm.of(request, merchantId, payment.id(), operatorCase)),
                        Stream.ofNullable(ResolutionForm.keep(atMerchant, payment.id(), operatorCase))));
    }

    private static PageContent queue(DashboardRequest request) {
        Form audit = Form.of("Audit the ledger", Role.MANAGER, values -> {
                    ApiObject report = request.get("/admin/v1/audit");
                    return new Form.Result.Show(DashboardRequest.table(
                            report.flag("ok")
                                    ? "Problems found by checking "
                                            + report.count("payments_checked").text() + " payments"
                                    : "Problems",
                            report.items("problems"),
                            problem -> Table.Row.of(
                                    problem.code("merchant_id"), problem.code("payment_id"), problem.text("message")),
                            "Merchant",
                            "About",
                            "Problem"));
                })
                .withExplanation("This reads every payment, which takes a while if there are many.");
        return PageContent.of(
                "Queue",
                new Block.Notice(
                        "Payments of every merchant and mode whose outcome is not known. Sarraf has given up on those that are flagged, and is still asking about the rest.",
                        false),
                request.table(
                        "Unsettled payments",
                        "/admin/v1/queue",
                        payment -> Table.Row.of(Stream.<Object>concat(
                                        Stream.of(
                                                payment.money("amount")
                                                        .to(DashboardRequest.urlOf(
                                                                payment, "/payments/" + payment.id())),
                                                Cell.status(payment.flag("flagged") ? "flagged" : "still_asking"),
                                                payment.flag("livemode") ? "Live" : "Test",
                                                payment.items("troubles").stream()
                                                        .map(operatorCase -> operatorCase.label("kind"))
                                                        .collect(Collectors.joining(", ")),
                                                payment.time("created_at")),
                                        forms(request, payment))
                                .toArray()),
                        "Amount",
                        "State",
                        "Mode",
                        "What",
                        "Made (UTC)"),
                Block.Actions.of(audit));
    }
}

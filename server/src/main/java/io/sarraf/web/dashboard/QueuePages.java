package io.sarraf.web.dashboard;

import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What waits for the operator: unsettled payments and disputes. */
final class QueuePages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/queue", "Queue", QueuePages::queue),
            Section.listed("/disputes", "Disputes", visit -> DisputePages.list(visit, "/admin/v1/disputes")));

    private QueuePages() {}

    static Prompt resolve(Visit visit, String merchantId, String paymentId, Item trouble) {
        Prompt.Deed deed = visit.posting("/admin/v1/merchants/" + merchantId + "/payments/" + paymentId + "/resolve")
                .with("subject", trouble.text("subject"));
        Question reason =
                Question.text("reason", "Reason").needed().hint("Kept with the payment, where the merchant sees it.");
        Map<String, String> outcomes = new LinkedHashMap<>(Map.of("", "Choose"));
        outcomes.put("succeeded", "It went through");
        outcomes.put("failed", "It did not");
        return (trouble.is("kind", "outcome_unknown")
                        ? Prompt.of(
                                        "Resolve",
                                        Role.MANAGER,
                                        deed,
                                        Question.choice("outcome", "The rail says", outcomes)
                                                .needed(),
                                        reason,
                                        Question.text("rail_reference", "The rail's reference"))
                                .saying("Ask the rail first. The books and the merchant follow what you say.")
                        : Prompt.of("Mark as settled", Role.MANAGER, deed.with("outcome", "settled"), reason)
                                .saying(
                                        "Once you have released or returned the money by other means, or taken the loss."))
                .about(trouble.text("subject"));
    }

    private static Content queue(Visit visit) {
        Prompt audit = Prompt.of("Check the books", Role.MANAGER, answers -> {
                    Item report = visit.get("/admin/v1/audit");
                    return new Prompt.Next.Show(Visit.table(
                            report.flag("ok")
                                    ? "Problems found by checking "
                                            + report.count("payments_checked").text() + " payments"
                                    : "Problems",
                            report.items("problems"),
                            problem -> Table.Line.of(
                                    problem.code("merchant_id"), problem.code("payment_id"), problem.text("message")),
                            "Merchant",
                            "About",
                            "Problem"));
                })
                .saying("This reads every payment, which takes a while if there are many.");
        return Content.of(
                "Queue",
                new Block.Notice(
                        "Payments of every merchant and mode whose outcome is not known. Sarraf has given up on those that are flagged, and is still asking about the rest.",
                        false),
                visit.table(
                        "Unsettled payments",
                        "/admin/v1/queue",
                        payment -> Table.Line.of(Stream.<Object>concat(
                                        Stream.of(
                                                payment.money("amount")
                                                        .to(Visit.urlOf(payment, "/payments/" + payment.id())),
                                                Cell.status(payment.flag("flagged") ? "flagged" : "still_asking"),
                                                payment.flag("livemode") ? "Live" : "Test",
                                                payment.items("troubles").stream()
                                                        .map(trouble -> trouble.words("kind"))
                                                        .collect(Collectors.joining(", ")),
                                                payment.time("created_at")),
                                        payment.items("troubles").stream()
                                                .map(trouble -> resolve(
                                                        visit, payment.text("merchant_id"), payment.id(), trouble)))
                                .toArray()),
                        "Amount",
                        "State",
                        "Mode",
                        "What",
                        "Made (UTC)"),
                Block.Actions.of(audit));
    }
}

package io.sarraf.web.dashboard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Rejection;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.web.http.JsonBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finding a payment, its story, and what can be done to it. */
final class PaymentPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/payments", "Payments", PaymentPages::list),
            Section.inner("/payments/{id}", PaymentPages::one),
            Section.file(
                    "/payments.csv",
                    Role.READ_ONLY,
                    visit -> Visit.with(
                            "/v1/exports/payments.csv",
                            Submission.toJson(search(visit).questions(), visit::query)
                                    .put("style", visit.query("style")))));

    /** Each costs a query for its deliveries. */
    private static final int MAX_EVENTS_TRACED = 50;

    private PaymentPages() {}

    static Table table(Visit visit, String title, String target) {
        return visit.table(
                title,
                target,
                payment -> Table.Line.of(
                        payment.money("amount").to(visit.url("/payments/" + payment.id())),
                        payment.status(),
                        method(payment),
                        payment.first("reference", "description"),
                        payment.text("customer_email"),
                        payment.time("created_at")),
                "Amount",
                "Status",
                "Method",
                "Reference",
                "Email",
                "Made (UTC)");
    }

    static String method(Item owner) {
        Item method = owner.at("payment_method");
        return method.has("card")
                ? method.words("card.brand") + " •••• " + method.text("card.last4")
                : method.has("account")
                        ? method.text("account.institution_name") + " •••• " + method.text("account.last4")
                        : method.words("type").replace("Qr", "QR").replace("Upi", "UPI");
    }

    private static Prompt search(Visit visit) {
        return visit.search(
                Question.text("q", "Id, reference, email or last four digits"),
                Question.choice(
                        "status",
                        "Status",
                        "",
                        "captured",
                        "authorized",
                        "partially_refunded",
                        "refunded",
                        "pending",
                        "requires_action",
                        "processing",
                        "failed",
                        "canceled",
                        "expired"),
                Question.money("amount", "Amount", null),
                Question.text("currency", "Currency"),
                Question.of(Question.Kind.DATE, "created_from", "From"),
                Question.of(Question.Kind.DATE, "created_to", "To"));
    }

    private static Content list(Visit visit) {
        Prompt search = search(visit);
        ObjectNode asTyped = JsonBody.empty();
        search.questions().forEach(question -> asTyped.put(question.name(), question.value()));
        String export = visit.url("/payments.csv");
        try {
            return Content.of(
                    "Payments",
                    search,
                    table(visit, "Results", visit.filtered("/v1/payments", search)),
                    new Block.Links(
                            "Export",
                            List.of(
                                    Cell.link("Export these as CSV", Visit.with(export, asTyped)),
                                    Cell.link(
                                            "Export with semicolons",
                                            Visit.with(
                                                    export, asTyped.deepCopy().put("style", "semicolon")))),
                            null));
        } catch (Rejection refused) {
            return Content.of(
                    "Payments",
                    search,
                    new Block.Notice(
                            Submission.refused(search, Map.of(), refused).message(), true));
        }
    }

    private static Content one(Visit visit) {
        String path = "/v1/payments/" + visit.id();
        Item payment = visit.get(path);
        String currency = payment.text("currency");
        boolean held = payment.is("status", "authorized") && !payment.flag("capture_pending");
        Prompt capture = Prompt.of(
                        "Capture",
                        Role.MANAGER,
                        answers -> {
                            Item after = visit.post(path + "/capture", answers);
                            return new Prompt.Next.Back(
                                    after.flag("capture_pending")
                                            ? "pending"
                                            : after.number("amount_captured") > 0 ? "done" : "declined");
                        },
                        Question.money("amount", "Amount", currency).needed().is(payment.major("amount", currency)))
                .saying("The rest of the hold is released.");
        Prompt refund = Prompt.of(
                "Refund",
                Role.MANAGER,
                answers -> {
                    Item made = visit.post(path + "/refunds", answers);
                    return new Prompt.Next.Back(
                            made.is("status", "succeeded")
                                    ? "done"
                                    : made.is("status", "failed") ? "declined" : "pending");
                },
                Question.money("amount", "Amount", currency).needed().is(payment.major("amount_refundable", currency)),
                Question.text("reason", "Reason"));
        Prompt dispute = Prompt.of(
                "Open a dispute",
                Role.MANAGER,
                visit.making(visit.adminPath() + "/payments/" + payment.id() + "/disputes", "/disputes"),
                Question.money("amount", "Amount", currency).needed().is(payment.major("amount_captured", currency)),
                Question.text("reason", "Reason").needed(),
                Question.text("rail_reference", "The bank's reference"),
                Question.of(Question.Kind.DATE, "due_by", "Evidence is due by"));
        return Content.of(
                payment.money("amount").text(),
                payment.has("failure") ? new Block.Notice(payment.text("failure.message"), true) : null,
                Block.Actions.of(
                        held ? capture : null,
                        held || payment.is("status", "pending", "requires_action")
                                ? Prompt.of("Cancel payment", Role.MANAGER, visit.posting(path + "/cancel"))
                                        .saying("This cannot be undone.")
                                : null,
                        payment.number("amount_refundable") > 0 ? refund : null,
                        payment.number("amount_captured") > payment.number("amount_disputed")
                                ? visit.forOperator(dispute)
                                : null),
                Block.Facts.of(
                        null,
                        "Status",
                        payment.status(),
                        "Captured",
                        payment.moneyUnlessZero("amount_captured"),
                        "Refunded",
                        payment.moneyUnlessZero("amount_refunded"),
                        "Disputed",
                        payment.moneyUnlessZero("amount_disputed"),
                        "Fee",
                        payment.moneyUnlessZero("fee"),
                        "Method",
                        method(payment),
                        "3-D Secure",
                        payment.words("payment_method.three_d_secure"),
                        "Reference",
                        payment.text("reference"),
                        "Description",
                        payment.text("description"),
                        "Email",
                        payment.text("customer_email"),
                        "Customer",
                        payment.code("customer").to(visit.url("/customers/" + payment.text("customer"))),
                        "Mandate",
                        payment.code("mandate").to(visit.url("/mandates/" + payment.text("mandate"))),
                        "Risk score",
                        payment.text("risk.score"),
                        "Fingerprint",
                        payment.code("payment_method.fingerprint"),
                        "Checkout",
                        payment.is("status", "pending", "requires_action") ? payment.code("checkout_url") : "",
                        "Metadata",
                        payment.code("metadata"),
                        "Expires (UTC)",
                        payment.time("expires_at"),
                        "Made (UTC)",
                        payment.time("created_at"),
                        "Id",
                        payment.code("id")),
                payment.items("troubles").isEmpty()
                        ? null
                        : Visit.table(
                                "Unsettled",
                                payment.items("troubles"),
                                trouble -> Table.Line.of(
                                        trouble.words("kind"),
                                        trouble.money("amount", currency),
                                        trouble.code("subject"),
                                        visit.forOperator(
                                                QueuePages.resolve(visit, visit.team(), payment.id(), trouble))),
                                "What",
                                "Amount",
                                "About"),
                payment.items("disputes").isEmpty()
                        ? null
                        : Visit.table(
                                "Disputes", payment.items("disputes"), DisputePages::line, DisputePages.headings()),
                payment.items("splits").isEmpty()
                        ? null
                        : Visit.table(
                                "Splits",
                                payment.items("splits"),
                                split -> Table.Line.of(
                                        split.code("vendor").to(visit.url("/vendors/" + split.text("vendor"))),
                                        split.money("amount_captured", currency),
                                        split.money("amount_refunded", currency)),
                                "Vendor",
                                "Captured",
                                "Refunded"),
                timeline(visit, payment));
    }

    /** Rail calls, postings, events, webhook tries and the operator's decisions, as they happened. */
    private static Table timeline(Visit visit, Item payment) {
        List<Map.Entry<String, Table.Line>> story = new ArrayList<>();
        String currency = payment.text("currency");
        payment.items("operations")
                .forEach(call -> story.add(Map.entry(
                        call.text("created_at"),
                        Table.Line.of(
                                call.time("created_at"),
                                "Rail call",
                                call.words("kind") + " of "
                                        + call.money("amount", currency).text(),
                                call.status(),
                                (call.text("rail") + ". " + call.text("rail_reason") + " "
                                                + call.text("failure.message"))
                                        .strip()))));
        visit.get("/v1/ledger/entries?limit=100&payment_id=" + payment.id())
                .items("data")
                .reversed()
                .forEach(entry -> story.add(Map.entry(
                        entry.text("created_at"),
                        Table.Line.of(
                                entry.time("created_at"),
                                "Posting",
                                entry.words("kind") + " of "
                                        + entry.money("amount").text(),
                                "",
                                "Debit " + entry.text("debit") + ", credit " + entry.text("credit")))));
        payment.items("events")
                .forEach(event -> story.add(Map.entry(
                        event.text("created_at"),
                        Table.Line.of(
                                event.time("created_at"),
                                "Event",
                                Cell.link(event.text("type"), visit.url("/events/" + event.id())),
                                "",
                                ""))));
        payment.items("events").reversed().stream()
                .limit(MAX_EVENTS_TRACED)
                .forEach(event -> visit.get("/v1/events/" + event.id() + "/deliveries")
                        .items("data")
                        .forEach(delivery -> story.add(Map.entry(
                                delivery.text("created_at"),
                                Table.Line.of(
                                        delivery.time("created_at"),
                                        "Webhook",
                                        event.text("type") + ", try " + delivery.text("attempt"),
                                        delivery.status(),
                                        delivery.text("url") + ": " + delivery.first("response_status", "error"))))));
        payment.items("resolutions")
                .forEach(done -> story.add(Map.entry(
                        done.text("at"),
                        Table.Line.of(
                                done.time("at"),
                                "Operator",
                                "Resolved by " + done.text("by"),
                                Cell.status(done.text("verdict")),
                                done.text("reason")))));
        return new Table(
                "Timeline",
                List.of("When (UTC)", "Kind", "What", "Result", "Detail"),
                story.stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .toList(),
                "Nothing has happened yet.",
                null);
    }
}

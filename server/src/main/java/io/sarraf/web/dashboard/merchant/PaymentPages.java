package io.sarraf.web.dashboard.merchant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.error.Rejection;
import io.sarraf.web.dashboard.common.DisputePages;
import io.sarraf.web.dashboard.common.ResolutionForm;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.request.FormSubmission;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.web.http.JsonBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The pages for searching payments, and for one payment with its timeline and actions. */
public final class PaymentPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/payments", "Payments", PaymentPages::list),
            DashboardPage.notInMenu("/payments/{id}", PaymentPages::one),
            DashboardPage.file(
                    "/payments.csv",
                    Role.READ_ONLY,
                    request -> DashboardRequest.withQuery(
                            "/v1/exports/payments.csv",
                            FormSubmission.toJson(search(request).fields(), request::query)
                                    .put("style", request.query("style")))));

    /** The timeline shows webhook deliveries for at most this many events, because each event costs a query. */
    private static final int MAX_EVENTS_WITH_DELIVERIES = 50;

    private PaymentPages() {}

    static Table table(DashboardRequest request, String title, String target) {
        return request.table(
                title,
                target,
                payment -> Table.Row.of(
                        payment.money("amount").to(request.url("/payments/" + payment.id())),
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

    static String method(ApiObject owner) {
        ApiObject method = owner.at("payment_method");
        return method.has("card")
                ? method.label("card.brand") + " •••• " + method.text("card.last4")
                : method.has("account")
                        ? method.text("account.institution_name") + " •••• " + method.text("account.last4")
                        : method.label("type").replace("Qr", "QR").replace("Upi", "UPI");
    }

    private static Form search(DashboardRequest request) {
        return request.search(
                FormField.text("q", "Id, reference, email or last four digits"),
                FormField.choice(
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
                FormField.money("amount", "Amount", null),
                FormField.text("currency", "Currency"),
                FormField.of(FormField.Kind.DATE, "created_from", "From"),
                FormField.of(FormField.Kind.DATE, "created_to", "To"));
    }

    private static PageContent list(DashboardRequest request) {
        Form search = search(request);
        ObjectNode asTyped = JsonBody.empty();
        search.fields().forEach(field -> asTyped.put(field.name(), field.value()));
        String export = request.url("/payments.csv");
        try {
            return PageContent.of(
                    "Payments",
                    search,
                    table(request, "Results", request.filtered("/v1/payments", search)),
                    new Block.Links(
                            "Export",
                            List.of(
                                    Cell.link("Export these as CSV", DashboardRequest.withQuery(export, asTyped)),
                                    Cell.link(
                                            "Export with semicolons",
                                            DashboardRequest.withQuery(
                                                    export, asTyped.deepCopy().put("style", "semicolon")))),
                            null));
        } catch (Rejection refused) {
            return PageContent.of(
                    "Payments",
                    search,
                    new Block.Notice(
                            FormSubmission.refused(search, Map.of(), refused).message(), true));
        }
    }

    private static PageContent one(DashboardRequest request) {
        String path = "/v1/payments/" + request.id();
        ApiObject payment = request.get(path);
        String currency = payment.text("currency");
        boolean held = payment.is("status", "authorized") && !payment.flag("capture_pending");
        Form capture = Form.of(
                        "Capture",
                        Role.MANAGER,
                        values -> {
                            ApiObject after = request.post(path + "/capture", values);
                            return new Form.Result.Back(
                                    after.flag("capture_pending")
                                            ? "pending"
                                            : after.number("amount_captured") > 0 ? "done" : "declined");
                        },
                        FormField.money("amount", "Amount", currency)
                                .asRequired()
                                .withValue(payment.major("amount", currency)))
                .withExplanation("The rest of the hold is released.");
        Form refund = Form.of(
                "Refund",
                Role.MANAGER,
                values -> {
                    ApiObject made = request.post(path + "/refunds", values);
                    return new Form.Result.Back(
                            made.is("status", "succeeded")
                                    ? "done"
                                    : made.is("status", "failed") ? "declined" : "pending");
                },
                FormField.money("amount", "Amount", currency)
                        .asRequired()
                        .withValue(payment.major("amount_refundable", currency)),
                FormField.text("reason", "Reason"));
        Form dispute = Form.of(
                "Open a dispute",
                Role.MANAGER,
                request.createAndOpen(request.adminPath() + "/payments/" + payment.id() + "/disputes", "/disputes"),
                FormField.money("amount", "Amount", currency)
                        .asRequired()
                        .withValue(payment.major("amount_captured", currency)),
                FormField.text("reason", "Reason").asRequired(),
                FormField.text("rail_reference", "The bank's reference"),
                FormField.of(FormField.Kind.DATE, "due_by", "Evidence is due by"));
        return PageContent.of(
                payment.money("amount").text(),
                payment.has("failure") ? new Block.Notice(payment.text("failure.message"), true) : null,
                Block.Actions.of(
                        held ? capture : null,
                        held || payment.is("status", "pending", "requires_action")
                                ? Form.of("Cancel payment", Role.MANAGER, request.postAction(path + "/cancel"))
                                        .withExplanation("This cannot be undone.")
                                : null,
                        payment.number("amount_refundable") > 0 ? refund : null,
                        payment.number("amount_captured") > payment.number("amount_disputed")
                                ? request.forOperator(dispute)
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
                        payment.label("payment_method.three_d_secure"),
                        "Reference",
                        payment.text("reference"),
                        "Description",
                        payment.text("description"),
                        "Email",
                        payment.text("customer_email"),
                        "Customer",
                        payment.code("customer").to(request.url("/customers/" + payment.text("customer"))),
                        "Mandate",
                        payment.code("mandate").to(request.url("/mandates/" + payment.text("mandate"))),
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
                        : DashboardRequest.table(
                                "Unsettled",
                                payment.items("troubles"),
                                operatorCase -> Table.Row.of(
                                        operatorCase.label("kind"),
                                        operatorCase.money("amount", currency),
                                        operatorCase.code("subject"),
                                        request.forOperator(
                                                ResolutionForm.of(request, request.team(), payment.id(), operatorCase)),
                                        ResolutionForm.keep(request, payment.id(), operatorCase)),
                                "What",
                                "Amount",
                                "About"),
                payment.items("disputes").isEmpty()
                        ? null
                        : DashboardRequest.table(
                                "Disputes", payment.items("disputes"), DisputePages::row, DisputePages.headings()),
                payment.items("splits").isEmpty()
                        ? null
                        : DashboardRequest.table(
                                "Splits",
                                payment.items("splits"),
                                split -> Table.Row.of(
                                        split.code("vendor").to(request.url("/vendors/" + split.text("vendor"))),
                                        split.money("amount_captured", currency),
                                        split.money("amount_refunded", currency)),
                                "Vendor",
                                "Captured",
                                "Refunded"),
                timeline(request, payment));
    }

    /** Lists rail calls, postings, events, webhook deliveries and the operator's decisions in order of time. */
    private static Table timeline(DashboardRequest request, ApiObject payment) {
        List<Map.Entry<String, Table.Row>> steps = new ArrayList<>();
        String currency = payment.text("currency");
        payment.items("operations")
                .forEach(call -> steps.add(Map.entry(
                        call.text("created_at"),
                        Table.Row.of(
                                call.time("created_at"),
                                "Rail call",
                                call.label("kind") + " of "
                                        + call.money("amount", currency).text(),
                                call.status(),
                                (call.text("rail") + ". " + call.text("rail_reason") + " "
                                                + call.text("failure.message"))
                                        .strip()))));
        request.get("/v1/ledger/entries?limit=100&payment_id=" + payment.id())
                .items("data")
                .reversed()
                .forEach(entry -> steps.add(Map.entry(
                        entry.text("created_at"),
                        Table.Row.of(
                                entry.time("created_at"),
                                "Posting",
                                entry.label("kind") + ": "
                                        + entry.money("amount").text(),
                                "",
                                "Debit " + entry.text("debit") + ", credit " + entry.text("credit")))));
        payment.items("events")
                .forEach(event -> steps.add(Map.entry(
                        event.text("created_at"),
                        Table.Row.of(
                                event.time("created_at"),
                                "Event",
                                Cell.link(event.text("type"), request.url("/events/" + event.id())),
                                "",
                                ""))));
        payment.items("events").reversed().stream()
                .limit(MAX_EVENTS_WITH_DELIVERIES)
                .forEach(event -> request.get("/v1/events/" + event.id() + "/deliveries")
                        .items("data")
                        .forEach(delivery -> steps.add(Map.entry(
                                delivery.text("created_at"),
                                Table.Row.of(
                                        delivery.time("created_at"),
                                        "Webhook",
                                        event.text("type") + ", try " + delivery.text("attempt"),
                                        delivery.status(),
                                        delivery.text("url") + ": " + delivery.first("response_status", "error"))))));
        payment.items("resolutions")
                .forEach(done -> steps.add(Map.entry(
                        done.text("at"),
                        Table.Row.of(
                                done.time("at"),
                                "Operator",
                                "Resolved by " + done.text("by"),
                                Cell.status(done.text("verdict")),
                                done.text("reason")))));
        return new Table(
                "Timeline",
                List.of("When (UTC)", "Kind", "What", "Result", "Detail"),
                steps.stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .toList(),
                "Nothing has happened yet.",
                null);
    }
}

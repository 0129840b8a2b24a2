package io.sarraf.web.dashboard;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** Customers, their cards, and mandates. */
final class CustomerPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/customers", "Customers", CustomerPages::customers),
            Section.inner("/customers/{id}", CustomerPages::customer),
            Section.listed("/mandates", "Mandates", CustomerPages::mandates),
            Section.inner("/mandates/{id}", CustomerPages::mandate));

    private CustomerPages() {}

    private static Question[] details(Item customer) {
        return new Question[] {
            Question.text("name", "Name").is(customer.text("name")),
            Question.text("email", "Email").is(customer.text("email")),
            Question.text("phone", "Phone").is(customer.text("phone"))
        };
    }

    private static Content customers(Visit visit) {
        Prompt search = visit.search(Question.text("email", "Email"));
        return Content.of(
                "Customers",
                Block.Actions.of(Prompt.of(
                        "Add a customer",
                        Role.MANAGER,
                        visit.making("/v1/customers", "/customers"),
                        details(Item.NONE))),
                search,
                visit.table(
                        "Results",
                        visit.filtered("/v1/customers", search),
                        customer -> Table.Line.of(
                                Cell.link(
                                        customer.first("name", "email", "id"),
                                        visit.url("/customers/" + customer.id())),
                                customer.text("email"),
                                customer.text("phone"),
                                customer.time("created_at")),
                        "Customer",
                        "Email",
                        "Phone",
                        "Added (UTC)"));
    }

    private static Content customer(Visit visit) {
        String path = "/v1/customers/" + visit.id();
        Item customer = visit.get(path);
        return Content.of(
                customer.first("name", "email", "id"),
                Block.Actions.of(
                        Prompt.of("Edit", Role.MANAGER, visit.sending(HandlerType.PATCH, path), details(customer)),
                        Prompt.of("Delete customer", Role.MANAGER, answers -> {
                                    visit.send(HandlerType.DELETE, path, answers);
                                    return new Prompt.Next.Go(visit.url("/customers?notice=done"));
                                })
                                .saying("Their cards are erased and their mandates canceled. This cannot be undone.")),
                Block.Facts.of(
                        null,
                        "Email",
                        customer.text("email"),
                        "Phone",
                        customer.text("phone"),
                        "Your id",
                        customer.text("external_id"),
                        "Id",
                        customer.code("id")),
                visit.table(
                        "Cards",
                        path + "/payment-methods",
                        card -> Table.Line.of(
                                card.words("card.brand") + " •••• " + card.text("card.last4"),
                                card.text("card.exp_month") + "/" + card.text("card.exp_year"),
                                card.code("id"),
                                Prompt.of(
                                                "Erase",
                                                Role.MANAGER,
                                                visit.sending(
                                                        HandlerType.DELETE, path + "/payment-methods/" + card.id()))
                                        .about(card.id())
                                        .saying("Its mandates are canceled too.")),
                        "Card",
                        "Expires",
                        "Id"),
                PaymentPages.table(visit, "Payments", "/v1/payments?customer=" + customer.id()));
    }

    private static Content mandates(Visit visit) {
        Prompt search = visit.search(Question.choice("status", "Status", "", "active", "pending_consent", "canceled"));
        return Content.of(
                "Mandates",
                Block.Actions.of(Prompt.of(
                        "Ask for a mandate",
                        Role.MANAGER,
                        visit.making("/v1/mandates", "/mandates"),
                        Question.money("amount", "Most for each charge", null).needed(),
                        Question.text("currency", "Currency").needed(),
                        Question.choice("interval", "Every", "month", "week", "day", "year", "on_demand"),
                        Question.of(Question.Kind.YES_OR_NO, "auto_charge", "Charge it automatically"),
                        Question.text("description", "Description"),
                        Question.text("customer_email", "The payer's email"))),
                search,
                visit.table(
                        "Results",
                        visit.filtered("/v1/mandates", search),
                        mandate -> Table.Line.of(
                                mandate.money("amount").to(visit.url("/mandates/" + mandate.id())),
                                mandate.status(),
                                mandate.words("interval"),
                                mandate.first("description", "reference"),
                                mandate.time("next_charge_at")),
                        "Limit",
                        "Status",
                        "Every",
                        "For",
                        "Next charge (UTC)"));
    }

    private static Content mandate(Visit visit) {
        String path = "/v1/mandates/" + visit.id();
        Item mandate = visit.get(path);
        String currency = mandate.text("currency");
        return Content.of(
                "Mandate for " + mandate.money("amount").text(),
                Block.Actions.of(
                        mandate.is("status", "active")
                                ? Prompt.of(
                                        "Charge",
                                        Role.MANAGER,
                                        visit.making(path + "/charges", "/payments"),
                                        Question.money("amount", "Amount", currency)
                                                .needed()
                                                .is(mandate.major("charge_amount", currency)))
                                : null,
                        mandate.is("status", "canceled")
                                ? null
                                : Prompt.of("Cancel mandate", Role.MANAGER, visit.posting(path + "/cancel"))
                                        .saying("This cannot be undone.")),
                Block.Facts.of(
                        null,
                        "Status",
                        mandate.status(),
                        "Every",
                        mandate.words("interval"),
                        "Description",
                        mandate.text("description"),
                        "Method",
                        PaymentPages.method(mandate),
                        "The payer's link",
                        mandate.code("consent_url"),
                        "Next charge (UTC)",
                        mandate.time("next_charge_at"),
                        "Last failure",
                        mandate.words("last_charge.failure_code"),
                        "Canceled by",
                        mandate.words("canceled_by"),
                        "Id",
                        mandate.code("id")),
                PaymentPages.table(visit, "Charges", path + "/charges"));
    }
}

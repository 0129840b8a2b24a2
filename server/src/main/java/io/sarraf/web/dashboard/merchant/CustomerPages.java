package io.sarraf.web.dashboard.merchant;

import io.javalin.http.HandlerType;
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

/** Customers, their cards, and mandates. */
public final class CustomerPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/customers", "Customers", CustomerPages::customers),
            DashboardPage.notInMenu("/customers/{id}", CustomerPages::customer),
            DashboardPage.inMenu("/mandates", "Mandates", CustomerPages::mandates),
            DashboardPage.notInMenu("/mandates/{id}", CustomerPages::mandate));

    private CustomerPages() {}

    private static FormField[] details(ApiObject customer) {
        return new FormField[] {
            FormField.text("name", "Name").withValue(customer.text("name")),
            FormField.text("email", "Email").withValue(customer.text("email")),
            FormField.text("phone", "Phone").withValue(customer.text("phone"))
        };
    }

    private static PageContent customers(DashboardRequest request) {
        Form search = request.search(FormField.text("email", "Email"));
        return PageContent.of(
                "Customers",
                Block.Actions.of(Form.of(
                        "Add a customer",
                        Role.MANAGER,
                        request.createAndOpen("/v1/customers", "/customers"),
                        details(ApiObject.NONE))),
                search,
                request.table(
                        "Results",
                        request.filtered("/v1/customers", search),
                        customer -> Table.Row.of(
                                Cell.link(
                                        customer.first("name", "email", "id"),
                                        request.url("/customers/" + customer.id())),
                                customer.text("email"),
                                customer.text("phone"),
                                customer.time("created_at")),
                        "Customer",
                        "Email",
                        "Phone",
                        "Added (UTC)"));
    }

    private static PageContent customer(DashboardRequest request) {
        String path = "/v1/customers/" + request.id();
        ApiObject customer = request.get(path);
        return PageContent.of(
                customer.first("name", "email", "id"),
                Block.Actions.of(
                        Form.of("Edit", Role.MANAGER, request.sendAction(HandlerType.PATCH, path), details(customer)),
                        Form.of("Delete customer", Role.MANAGER, values -> {
                                    request.send(HandlerType.DELETE, path, values);
                                    return new Form.Result.Go(request.url("/customers?notice=done"));
                                })
                                .withExplanation(
                                        "Their cards are erased and their mandates canceled. This cannot be undone.")),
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
                request.table(
                        "Cards",
                        path + "/payment-methods",
                        card -> Table.Row.of(
                                card.label("card.brand") + " •••• " + card.text("card.last4"),
                                card.text("card.exp_month") + "/" + card.text("card.exp_year"),
                                card.code("id"),
                                Form.of(
                                                "Erase",
                                                Role.MANAGER,
                                                request.sendAction(
                                                        HandlerType.DELETE, path + "/payment-methods/" + card.id()))
                                        .forRow(card.id())
                                        .withExplanation("Its mandates are canceled too.")),
                        "Card",
                        "Expires",
                        "Id"),
                PaymentPages.table(request, "Payments", "/v1/payments?customer=" + customer.id()));
    }

    private static PageContent mandates(DashboardRequest request) {
        Form search = request.search(FormField.choice("status", "Status", "", "active", "pending_consent", "canceled"));
        return PageContent.of(
                "Mandates",
                Block.Actions.of(Form.of(
                        "Ask for a mandate",
                        Role.MANAGER,
                        request.createAndOpen("/v1/mandates", "/mandates"),
                        FormField.money("amount", "Most for each charge", null).asRequired(),
                        FormField.text("currency", "Currency").asRequired(),
                        FormField.choice("interval", "Every", "month", "week", "day", "year", "on_demand"),
                        FormField.of(FormField.Kind.YES_OR_NO, "auto_charge", "Charge it automatically"),
                        FormField.text("description", "Description"),
                        FormField.text("customer_email", "The payer's email"))),
                search,
                request.table(
                        "Results",
                        request.filtered("/v1/mandates", search),
                        mandate -> Table.Row.of(
                                mandate.money("amount").to(request.url("/mandates/" + mandate.id())),
                                mandate.status(),
                                mandate.label("interval"),
                                mandate.first("description", "reference"),
                                mandate.time("next_charge_at")),
                        "Limit",
                        "Status",
                        "Every",
                        "For",
                        "Next charge (UTC)"));
    }

    private static PageContent mandate(DashboardRequest request) {
        String path = "/v1/mandates/" + request.id();
        ApiObject mandate = request.get(path);
        String currency = mandate.text("currency");
        return PageContent.of(
                "Mandate for " + mandate.money("amount").text(),
                Block.Actions.of(
                        mandate.is("status", "active")
                                ? Form.of(
                                        "Charge",
                                        Role.MANAGER,
                                        request.createAndOpen(path + "/charges", "/payments"),
                                        FormField.money("amount", "Amount", currency)
                                                .asRequired()
                                                .withValue(mandate.major("charge_amount", currency)))
                                : null,
                        mandate.is("status", "canceled")
                                ? null
                                : Form.of("Cancel mandate", Role.MANAGER, request.postAction(path + "/cancel"))
                                        .withExplanation("This cannot be undone.")),
                Block.Facts.of(
                        null,
                        "Status",
                        mandate.status(),
                        "Every",
                        mandate.label("interval"),
                        "Description",
                        mandate.text("description"),
                        "Method",
                        PaymentPages.method(mandate),
                        "The payer's link",
                        mandate.code("consent_url"),
                        "Next charge (UTC)",
                        mandate.time("next_charge_at"),
                        "Last failure",
                        mandate.label("last_charge.failure_code"),
                        "Canceled by",
                        mandate.label("canceled_by"),
                        "Id",
                        mandate.code("id")),
                PaymentPages.table(request, "Charges", path + "/charges"));
    }
}

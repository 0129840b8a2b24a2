package io.sarraf.web.dashboard.operator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.web.http.JsonBody;
import io.sarraf.web.identity.RegistryAdminRoute;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The registry's banks and handles. */
public final class RegistryPages {
    public static final List<DashboardPage> PAGES = List.of(
            DashboardPage.inMenu("/banks", "Banks", RegistryPages::banks),
            DashboardPage.inMenu("/handles", "Handles", RegistryPages::handles),
            DashboardPage.notInMenu("/handles/{id}", RegistryPages::handle));

    private RegistryPages() {}

    static Table accounts(DashboardRequest request, String path) {
        String mode = EnumNames.of(request.mode());
        List<ApiObject> all = request.get(path).items(mode);
        return DashboardRequest.table(
                "Accounts for bank payments",
                all,
                account -> Table.Row.of(
                        account.text("bank"),
                        account.text("currency"),
                        account.code("iban"),
                        Form.of(
                                        "Remove",
                                        Role.ADMIN,
                                        values -> replace(
                                                request,
                                                path,
                                                values,
                                                all.stream()
                                                        .filter(other -> !other.equals(account))
                                                        .map(ApiObject::json)))
                                .forRow(account.text("currency") + " " + account.text("iban"))),
                "Bank",
                "Currency",
                "IBAN");
    }

    static Form registerAccount(DashboardRequest request, String path) {
        return Form.of(
                "Register an account for bank payments",
                Role.ADMIN,
                values -> replace(
                        request,
                        path,
                        values,
                        Stream.concat(
                                        request.get(path).items(EnumNames.of(request.mode())).stream()
                                                .map(ApiObject::json),
                                        Stream.of(values.json()))
                                .distinct()),
                FormField.text("bank", "The bank's handle").asRequired(),
                FormField.text("iban", "IBAN").asRequired(),
                FormField.text("currency", "Currency").asRequired());
    }

    private static Form.Result replace(
            DashboardRequest request, String path, Form.Values values, Stream<JsonNode> accounts) {
        ObjectNode body = JsonBody.empty();
        body.putArray(EnumNames.of(request.mode())).addAll(accounts.toList());
        return request.sendAction(HandlerType.PUT, path).run(new Form.Values(body, null, values.key()));
    }

    private static String target(DashboardRequest request, String path) {
        return RegistryAdminRoute.IN_PROCESS + path + "?mode=" + EnumNames.of(request.mode());
    }

    private static Form.Action keys(DashboardRequest request, String path) {
        return values -> {
            ApiObject bank = request.post(target(request, path), values);
            return new Form.Result.Reveal(Block.Facts.of(
                    null,
                    "The key that it sends us",
                    bank.code("bank_api_key"),
                    "The key that we send it",
                    bank.code("internal_key")));
        };
    }

    private static PageContent banks(DashboardRequest request) {
        return PageContent.of(
                "Banks",
                Block.Actions.of(Form.of(
                        "Admit a bank",
                        Role.ADMIN,
                        keys(request, "/banks"),
                        FormField.text("bank_handle", "Handle").asRequired(),
                        FormField.text("display_name", "Name").asRequired(),
                        FormField.text("country", "Country").asRequired().withValue("LY"),
                        FormField.text("bank_code", "The code in its IBANs"),
                        FormField.text("core_url", "Its core's URL").asRequired(),
                        FormField.text("contact_email", "Contact email").asRequired(),
                        FormField.of(FormField.Kind.WORDS, "auth_modes", "Ways to approve")
                                .withValue("OTP")
                                .hint("OTP, PUSH or both."))),
                DashboardRequest.table(
                        "Admitted",
                        request.get(target(request, "/admin/banks")).items("data"),
                        bank -> {
                            String path = "/banks/" + bank.text("bank_handle");
                            return Table.Row.of(
                                    bank.text("display_name"),
                                    Cell.status(bank.flag("active") ? "active" : "off"),
                                    bank.code("bank_handle"),
                                    bank.text("bank_code"),
                                    bank.has("core_url") ? bank.code("core_url") : "Simulated",
                                    Form.of(
                                                    "Edit",
                                                    Role.ADMIN,
                                                    request.sendAction(HandlerType.PATCH, target(request, path)),
                                                    FormField.text("display_name", "Name")
                                                            .asRequired()
                                                            .withValue(bank.text("display_name")),
                                                    FormField.text("core_url", "Its core's URL")
                                                            .withValue(bank.text("core_url")),
                                                    FormField.of(FormField.Kind.YES_OR_NO, "active", "Active")
                                                            .withValue(bank.flag("active")))
                                            .forRow(bank.text("bank_handle")),
                                    Form.of("New keys", Role.ADMIN, keys(request, path + "/keys"))
                                            .forRow(bank.text("bank_handle"))
                                            .withExplanation("Both old keys stop working at once."));
                        },
                        "Name",
                        "Status",
                        "Handle",
                        "Code",
                        "Core"));
    }

    private static Table history(DashboardRequest request, String handle) {
        return request.table(
                "History",
                DashboardRequest.withQuery(
                        target(request, "/admin/audit"), JsonBody.empty().put("handle", handle)),
                entry -> Table.Row.of(
                        entry.time("created_at"),
                        entry.text("handle").startsWith("@")
                                ? entry.text("handle")
                                : Cell.link(entry.text("handle"), request.url("/handles/" + entry.text("handle"))),
                        entry.text("actor"),
                        entry.label("action"),
                        entry.text("detail")),
                "When (UTC)",
                "Handle",
                "By",
                "What",
                "Detail");
    }

    private static PageContent handles(DashboardRequest request) {
        return PageContent.of(
                "Handles",
                request.search(FormField.text("handle", "Handle")),
                history(request, request.query("handle").toLowerCase(Locale.ROOT)));
    }

    private static PageContent handle(DashboardRequest request) {
        String path = "/admin/identities/" + request.id();
        ApiObject identity = request.get(target(request, path));
        FormField reason = FormField.text("reason", "Reason").asRequired();
        FormField bank = FormField.text("bank_handle", "The bank's handle").asRequired();
        FormField iban = FormField.of(FormField.Kind.SECRET, "iban", "IBAN").asRequired();
        FormField customer = FormField.text("bank_customer_ref", "The bank's reference for the customer")
                .asRequired();
        boolean held = identity.flag("held");
        return PageContent.of(
                identity.text("npt_handle"),
                Block.Actions.of(
                        Form.of(
                                held ? "Release" : "Hold",
                                Role.MANAGER,
                                request.postAction(target(request, path + (held ? "/release" : "/hold"))),
                                reason),
                        Form.of(
                                        "Recover",
                                        Role.ADMIN,
                                        request.postAction(target(request, path + "/recover")),
                                        bank,
                                        iban,
                                        customer,
                                        reason)
                                .withExplanation("For a customer who has lost the use of their accounts."),
                        Form.of(
                                        "Reassign",
                                        Role.ADMIN,
                                        request.postAction(target(request, path + "/reassign")),
                                        FormField.text("customer_display_name", "The new holder")
                                                .asRequired(),
                                        bank,
                                        iban,
                                        customer,
                                        reason)
                                .withExplanation("Nothing is left of the holder before.")),
                Block.Facts.of(
                        null,
                        "Status",
                        identity.status(),
                        "Name",
                        identity.text("display_name"),
                        "Default bank",
                        identity.text("default_bank_handle"),
                        "Hidden by its holder",
                        identity.flag("hidden") ? "Yes" : ""),
                DashboardRequest.table(
                        "Accounts",
                        identity.items("accounts"),
                        account -> Table.Row.of(
                                account.text("bank_handle"),
                                account.code("iban_masked"),
                                account.status(),
                                account.time("linked_at")),
                        "Bank",
                        "IBAN",
                        "Status",
                        "Linked (UTC)"),
                history(request, identity.text("npt_handle")));
    }
}

package io.sarraf.web.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import io.sarraf.web.http.JsonBody;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The registry's banks and handles. */
final class RegistryPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("/banks", "Banks", RegistryPages::banks),
            Section.listed("/handles", "Handles", RegistryPages::handles),
            Section.inner("/handles/{id}", RegistryPages::handle));

    private static final String REGISTRY = "/compat/openwave/v1";

    private RegistryPages() {}

    static Table accounts(Visit visit, String path) {
        String mode = EnumNames.of(visit.mode());
        List<Item> all = visit.get(path).items(mode);
        return Visit.table(
                "Accounts for bank payments",
                all,
                account -> Table.Line.of(
                        account.text("bank"),
                        account.text("currency"),
                        account.code("iban"),
                        Prompt.of(
                                        "Remove",
                                        Role.ADMIN,
                                        answers -> replace(
                                                visit,
                                                path,
                                                answers,
                                                all.stream()
                                                        .filter(other -> !other.equals(account))
                                                        .map(Item::json)))
                                .about(account.text("currency") + " " + account.text("iban"))),
                "Bank",
                "Currency",
                "IBAN");
    }

    static Prompt registerAccount(Visit visit, String path) {
        return Prompt.of(
                "Register an account for bank payments",
                Role.ADMIN,
                answers -> replace(
                        visit,
                        path,
                        answers,
                        Stream.concat(
                                        visit.get(path).items(EnumNames.of(visit.mode())).stream()
                                                .map(Item::json),
                                        Stream.of(answers.json()))
                                .distinct()),
                Question.text("bank", "The bank's handle").needed(),
                Question.text("iban", "IBAN").needed(),
                Question.text("currency", "Currency").needed());
    }

    private static Prompt.Next replace(Visit visit, String path, Prompt.Answers answers, Stream<JsonNode> accounts) {
        ObjectNode body = JsonBody.empty();
        body.putArray(EnumNames.of(visit.mode())).addAll(accounts.toList());
        return visit.sending(HandlerType.PUT, path).run(new Prompt.Answers(body, null, answers.key()));
    }

    private static String target(Visit visit, String path) {
        return REGISTRY + path + "?mode=" + EnumNames.of(visit.mode());
    }

    private static Prompt.Deed keys(Visit visit, String path) {
        return answers -> {
            Item bank = visit.post(target(visit, path), answers);
            return new Prompt.Next.Reveal(Block.Facts.of(
                    null,
                    "The key that it sends us",
                    bank.code("bank_api_key"),
                    "The key that we send it",
                    bank.code("internal_key")));
        };
    }

    private static Content banks(Visit visit) {
        return Content.of(
                "Banks",
                Block.Actions.of(Prompt.of(
                        "Admit a bank",
                        Role.ADMIN,
                        keys(visit, "/banks"),
                        Question.text("bank_handle", "Handle").needed(),
                        Question.text("display_name", "Name").needed(),
                        Question.text("country", "Country").needed().is("LY"),
                        Question.text("bank_code", "The code in its IBANs"),
                        Question.text("core_url", "Its core's URL").needed(),
                        Question.text("contact_email", "Contact email").needed(),
                        Question.of(Question.Kind.WORDS, "auth_modes", "Ways to approve")
                                .is("OTP")
                                .hint("OTP, PUSH or both."))),
                Visit.table(
                        "Admitted",
                        visit.get(target(visit, "/admin/banks")).items("data"),
                        bank -> {
                            String path = "/banks/" + bank.text("bank_handle");
                            return Table.Line.of(
                                    bank.text("display_name"),
                                    Cell.status(bank.flag("active") ? "active" : "off"),
                                    bank.code("bank_handle"),
                                    bank.text("bank_code"),
                                    bank.has("core_url") ? bank.code("core_url") : "Simulated",
                                    Prompt.of(
                                                    "Edit",
                                                    Role.ADMIN,
                                                    visit.sending(HandlerType.PATCH, target(visit, path)),
                                                    Question.text("display_name", "Name")
                                                            .needed()
                                                            .is(bank.text("display_name")),
                                                    Question.text("core_url", "Its core's URL")
                                                            .is(bank.text("core_url")),
                                                    Question.of(Question.Kind.YES_OR_NO, "active", "Active")
                                                            .is(bank.flag("active")))
                                            .about(bank.text("bank_handle")),
                                    Prompt.of("New keys", Role.ADMIN, keys(visit, path + "/keys"))
                                            .about(bank.text("bank_handle"))
                                            .saying("Both old keys stop working at once."));
                        },
                        "Name",
                        "Status",
                        "Handle",
                        "Code",
                        "Core"));
    }

    private static Table history(Visit visit, String handle) {
        return visit.table(
                "History",
                Visit.with(target(visit, "/admin/audit"), JsonBody.empty().put("handle", handle)),
                entry -> Table.Line.of(
                        entry.time("created_at"),
                        entry.text("handle").startsWith("@")
                                ? entry.text("handle")
                                : Cell.link(entry.text("handle"), visit.url("/handles/" + entry.text("handle"))),
                        entry.text("actor"),
                        entry.words("action"),
                        entry.text("detail")),
                "When (UTC)",
                "Handle",
                "By",
                "What",
                "Detail");
    }

    private static Content handles(Visit visit) {
        return Content.of(
                "Handles",
                visit.search(Question.text("handle", "Handle")),
                history(visit, visit.query("handle").toLowerCase(Locale.ROOT)));
    }

    private static Content handle(Visit visit) {
        String path = "/admin/identities/" + visit.id();
        Item identity = visit.get(target(visit, path));
        Question reason = Question.text("reason", "Reason").needed();
        Question bank = Question.text("bank_handle", "The bank's handle").needed();
        Question iban = Question.of(Question.Kind.SECRET, "iban", "IBAN").needed();
        Question customer = Question.text("bank_customer_ref", "The bank's reference for the customer")
                .needed();
        boolean held = identity.flag("held");
        return Content.of(
                identity.text("npt_handle"),
                Block.Actions.of(
                        Prompt.of(
                                held ? "Release" : "Hold",
                                Role.MANAGER,
                                visit.posting(target(visit, path + (held ? "/release" : "/hold"))),
                                reason),
                        Prompt.of(
                                        "Recover",
                                        Role.ADMIN,
                                        visit.posting(target(visit, path + "/recover")),
                                        bank,
                                        iban,
                                        customer,
                                        reason)
                                .saying("For a customer who has lost the use of their accounts."),
                        Prompt.of(
                                        "Reassign",
                                        Role.ADMIN,
                                        visit.posting(target(visit, path + "/reassign")),
                                        Question.text("customer_display_name", "The new holder")
                                                .needed(),
                                        bank,
                                        iban,
                                        customer,
                                        reason)
                                .saying("Nothing is left of the holder before.")),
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
                Visit.table(
                        "Accounts",
                        identity.items("accounts"),
                        account -> Table.Line.of(
                                account.text("bank_handle"),
                                account.code("iban_masked"),
                                account.status(),
                                account.time("linked_at")),
                        "Bank",
                        "IBAN",
                        "Status",
                        "Linked (UTC)"),
                history(visit, identity.text("npt_handle")));
    }
}

package io.sarraf.web.dashboard;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Mode;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.dashboard.view.Table;
import java.util.List;

/** The operator's merchants: their fees, limits and payout accounts. */
final class MerchantPages {
    static final List<Section> SECTIONS = List.of(
            Section.listed("", "Merchants", MerchantPages::list), Section.inner("/merchants/{id}", MerchantPages::one));

    private static final String ALL = "/admin/v1/merchants";

    private MerchantPages() {}

    private static String fees(Item merchant) {
        return merchant.percent("fees.percent_bps") + "%"
                + (merchant.has("fees.fixed") ? " + " + merchant.amounts("fees.fixed") : "");
    }

    private static Content list(Visit visit) {
        return Content.of(
                "Merchants",
                Block.Actions.of(Prompt.of(
                                "Add a merchant",
                                Role.ADMIN,
                                visit.making(ALL, "/merchants"),
                                Question.text("name", "Name").needed())
                        .saying("Then invite its owner, who makes its keys.")),
                visit.table(
                        "All merchants",
                        ALL,
                        merchant -> Table.Line.of(
                                Cell.link(merchant.text("name"), visit.url("/merchants/" + merchant.id())),
                                fees(merchant),
                                merchant.code("id"),
                                merchant.time("created_at")),
                        "Name",
                        "Fees",
                        "Id",
                        "Added (UTC)"));
    }

    private static Content one(Visit visit) {
        String path = ALL + "/" + visit.id();
        Item merchant = visit.get(path);
        String home = Visit.home(merchant.id(), merchant.flag("test_only") ? Mode.TEST : visit.mode());
        return Content.of(
                merchant.text("name"),
                new Block.Links(
                        "This merchant",
                        List.of(Cell.link("Open its dashboard", home), Cell.link("Its team", home + "/team")),
                        null),
                Block.Actions.of(
                        Prompt.of(
                                "Change fees and limits",
                                Role.ADMIN,
                                visit.sending(HandlerType.PATCH, path),
                                Question.text("name", "Name").needed().is(merchant.text("name")),
                                Question.of(Question.Kind.PERCENT, "fees.percent_bps", "Fee, in percent")
                                        .needed()
                                        .is(merchant.percent("fees.percent_bps")),
                                Question.of(Question.Kind.AMOUNTS, "fees.fixed", "Fixed fee")
                                        .is(merchant.amounts("fees.fixed"))
                                        .hint("Such as 1.00 MAD; 0.5 LYD."),
                                Question.of(
                                                Question.Kind.YES_OR_NO,
                                                "fees.returned_on_refund",
                                                "A refund gives back its share of the fee")
                                        .is(merchant.flag("fees.returned_on_refund")),
                                Question.of(Question.Kind.NUMBER, "rate_limits.writes_per_second", "Writes a second")
                                        .needed()
                                        .is(merchant.text("rate_limits.writes_per_second")),
                                Question.of(Question.Kind.NUMBER, "rate_limits.reads_per_second", "Reads a second")
                                        .needed()
                                        .is(merchant.text("rate_limits.reads_per_second")),
                                Question.of(Question.Kind.YES_OR_NO, "save_cards", "May save cards")
                                        .is(merchant.flag("save_cards")),
                                Question.of(Question.Kind.YES_OR_NO, "relay_otp", "May handle its payers' codes")
                                        .is(merchant.flag("relay_otp"))),
                        Prompt.of(
                                "Set a payout account",
                                Role.ADMIN,
                                visit.posting(path + "/payout-accounts"),
                                Question.text("currency", "Currency").needed(),
                                Question.text("iban", "IBAN").needed()),
                        RegistryPages.registerAccount(visit, path + "/accounts")),
                Block.Facts.of(
                        null,
                        "Fees",
                        fees(merchant),
                        "Limits",
                        merchant.text("rate_limits.writes_per_second") + " writes and "
                                + merchant.text("rate_limits.reads_per_second") + " reads a second",
                        "Id",
                        merchant.code("id")),
                Visit.table(
                        "Payout accounts",
                        visit.get(path + "/payout-accounts").items("data"),
                        account -> Table.Line.of(account.text("currency"), account.code("iban")),
                        "Currency",
                        "IBAN"),
                RegistryPages.accounts(visit, path + "/accounts"),
                RailPages.table(visit, path + "/rails"),
                RailPages.adding(visit, path + "/rails"));
    }
}

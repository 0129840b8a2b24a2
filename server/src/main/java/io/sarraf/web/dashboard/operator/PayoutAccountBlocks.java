package io.sarraf.web.dashboard.operator;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.Table;
import org.jspecify.annotations.Nullable;

/** The accounts to which a merchant is paid, and those that have returned a payout. */
final class PayoutAccountBlocks {
    private PayoutAccountBlocks() {}

    static Form setAccount(DashboardRequest request, String merchantPath) {
        return Form.of(
                "Set a payout account",
                Role.ADMIN,
                request.postAction(merchantPath + "/payout-accounts"),
                FormField.text("currency", "Currency").asRequired(),
                FormField.text("iban", "IBAN")
                        .asRequired()
                        .hint("If this account has returned a payout, giving it again confirms it."));
    }

    static Table accounts(DashboardRequest request, String merchantPath) {
        String path = merchantPath + "/payout-accounts";
        return DashboardRequest.table(
                "Payout accounts",
                request.get(path).items("data"),
                account -> Table.Row.of(
                        account.text("currency"),
                        account.code("iban"),
                        Form.of(
                                        "Remove",
                                        Role.ADMIN,
                                        request.sendAction(HandlerType.DELETE, path + "/" + account.text("currency")))
                                .forRow(account.text("currency"))
                                .withExplanation(
                                        "Batches then pay the merchant's account for bank payments in this currency. If it has none, they hold its money back.")),
                "Currency",
                "IBAN");
    }

    static @Nullable Table returned(DashboardRequest request, String merchantPath) {
        String path = merchantPath + "/returned-accounts";
        return DashboardRequest.table(
                        "Returned accounts",
                        request.get(path).items("data"),
                        account -> Table.Row.of(
                                account.text("name"),
                                account.code("iban"),
                                account.flag("livemode") ? "Live" : "Test",
                                account.text("reason"),
                                Form.of(
                                                "Confirm",
                                                Role.ADMIN,
                                                request.postAction(path + "/confirm")
                                                        .with("iban", account.text("iban")))
                                        .forRow(account.text("payout_id"))
                                        .withExplanation(
                                                "Batches can then pay this account again. Check it with its holder first.")),
                        "Holder",
                        "IBAN",
                        "Mode",
                        "Why it came back")
                .withExplanation(
                        "Each of these returned a payout, and is not paid until you confirm it. Giving the same IBAN again as a payout account also confirms it.")
                .unlessEmpty();
    }
}

package io.sarraf.web.dashboard.operator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.money.Amounts;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.http.JsonBody;

/** The forms for a merchant's status and terms. Each sends only its own fields, so the API keeps the others. */
final class MerchantTermsForms {
    private static final String OVERDRAFT_LIMIT = "overdraft_limit";

    private MerchantTermsForms() {}

    static FormField payoutDelay(long days) {
        return FormField.of(FormField.Kind.NUMBER, "payout_delay_days", "Payout delay, in days")
                .withValue(days);
    }

    static Form status(ApiObject merchant, Form.Action save) {
        return merchant.is("status", "suspended")
                ? Form.of("Reactivate", Role.ADMIN, save.with("status", "active"))
                        .withExplanation("The merchant takes payments and gets payouts again, in test and live mode.")
                : Form.of(
                                "Suspend",
                                Role.ADMIN,
                                save.with("status", "suspended"),
                                FormField.text("reason", "Reason").asRequired().hint("The merchant does not see it."))
                        .withExplanation(
                                "This stops new payments, mandate charges and payouts, in test and live mode. What is already with a bank still settles.");
    }

    static Form payoutTerms(ApiObject merchant, Form.Action save) {
        return Form.of(
                "Change payout terms",
                Role.ADMIN,
                save,
                payoutDelay(merchant.number("payout_delay_days"))
                        .asRequired()
                        .hint("A payment is paid out only this many days after its capture."),
                FormField.of(FormField.Kind.PERCENT, "reserve.percent_bps", "Reserve, in percent")
                        .asRequired()
                        .withValue(merchant.percent("reserve.percent_bps"))
                        .hint("The share of each payment that you keep for longer. Use 0 for no reserve."),
                FormField.of(FormField.Kind.NUMBER, "reserve.days", "Reserve, in days")
                        .asRequired()
                        .withValue(merchant.number("reserve.days"))
                        .hint("Counted from the capture."));
    }

    /** The API replaces the limits of all currencies at once, so this form sends the other currencies again. */
    static Form overdraftLimit(ApiObject merchant, Form.Action save) {
        Form.Action saveOneCurrency = values -> {
            String currency = Amounts.currency(values.text("currency"))
                    .orElseThrow(() -> Rejection.invalid("currency", "must be a code such as MAD"))
                    .getCurrencyCode();
            ObjectNode body = JsonBody.empty();
            ObjectNode limits = body.putObject(OVERDRAFT_LIMIT);
            merchant.at(OVERDRAFT_LIMIT).json().forEachEntry(limits::set);
            if (values.json().has("limit")) {
                limits.set(currency, values.json().get("limit"));
            } else {
                limits.remove(currency);
            }
            return save.run(new Form.Values(body, null, values.key()));
        };
        return Form.of(
                        "Set an overdraft limit",
                        Role.ADMIN,
                        saveOneCurrency,
                        FormField.text("currency", "Currency").asRequired(),
                        FormField.money("limit", "Limit", null)
                                .hint("Use 0 to allow no overdraft. Leave it empty for no limit."))
                .withExplanation(
                        "How far refunds may take the merchant and its vendors below zero. Other currencies keep their limits.");
    }

    static Form paymentTerms(ApiObject merchant, Form.Action save) {
        return Form.of(
                "Change payment terms",
                Role.ADMIN,
                save,
                FormField.text("time_zone", "Time zone")
                        .asRequired()
                        .withValue(merchant.text("time_zone"))
                        .hint("Such as Africa/Casablanca. New mandates use it unless they name their own."),
                FormField.of(FormField.Kind.YES_OR_NO, "unique_references", "A reference can be paid only once")
                        .withValue(merchant.flag("unique_references"))
                        .hint("Use this if the merchant gives each order its own reference."));
    }
}

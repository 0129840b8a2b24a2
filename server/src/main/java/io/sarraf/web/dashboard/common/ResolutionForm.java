package io.sarraf.web.dashboard.common;

import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import org.jspecify.annotations.Nullable;

/** The forms with which the operator settles an operator case, in the queue or on the payment's page. */
public final class ResolutionForm {
    private static final FormField REASON =
            FormField.text("reason", "Reason").asRequired().hint("Kept with the payment, where the merchant sees it.");

    private ResolutionForm() {}

    public static Form of(DashboardRequest request, String merchantId, String paymentId, ApiObject operatorCase) {
        Form.Action action = resolve(request, merchantId, paymentId, operatorCase);
        return (operatorCase.is("kind", "outcome_unknown")
                        ? Form.of(
                                        "Resolve",
                                        Role.MANAGER,
                                        action,
                                        FormField.choose(
                                                "outcome",
                                                "The rail says",
                                                "succeeded",
                                                "It went through",
                                                "failed",
                                                "It did not"),
                                        REASON,
                                        FormField.text("rail_reference", "The rail's reference"))
                                .withExplanation("Ask the rail first. The ledger and the merchant follow what you say.")
                        : Form.of("Mark as settled", Role.MANAGER, action.with("outcome", "settled"), REASON)
                                .withExplanation(
                                        operatorCase.is("kind", "paid_out_unplanned")
                                                ? "This closes the case, but moves no money. The loss lies in suspense. If the rail settles to you, it is held back from this merchant's payouts until an adjustment places it. If the merchant bears it, post a debit against suspense. If you bear it, post that debit, and also a credit from fees or bank."
                                                : "Once you have released or returned the money by other means."))
                .forRow(operatorCase.text("subject"));
    }

    /**
     * Returns null unless the case is about a late sale or capture. A hold has brought no money that could be kept.
     *
     * @param request a request at the payment's merchant
     */
    public static @Nullable Form keep(DashboardRequest request, String paymentId, ApiObject operatorCase) {
        boolean lateMoney = operatorCase.is("kind", "not_undone")
                && request.get("/v1/payments/" + paymentId).items("operations").stream()
                        .anyMatch(operation -> operation.is("id", operatorCase.text("subject"))
                                && operation.is("kind", "sale", "capture")
                                && operation.is("status", "succeeded_late"));
        if (!lateMoney) {
            return null;
        }
        Form.Action action = resolve(request, request.team(), paymentId, operatorCase);
        return request.forOperator(
                Form.of("Keep the money", Role.MANAGER, action.with("outcome", "kept"), REASON)
                        .forRow(operatorCase.text("subject"))
                        .withExplanation(
                                "The money is not given back to the payer. It stays in suspense until an adjustment places it. If the rail pays the merchant directly, the merchant already has it."));
    }

    private static Form.Action resolve(
            DashboardRequest request, String merchantId, String paymentId, ApiObject operatorCase) {
        return request.postAction("/admin/v1/merchants/" + merchantId + "/payments/" + paymentId + "/resolve")
                .with("subject", operatorCase.text("subject"));
    }
}

package io.sarraf.web.dashboard.common;

import io.sarraf.backoffice.team.Role;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import java.util.LinkedHashMap;
import java.util.Map;

/** The form with which the operator settles an operator case, in the queue or on the payment's page. */
public final class ResolutionForm {
    private ResolutionForm() {}

    public static Form of(DashboardRequest request, String merchantId, String paymentId, ApiObject operatorCase) {
        Form.Action action = request.postAction(
                        "/admin/v1/merchants/" + merchantId + "/payments/" + paymentId + "/resolve")
                .with("subject", operatorCase.text("subject"));
        FormField reason = FormField.text("reason", "Reason")
                .asRequired()
                .hint("Kept with the payment, where the merchant sees it.");
        Map<String, String> outcomes = new LinkedHashMap<>(Map.of("", "Choose"));
        outcomes.put("succeeded", "It went through");
        outcomes.put("failed", "It did not");
        return (operatorCase.is("kind", "outcome_unknown")
                        ? Form.of(
                                        "Resolve",
                                        Role.MANAGER,
                                        action,
                                        FormField.choice("outcome", "The rail says", outcomes)
                                                .asRequired(),
                                        reason,
                                        FormField.text("rail_reference", "The rail's reference"))
                                .withExplanation("Ask the rail first. The ledger and the merchant follow what you say.")
                        : Form.of("Mark as settled", Role.MANAGER, action.with("outcome", "settled"), reason)
                                .withExplanation(
                                        "Once you have released or returned the money by other means, or taken the loss."))
                .forRow(operatorCase.text("subject"));
    }
}

package io.sarraf.web.checkout;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.WithBuilder;
import io.sarraf.rail.method.MethodType;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.OrderSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The model of {@code checkout.jte}.
 *
 * @param agreement the terms of the mandate that the payer is agreeing to; empty for a payment
 * @param savesCard whether the page must tell the payer that their card will be saved
 * @param self the URL of this page with no method chosen, to which its forms are posted
 * @param mark a value that changes whenever the page should be reloaded
 * @param result the JSON that is sent to a merchant's modal once the payment is decided
 * @param sandboxBank in test mode, the URL of the page that simulates the bank
 */
@WithBuilder
public record CheckoutPage(
        OrderSummary summary,
        Screen screen,
        List<Screen.Line> agreement,
        boolean savesCard,
        List<Tab> tabs,
        boolean cancelable,
        String self,
        String base,
        String mark,
        @Nullable String result,
        @Nullable String sandboxBank) {
    public boolean isConsent() {
        return !agreement.isEmpty();
    }

    /** The label of the button with which the payer pays or agrees. */
    public String submitLabel(Messages messages) {
        return isConsent() ? messages.get("mandate.agree") : messages.get("pay", requireNonNull(summary.amount()));
    }

    public record Tab(MethodType method, String url, boolean current) {}
}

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
 * @param agreement the terms of the mandate that is being agreed to; empty for a payment
 * @param savesCard whether the payer must be told that their card will be kept
 * @param self this page with no method chosen, which is where its forms go
 * @param mark changes whenever the page should be loaded again
 * @param result what a merchant's modal is told, in JSON, once the payment is decided
 * @param sandboxBank in test mode, where the bank can be played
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

    /** The words on the button that commits the payer. */
    public String commit(Messages messages) {
        return isConsent() ? messages.get("mandate.agree") : messages.get("pay", requireNonNull(summary.amount()));
    }

    public record Tab(MethodType method, String url, boolean current) {}
}

package io.sarraf.web.checkout;

import io.sarraf.rail.MethodType;
import io.sarraf.web.page.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The model of {@code checkout.jte}.
 *
 * @param self this page with no method chosen, which is where its forms go
 * @param mark changes whenever the page should be loaded again
 * @param result what a merchant's modal is told, in JSON, once the payment is decided
 * @param sandboxBank in test mode, where the bank can be played
 */
public record CheckoutPage(
        Summary summary,
        Screen screen,
        List<Tab> tabs,
        boolean cancelable,
        String self,
        String base,
        String mark,
        @Nullable String result,
        @Nullable String sandboxBank) {
    public record Tab(MethodType method, String url, boolean current) {}
}

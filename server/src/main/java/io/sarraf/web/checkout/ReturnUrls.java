package io.sarraf.web.checkout;

import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Where a payer goes back to the merchant, with the query that the payment's API promises. */
public final class ReturnUrls {
    private final Map<String, BiFunction<Payment, URI, URI>> byApi = new ConcurrentHashMap<>();

    /** Called by a compatible API while the node is being wired. */
    public void add(String api, Function<Payment, Map<String, String>> query) {
        addRewriting(api, (payment, url) -> Urls.withQuery(url, query.apply(payment)));
    }

    /** For an API that changes more of the merchant's URL than its query. */
    public void addRewriting(String api, BiFunction<Payment, URI, URI> rewrite) {
        byApi.put(api, rewrite);
    }

    /** For a decided payment. */
    public Optional<URI> of(Payment payment) {
        CheckoutOptions checkout = payment.terms().checkout();
        return Optional.ofNullable(checkout.returnUrlFor(payment.status()))
                .map(url -> Optional.ofNullable(checkout.api())
                        .map(byApi::get)
                        .map(rewrite -> rewrite.apply(payment, url))
                        .orElseGet(() -> Urls.withQuery(
                                url, Map.of("payment_id", payment.id(), "status", EnumNames.of(payment.status())))));
    }
}

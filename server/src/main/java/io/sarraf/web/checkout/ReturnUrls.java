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

/** Builds the URL at which a payer returns to the merchant, with the query parameters of the payment's API. */
public final class ReturnUrls {
    private final Map<String, BiFunction<Payment, URI, URI>> byApi = new ConcurrentHashMap<>();

    /** Registers a compatible API's query parameters. It is called while the node starts. */
    public void add(String api, Function<Payment, Map<String, String>> query) {
        addRewriting(api, (payment, url) -> Urls.withQuery(url, query.apply(payment)));
    }

    /** Registers an API that changes more of the merchant's URL than its query. */
    public void addRewriting(String api, BiFunction<Payment, URI, URI> rewrite) {
        byApi.put(api, rewrite);
    }

    /** The return URL of a payment, which must be decided. */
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

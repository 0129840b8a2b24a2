package io.sarraf.web.checkout;

import io.sarraf.payment.core.Journey;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.text.Names;
import io.sarraf.platform.text.Urls;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Where a payer goes back to the merchant, with the query that the payment's API promises. */
public final class Exits {
    private final Map<String, Function<Payment, Map<String, String>>> queries = new ConcurrentHashMap<>();

    /** Called by a compatible API while the node is being wired. */
    public void add(String api, Function<Payment, Map<String, String>> query) {
        queries.put(api, query);
    }

    /** For a decided payment. */
    Optional<URI> of(Payment payment) {
        Journey journey = payment.terms().journey();
        URI url = payment.status().isPaid() || journey.cancelUrl() == null ? journey.returnUrl() : journey.cancelUrl();
        Map<String, String> query = Optional.ofNullable(journey.api())
                .map(queries::get)
                .map(foreign -> foreign.apply(payment))
                .orElse(Map.of("payment_id", payment.id(), "status", Names.of(payment.status())));
        return Optional.ofNullable(url).map(exit -> Urls.withQuery(exit, query));
    }
}

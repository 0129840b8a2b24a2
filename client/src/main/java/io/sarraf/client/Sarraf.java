package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.KeyHolder;
import java.net.URI;
import java.net.http.HttpClient;
import org.jspecify.annotations.Nullable;

/** A merchant's client of the native API. A call that fails throws {@link PaymentApiException}. */
public final class Sarraf extends KeyedClient<Sarraf> {
    private Sarraf(ApiCaller caller) {
        super(caller);
    }

    /** @param baseUrl such as {@code https://pay.example.com} */
    public static Sarraf of(URI baseUrl, @Nullable String secretKey) {
        return new Sarraf(caller(baseUrl, secretKey, null));
    }

    /** @param http for a proxy, or TLS settings of your own */
    public static Sarraf of(URI baseUrl, @Nullable String secretKey, HttpClient http) {
        return new Sarraf(caller(baseUrl, secretKey, http));
    }

    public Payments payments() {
        return new Payments(caller);
    }

    public Refunds refunds() {
        return new Refunds(caller);
    }

    public PaymentLinks paymentLinks() {
        return new PaymentLinks(caller);
    }

    public Customers customers() {
        return new Customers(caller);
    }

    public Cards cards() {
        return new Cards(caller);
    }

    public Mandates mandates() {
        return new Mandates(caller);
    }

    public Vendors vendors() {
        return new Vendors(caller);
    }

    public Ledger ledger() {
        return new Ledger(caller);
    }

    public Disputes disputes() {
        return new Disputes(caller);
    }

    public Reconciliations reconciliations() {
        return new Reconciliations(caller, "/v1/reconciliations", JsonObject.EMPTY);
    }

    public FraudRules fraudRules() {
        return new FraudRules(caller);
    }

    public WebhookEndpoints webhookEndpoints() {
        return new WebhookEndpoints(caller);
    }

    public Events events() {
        return new Events(caller);
    }

    public CompatibleApis compatibleApis() {
        return new CompatibleApis(caller);
    }

    /** For test keys only. */
    public Sandbox sandbox() {
        return new Sandbox(caller);
    }

    /** Whose key this is. */
    public KeyHolder account() {
        return new KeyHolder(caller.get("/v1/account"));
    }

    @Override
    Sarraf using(ApiCaller other) {
        return new Sarraf(other);
    }
}

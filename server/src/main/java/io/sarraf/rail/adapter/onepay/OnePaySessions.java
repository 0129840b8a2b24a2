package io.sarraf.rail.adapter.onepay;

import io.sarraf.client.http.RetryPolicy;
import io.sarraf.client.paynow.OnePayConfig;
import io.sarraf.client.paynow.PaymentEngine;
import io.sarraf.client.paynow.PaymentSession;
import io.sarraf.platform.secret.Secret;
import io.sarraf.rail.RailRequest;
import io.sarraf.vault.ExpiringSecrets;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Optional;

/**
 * Creates the client's payment engine for each call. Sessions are stored encrypted in the database, because any node
 * may handle the next step.
 */
final class OnePaySessions implements AutoCloseable {
    /** A session is kept for as long as an inquiry about its payment is possible. */
    private static final Duration LIFETIME = Duration.ofDays(30);

    private final OnePayConfig config;
    private final Duration timeout;
    private final ExpiringSecrets expiringSecrets;
    private final HttpClient http;

    OnePaySessions(OnePayConfig config, Duration timeout, ExpiringSecrets expiringSecrets) {
        this.config = config;
        this.timeout = timeout;
        this.expiringSecrets = expiringSecrets;
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout.dividedBy(2))
                .build();
    }

    /** It never retries, because it is not known how OnePay treats a repeat. */
    PaymentEngine engine() {
        return PaymentEngine.builder(config)
                .httpClient(http)
                .timeout(timeout)
                .retryPolicy(RetryPolicy.none())
                .build();
    }

    void keep(RailRequest request, PaymentSession session) {
        expiringSecrets.put(
                request.tenant(),
                request.operationId(),
                new Secret(session.json().toJson()),
                LIFETIME);
    }

    PaymentSession find(RailRequest request) {
        return PaymentSession.parse(expiringSecrets
                .get(request.tenant(), request.operationId())
                .orElseThrow()
                .reveal());
    }

    /** Keeps the account number for a short time, so that another code can be sent. */
    void keepAccount(RailRequest request, Secret account) {
        expiringSecrets.put(request.tenant(), request.operationId() + " account", account);
    }

    Optional<Secret> account(RailRequest request) {
        return expiringSecrets.get(request.tenant(), request.operationId() + " account");
    }

    @Override
    public void close() {
        http.shutdownNow();
    }
}

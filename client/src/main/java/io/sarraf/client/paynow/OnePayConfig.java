package io.sarraf.client.paynow;

import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.Transport;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a OnePay wallet service is, and how to prove who we are. Immutable: each {@code with} method gives a copy. */
public final class OnePayConfig {
    private final URI baseUri;
    private final @Nullable String apiKey;
    private final @Nullable String secretKey;
    private final String statusPath;
    private final boolean sendsKeysWithStatus;
    private final @Nullable Signer signer;

    record Signer(String clientId, String secret) {
        @Override
        public String toString() {
            return clientId;
        }
    }

    private OnePayConfig(
            URI baseUri,
            @Nullable String apiKey,
            @Nullable String secretKey,
            String statusPath,
            boolean sendsKeysWithStatus,
            @Nullable Signer signer) {
        this.baseUri = baseUri;
        this.apiKey = apiKey;
        this.secretKey = secretKey;
        this.statusPath = statusPath;
        this.sendsKeysWithStatus = sendsKeysWithStatus;
        this.signer = signer;
    }

    /**
     * Only opening a session needs the keys. An app that is handed its session by the shop's server leaves them null.
     *
     * @param baseUri what comes before {@code /wallet-service}; on Sarraf it ends in {@code /compat/paynow}
     */
    public static OnePayConfig of(URI baseUri, @Nullable String apiKey, @Nullable String secretKey) {
        return new OnePayConfig(baseUri, apiKey, secretKey, OnePayApi.BASE + "/web-payment/check-status", false, null);
    }

    /** @param path after the base URI; empty for a gateway with no status route, which switches polling off */
    public OnePayConfig withStatusPath(String path) {
        return new OnePayConfig(
                baseUri,
                apiKey,
                secretKey,
                path.isBlank() ? "" : path.startsWith("/") ? path : "/" + path,
                sendsKeysWithStatus,
                signer);
    }

    /** For a gateway whose status route wants the two keys as well as the token. */
    public OnePayConfig withKeysOnStatus() {
        return new OnePayConfig(baseUri, apiKey, secretKey, statusPath, true, signer);
    }

    /** Signs every request with the {@code X-PayNow} headers. */
    public OnePayConfig withSigning(String clientId, String secret) {
        if (secret.isEmpty()) {
            throw new IllegalArgumentException("The signing secret is empty.");
        }
        return new OnePayConfig(
                baseUri,
                apiKey,
                secretKey,
                statusPath,
                sendsKeysWithStatus,
                new Signer(Transport.headerValue("A client id", clientId), secret));
    }

    URI baseUri() {
        return baseUri;
    }

    String statusPath() {
        return statusPath;
    }

    boolean sendsKeysWithStatus() {
        return sendsKeysWithStatus;
    }

    @Nullable
    Signer signer() {
        return signer;
    }

    Map<String, String> keyHeaders() {
        if (apiKey == null || apiKey.isBlank() || secretKey == null || secretKey.isBlank()) {
            throw new PaymentApiException(
                    PaymentApiException.MERCHANT_CREDENTIALS_MISSING,
                    "The Api-Key or the Secret-Key is not configured.");
        }
        return Map.of(
                "Api-Key",
                Transport.headerValue("The Api-Key", apiKey.strip()),
                "Secret-Key",
                Transport.headerValue("The Secret-Key", secretKey.strip()));
    }
}

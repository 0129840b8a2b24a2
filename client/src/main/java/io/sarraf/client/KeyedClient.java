package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.http.RetryPolicy;
import io.sarraf.client.http.Transport;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the merchant's and the operator's clients share. Both are immutable, and safe to share between threads. */
public abstract sealed class KeyedClient<C> permits Sarraf, SarrafAdmin {
    /** Longer than any rail is waited for, so that a slow bank is not taken for a lost answer. */
    private static final Duration TIMEOUT = Duration.ofSeconds(90);

    final ApiCaller caller;

    KeyedClient(ApiCaller caller) {
        this.caller = caller;
    }

    static ApiCaller caller(URI baseUrl, @Nullable String key, @Nullable HttpClient http) {
        if (key == null || key.isBlank()) {
            throw new PaymentApiException(PaymentApiException.MERCHANT_CREDENTIALS_MISSING, "No API key was given.");
        }
        return new ApiCaller(
                new Transport(http, baseUrl, TIMEOUT, RetryPolicy.of(4, Duration.ofMillis(500))),
                Transport.headerValue("An API key", key.strip()),
                null);
    }

    abstract C using(ApiCaller other);

    /**
     * A copy for one POST, which then takes effect once however often your program makes it. Without this each call has
     * a random key, which covers only the client's own retries.
     */
    public C withIdempotencyKey(String key) {
        return using(caller.withIdempotencyKey(key));
    }

    /** A copy with another retry policy. The default is four tries, 0.5, 1 and 2 s apart. */
    public C withRetries(RetryPolicy policy) {
        return using(caller.with(transport -> transport.with(policy)));
    }

    /** A copy with another timeout for each try. The default is 90 s. */
    public C withTimeout(Duration timeout) {
        return using(caller.with(transport -> transport.with(timeout)));
    }

    /** Calls a route that this version has no method for. */
    public JsonObject request(String method, String path, @Nullable JsonObject body) {
        if (!path.startsWith("/")) {
            throw new IllegalArgumentException("A path starts with a slash.");
        }
        return caller.send(method.toUpperCase(Locale.ROOT), path, body);
    }
}

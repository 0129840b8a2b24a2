package io.sarraf.client.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Sends a request until it is answered or its {@link RetryPolicy} gives up. Both clients use it; programs have no need to. */
public final class Transport {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

    private final HttpClient http;
    private final String baseUrl;
    private final Duration timeout;
    private final RetryPolicy retries;

    /**
     * @param headers asked for anew at each try, since a signature may work only once
     * @param changes whether it can change anything at the server
     */
    public record Call(
            String method,
            String path,
            Function<URI, Map<String, String>> headers,
            HttpRequest.BodyPublisher body,
            boolean changes,
            @Nullable String idempotencyKey) {}

    /** @param timeout for each try, from connecting to the answer's last byte */
    public Transport(@Nullable HttpClient http, URI baseUrl, Duration timeout, RetryPolicy retries) {
        if (!String.valueOf(baseUrl.getScheme()).matches("(?i)https?")
                || baseUrl.getHost() == null
                || baseUrl.getRawUserInfo() != null
                || baseUrl.getRawQuery() != null
                || baseUrl.getRawFragment() != null) {
            throw new IllegalArgumentException("The base URL must look like https://pay.example.com.");
        }
        if (timeout.toMillis() < 1) {
            throw new IllegalArgumentException("The timeout must be at least a millisecond.");
        }
        this.http = http != null
                ? http
                : HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .connectTimeout(CONNECT_TIMEOUT)
                        .build();
        this.baseUrl = baseUrl.toString().replaceFirst("/+$", "");
        this.timeout = timeout;
        this.retries = retries;
    }

    public Transport with(RetryPolicy other) {
        return new Transport(http, URI.create(baseUrl), timeout, other);
    }

    public Transport with(Duration otherTimeout) {
        return new Transport(http, URI.create(baseUrl), otherTimeout, retries);
    }

    /** Checks a header's value here, because the JDK's own complaint would quote it. */
    public static String headerValue(String what, String value) {
        if (!value.matches("[!-~]([ -~]*[!-~])?")) {
            throw new IllegalArgumentException(what + " must be printable ASCII, with no space at either end.");
        }
        return value;
    }

    public JsonObject json(Call call) {
        return send(call, HttpResponse.BodySubscribers::ofByteArray, (status, bytes) -> {
            String body = new String(bytes, UTF_8);
            // OnePay can also refuse with a 200.
            return JsonObject.tryParse(body)
                    .filter(json -> !"false".equals(json.textOrNull("success")))
                    .orElseThrow(() -> PaymentApiException.answered(status, body, Duration.ZERO));
        });
    }

    /** @param sink makes the reader of a 2xx body, once for each try */
    public <B, T> T send(Call call, Supplier<HttpResponse.BodySubscriber<B>> sink, BiFunction<Integer, B, T> read) {
        boolean mayHaveTakenEffect = false;
        for (int attempt = 1; ; attempt++) {
            try {
                return sendOnce(call, sink, read);
            } catch (PaymentApiException failure) {
                // A refusal is about its own try only. An earlier try whose answer was lost may have succeeded.
                mayHaveTakenEffect |= call.changes() && failure.mayHaveTakenEffect();
                if (!retries.shouldRetry(failure, attempt)) {
                    throw failure.ending(call.idempotencyKey(), mayHaveTakenEffect);
                }
                try {
                    Thread.sleep(Math.max(
                            retries.delayAfter(attempt).toMillis(),
                            failure.retryAfter().toMillis()));
                } catch (InterruptedException e) {
                    throw PaymentApiException.interrupted(false, e).ending(call.idempotencyKey(), mayHaveTakenEffect);
                }
            }
        }
    }

    private <B, T> T sendOnce(
            Call call, Supplier<HttpResponse.BodySubscriber<B>> sink, BiFunction<Integer, B, T> read) {
        URI url = URI.create(baseUrl + call.path());
        var request = HttpRequest.newBuilder(url)
                .method(call.method(), call.body())
                .header("Content-Type", "application/json")
                .header("User-Agent", "sarraf-java");
        call.headers().apply(url).forEach(request::setHeader);
        if (call.idempotencyKey() != null) {
            request.header("Idempotency-Key", headerValue("An idempotency key", call.idempotencyKey()));
        }
        HttpResponse.BodyHandler<Supplier<T>> handler = head -> head.statusCode() / 100 == 2
                ? HttpResponse.BodySubscribers.mapping(sink.get(), body -> () -> read.apply(head.statusCode(), body))
                : HttpResponse.BodySubscribers.mapping(HttpResponse.BodySubscribers.ofString(UTF_8), body -> () -> {
                    throw PaymentApiException.answered(head.statusCode(), body, retryAfter(head.headers()));
                });
        // The request's own timeout would end with the headers, and leave a stalled body hanging.
        CompletableFuture<HttpResponse<Supplier<T>>> answer = http.sendAsync(request.build(), handler);
        try {
            return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS).body().get();
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            boolean unsent = cause instanceof ConnectException
                    || cause instanceof HttpConnectTimeoutException
                    || cause instanceof SSLHandshakeException;
            throw PaymentApiException.network(
                    unsent
                            ? "Could not connect to " + baseUrl + "."
                            : "The connection to " + baseUrl + " broke before its answer.",
                    !unsent,
                    cause);
        } catch (TimeoutException e) {
            throw PaymentApiException.network(
                    baseUrl + " did not answer within " + timeout.toMillis() + " ms.", true, e);
        } catch (InterruptedException e) {
            throw PaymentApiException.interrupted(true, e);
        } finally {
            answer.cancel(true);
        }
    }

    private static Duration retryAfter(HttpHeaders headers) {
        return Duration.ofSeconds(headers.firstValue("Retry-After")
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Long::valueOf)
                .orElse(0L));
    }
}

package io.sarraf.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.merchant.Merchant;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Posts one webhook, within a deadline, to an address that the {@link WebhookTargetGuard} permits. */
public final class WebhookSender implements AutoCloseable {
    static final Duration DEADLINE = Duration.ofSeconds(10);

    private static final Duration MAX_DEADLINE = Duration.ofSeconds(30);
    private static final int MAX_CONNECTIONS = 2048;
    private static final int MAX_RESPONSE_BYTES = 16 * 1024;

    private final WebhookTargetGuard guard;
    private final ScheduledThreadPoolExecutor deadlines = new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().name("webhook-deadlines").daemon().factory());

    // One connection pool for each {@code Reach}. Otherwise a connection that only one merchant may open could be
    // reused for another merchant.
    private final Map<WebhookTargetGuard.Reach, CloseableHttpClient> clients = new ConcurrentHashMap<>();

    /** @param error null when the receiver acknowledged */
    public record Result(@Nullable Integer status, @Nullable String error) {}

    private static final class Forbidden extends UnknownHostException {}

    public WebhookSender(WebhookTargetGuard guard) {
        this.guard = guard;
        deadlines.setRemoveOnCancelPolicy(true);
    }

    public Result post(URI url, Merchant merchant, WebhookFormat format, Map<String, String> headers, String body) {
        var request = new HttpPost(url.toASCIIString());
        headers.forEach(request::setHeader);
        request.setEntity(new ByteArrayEntity(body.getBytes(UTF_8), ContentType.create("application/json")));
        // With socket timeouts alone, a receiver that sends one byte at a time could keep the call open for ever.
        Future<?> deadline =
                deadlines.schedule(request::cancel, format.deadline().toMillis(), TimeUnit.MILLISECONDS);
        CloseableHttpClient client =
                clients.computeIfAbsent(WebhookTargetGuard.Reach.of(url, merchant), this::newClient);
        try {
            ClassicHttpResponse response = client.executeOpen(null, request, null);
            String responseBody = bodyOf(response, request).strip();
            int status = response.getCode();
            return new Result(
                    status,
                    status / 100 != 2
                            ? "The receiver answered " + status + "."
                            : format.acknowledgement()
                                    .filter(wanted -> !wanted.equals(responseBody))
                                    .map(wanted -> "The receiver's answer was not " + wanted + ".")
                                    .orElse(null));
        } catch (IOException | RuntimeException e) {
            return new Result(
                    null, describe(request.isCancelled() ? new InterruptedIOException() : e, format.deadline()));
        } finally {
            deadline.cancel(false);
        }
    }

    @Override
    public void close() {
        deadlines.shutdownNow();
        clients.values().forEach(client -> client.close(CloseMode.IMMEDIATE));
    }

    /**
     * Reads a short body to its end, so that the connection can be reused. For a longer body it closes the connection.
     */
    private static String bodyOf(ClassicHttpResponse response, HttpPost request) {
        try (response) {
            HttpEntity entity = response.getEntity();
            byte[] body = entity == null ? new byte[0] : entity.getContent().readNBytes(MAX_RESPONSE_BYTES + 1);
            if (body.length > MAX_RESPONSE_BYTES) {
                request.cancel();
            }
            return new String(body, UTF_8);
        } catch (IOException e) {
            // The status line has come, and for most formats that is the acknowledgement.
            request.cancel();
            return "";
        }
    }

    /** Uses our own messages, because the library's messages reveal what a host name resolves to inside our network. */
    private static String describe(Exception failure, Duration deadline) {
        return switch (failure) {
            case Forbidden e -> "The host is not a public address, so nothing was sent.";
            case UnknownHostException e -> "The host name does not resolve.";
            case ConnectException e -> "The connection was refused.";
            case SSLException e -> "The TLS handshake failed. Check the certificate.";
            case InterruptedIOException e -> "There was no answer within " + deadline.toSeconds() + " seconds.";
            default -> "The connection failed before there was an answer.";
        };
    }

    private CloseableHttpClient newClient(WebhookTargetGuard.Reach reach) {
        var resolver = new SystemDefaultDnsResolver() {
            @Override
            public InetAddress[] resolve(String host) throws UnknownHostException {
                InetAddress[] permitted = Arrays.stream(super.resolve(host))
                        .filter(address -> guard.permits(address, reach))
                        .toArray(InetAddress[]::new);
                if (permitted.length == 0) {
                    throw new Forbidden();
                }
                return permitted;
            }
        };
        var connections = PoolingHttpClientConnectionManagerBuilder.create()
                .setDnsResolver(resolver)
                .setMaxConnTotal(MAX_CONNECTIONS)
                .setMaxConnPerRoute(MAX_CONNECTIONS)
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(Timeout.of(DEADLINE))
                        .setSocketTimeout(Timeout.of(MAX_DEADLINE))
                        .setValidateAfterInactivity(TimeValue.ofMilliseconds(500))
                        .build())
                .build();
        // The JVM's proxy settings are not used, because a proxy would resolve the name and bypass the address check.
        return HttpClients.custom()
                .setConnectionManager(connections)
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setUserAgent("Sarraf-Webhooks")
                .evictIdleConnections(TimeValue.ofSeconds(30))
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .disableAuthCaching()
                .build();
    }
}

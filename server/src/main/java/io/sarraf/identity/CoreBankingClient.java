package io.sarraf.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.sarraf.platform.Json;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Calls a participating bank's core banking system. It never repeats a call, because only the caller knows whether that
 * is safe.
 */
public final class CoreBankingClient implements AutoCloseable {
    private final Participants participants;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();

    public sealed interface Reply {
        /** A 2xx with a JSON object. */
        record Accepted(JsonNode body) implements Reply {}

        /** A 4xx, by which the bank says that it did nothing. */
        record Refused(int status, String code) implements Reply {}

        /** No connection was made. */
        record NotSent() implements Reply {}

        /** Anything else. The bank may have acted. */
        record NoAnswer() implements Reply {}
    }

    public CoreBankingClient(Participants participants) {
        this.participants = participants;
    }

    public Reply call(Participant bank, String name, Object message) {
        Duration timeout = Duration.ofMillis(bank.profile().timeoutMs());
        URI core = bank.profile().coreUrl();
        if (core == null) {
            return new Reply.NotSent();
        }
        HttpRequest request = HttpRequest.newBuilder(URI.create(core.toString().replaceFirst("/+$", "") + "/" + name))
                .header("Content-Type", "application/json")
                .header("X-OpenWave-Internal-Key", participants.coreKey(bank).reveal())
                .POST(HttpRequest.BodyPublishers.ofString(Json.store(message)))
                .build();
        CompletableFuture<HttpResponse<String>> answer =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString(UTF_8));
        try {
            return read(answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
            return e.getCause() instanceof ConnectException || e.getCause() instanceof HttpConnectTimeoutException
                    ? new Reply.NotSent()
                    : new Reply.NoAnswer();
        } catch (TimeoutException e) {
            return new Reply.NoAnswer();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Reply.NoAnswer();
        } finally {
            answer.cancel(true);
        }
    }

    @Override
    public void close() {
        http.shutdownNow();
    }

    private static Reply read(HttpResponse<String> response) {
        int status = response.statusCode();
        JsonNode body;
        try {
            body = Json.load(response.body(), JsonNode.class);
        } catch (UncheckedIOException e) {
            body = MissingNode.getInstance();
        }
        // A 408 or a 409 can mean that the bank, or its proxy, is still processing an earlier copy of the request.
        if (status / 100 == 4 && status != 408 && status != 409) {
            return new Reply.Refused(
                    status,
                    body.path("code")
                            .asText(body.path("error")
                                    .path("code")
                                    .asText(body.path("failure_reason").asText())));
        }
        return status / 100 == 2 && body.isObject() ? new Reply.Accepted(body) : new Reply.NoAnswer();
    }
}

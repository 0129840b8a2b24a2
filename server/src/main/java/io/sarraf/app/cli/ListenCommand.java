package io.sarraf.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.client.WebhookVerifier;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.model.Event;
import io.sarraf.platform.Ids;
import io.sarraf.platform.text.Urls;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sarraf listen}. It fetches the events, so the server needs no way to reach this machine. */
@Command(
        name = "listen",
        description = "Show events as they happen, and forward them, signed, to your own program.",
        footer = {
            "%nThey are signed with SARRAF_WEBHOOK_SECRET, or else Sandbox Shop's webhook_secret, or else a new secret, which is printed.",
            "%nExample: sarraf listen --forward-to http://127.0.0.1:9000/webhooks"
        })
public final class ListenCommand extends ClientCommand {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(300);
    private static final Duration RECEIVER_TIMEOUT = Duration.ofSeconds(10);

    @Option(names = "--forward-to", paramLabel = "URL", description = "POST each event here, once.")
    private @Nullable String forwardTo;

    @Option(
            names = "--events",
            paramLabel = "TYPE",
            split = ",",
            description = "Only these, such as payment.completed,mandate.* (default: all).")
    private List<String> types = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Stop after this many (default: go on until Ctrl-C).")
    private long count = Long.MAX_VALUE;

    @Override
    int run() throws InterruptedException {
        types.stream()
                .filter(type -> !io.sarraf.webhook.EventType.isSubscription(type))
                .findFirst()
                .ifPresent(type -> {
                    throw new IllegalArgumentException(type + " is not an event type. `sarraf trigger` lists them.");
                });
        URI target = forwardTo == null
                ? null
                : Urls.parseWeb(forwardTo.contains("://") ? forwardTo : "http://" + forwardTo)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "--forward-to must look like http://127.0.0.1:9000/webhooks."));
        var feed = new EventFeed(merchant().events().list());
        try (HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()) {
            WebhookVerifier signer = target == null ? null : new WebhookVerifier(secret());
            note("Listening" + (target == null ? "" : ", and forwarding to " + target) + ". Ctrl-C stops.");
            for (long left = count; left > 0 && !isOutputClosed(); ) {
                for (Event event : awaitEvents(feed).stream()
                        .filter(this::isWanted)
                        .limit(left)
                        .toList()) {
                    report(event, target == null || signer == null ? null : forward(http, target, signer, event));
                    left--;
                }
            }
        }
        return ExitCode.DONE;
    }

    /** Keeps polling while the server restarts, and then returns the events that it missed. */
    private List<Event> awaitEvents(EventFeed feed) throws InterruptedException {
        for (boolean warned = false; ; warned = true) {
            Thread.sleep(POLL_INTERVAL);
            try {
                return feed.poll();
            } catch (PaymentApiException e) {
                if (e.code().equals(PaymentApiException.INTERRUPTED)) {
                    throw new InterruptedException();
                } else if (!e.isRetryable()) {
                    throw e;
                } else if (!warned) {
                    note(e.getMessage() + " Trying on; no event will be missed.");
                }
            }
        }
    }

    private boolean isWanted(Event event) {
        String type = event.json().text("type");
        return types.isEmpty()
                || types.stream()
                        .anyMatch(wanted ->
                                wanted.endsWith("*") ? type.startsWith(wanted.replace("*", "")) : type.equals(wanted));
    }

    private void report(Event event, @Nullable String answer) {
        if (!wantsJson()) {
            print(new TextTable()
                    .row(
                            event.createdAt(),
                            "%-29s".formatted(event.json().text("type")),
                            event.data().textOrNull("id"),
                            answer == null ? "" : "-> " + answer)
                    .toString());
            return;
        }
        print(event.json().toJson());
        if (answer != null) {
            note(event.id() + " -> " + answer);
        }
    }

    private String secret() {
        Optional<String> given =
                Optional.ofNullable(environment().get("SARRAF_WEBHOOK_SECRET")).filter(text -> !text.isBlank());
        if (given.isPresent()) {
            return given.orElseThrow();
        }
        Optional<String> sandbox = sandboxWebhookSecret();
        String secret = sandbox.orElseGet(() -> "whsec_" + Base64.getEncoder().encodeToString(Ids.randomBytes(24)));
        note(sandbox.isPresent() ? "Signing with the webhook_secret in sandbox.json." : "Signing with " + secret);
        return secret;
    }

    private static String forward(HttpClient http, URI target, WebhookVerifier signer, Event event)
            throws InterruptedException {
        byte[] body = event.json().toJson().getBytes(UTF_8);
        var request = HttpRequest.newBuilder(target)
                .timeout(RECEIVER_TIMEOUT)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        signer.sign(event.id(), body).forEach(request::header);
        try {
            HttpResponse<InputStream> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            return Integer.toString(answer.statusCode());
        } catch (ConnectException e) {
            return "nothing is listening there";
        } catch (IOException e) {
            return "no answer";
        }
    }
}

package io.sarraf.app.cli;

import static java.util.Objects.requireNonNull;

import io.sarraf.client.Listing;
import io.sarraf.client.Sarraf;
import io.sarraf.client.SarrafAdmin;
import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that is a client of a running server. Results go to standard output, and everything else to standard error. */
abstract class ClientCommand implements Callable<Integer> {
    @Option(names = "--json", order = 100, description = "Print the API's JSON, for scripts.")
    private boolean json;

    @Mixin
    private ServerConnection server = new ServerConnection();

    @Spec
    private @Nullable CommandSpec spec;

    /** @return one of the {@link ExitCode} constants */
    abstract int run() throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        try {
            return run();
        } catch (PaymentApiException e) {
            explain(e);
            return ExitCode.of(e);
        } catch (IllegalArgumentException e) {
            explain(new PaymentApiException("usage", String.valueOf(e.getMessage())));
            return ExitCode.USAGE;
        }
    }

    final Sarraf merchant() {
        return server.merchant(environment());
    }

    final SarrafAdmin operator() {
        return server.operator(environment());
    }

    final Optional<String> sandboxWebhookSecret() {
        return server.webhookSecret(environment());
    }

    final void requireTestKey(String why) {
        if (server.isLive(environment())) {
            throw new IllegalArgumentException(why);
        }
    }

    final Map<String, String> environment() {
        return ((CommandEnvironment) requireNonNull(spec).root().userObject()).environment();
    }

    final boolean wantsJson() {
        return json;
    }

    final void show(JsonBacked value, Supplier<String> forPeople) {
        print(json ? value.json().toPrettyJson() : forPeople.get());
    }

    /** Shows up to {@code limit} items, across pages. */
    final <T extends JsonBacked> int show(Listing<T> listing, int limit, Function<List<T>, TextTable> table) {
        requirePositiveLimit(limit);
        List<T> fetched = listing.stream().limit(limit + 1L).toList();
        List<T> items = fetched.subList(0, Math.min(limit, fetched.size()));
        return show(items, fetched.size() > limit, all -> table.apply(all).toString());
    }

    /** Shows a list that the API gives whole. */
    final <T extends JsonBacked> int showAll(List<T> items, Function<List<T>, String> forPeople) {
        return show(items, false, forPeople);
    }

    private <T extends JsonBacked> int show(List<T> items, boolean more, Function<List<T>, String> forPeople) {
        if (json) {
            print(JsonObject.EMPTY.with("data", items).with("has_more", more).toPrettyJson());
        } else if (items.isEmpty()) {
            note("There are none.");
        } else {
            print(forPeople.apply(items));
            if (more) {
                note("There are more. Raise --limit to see them.");
            }
        }
        return ExitCode.DONE;
    }

    static void requirePositiveLimit(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("--limit must be at least 1.");
        }
    }

    final void print(String text) {
        requireNonNull(spec).commandLine().getOut().println(text);
    }

    /** Whether the reader has closed standard output, as {@code head} does. */
    final boolean isOutputClosed() {
        return requireNonNull(spec).commandLine().getOut().checkError();
    }

    final void note(String text) {
        requireNonNull(spec).commandLine().getErr().println(TextTable.printable(text));
    }

    private void explain(PaymentApiException failure) {
        if (json) {
            print(JsonObject.EMPTY
                    .with(
                            "error",
                            JsonObject.EMPTY
                                    .with("code", failure.code())
                                    .with("message", failure.getMessage())
                                    .with("param", failure.param())
                                    .with("retryable", failure.isRetryable())
                                    .with("request_id", failure.requestId())
                                    .with("idempotency_key", failure.idempotencyKey()))
                    .toPrettyJson());
        }
        note("sarraf: " + failure.getMessage() + (failure.statusCode() == null ? "" : " (" + failure.code() + ")"));
        if (failure.mayHaveTakenEffect()) {
            boolean repeatable =
                    failure.idempotencyKey() != null && requireNonNull(spec).findOption("--idempotency-key") != null;
            note("It may have taken effect. "
                    + (repeatable
                            ? "To find out safely, run it again with --idempotency-key " + failure.idempotencyKey()
                            : "Look before you run it again."));
        } else if (failure.code().equals(PaymentApiException.NETWORK_ERROR)) {
            note("Is the server running? `sarraf serve` starts one, and --url names another.");
        }
    }
}

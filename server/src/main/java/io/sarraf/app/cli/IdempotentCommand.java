package io.sarraf.app.cli;

import io.sarraf.client.Sarraf;
import io.sarraf.client.SarrafAdmin;
import io.sarraf.client.http.PaymentApiException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that moves money, and can be repeated safely. */
abstract class IdempotentCommand extends ClientCommand {
    @Option(
            names = "--idempotency-key",
            paramLabel = "KEY",
            order = 99,
            description = "Run again with the same key, it takes effect once.")
    private @Nullable String key;

    Sarraf idempotentClient() {
        return key == null ? merchant() : merchant().withIdempotencyKey(key);
    }

    SarrafAdmin idempotentOperator() {
        return key == null ? operator() : operator().withIdempotencyKey(key);
    }

    /** A repeated request gets the first answer, which may be out of date. So this fetches the current state. */
    <T> T current(T answer, Supplier<T> fetch) {
        try {
            return key == null ? answer : fetch.get();
        } catch (PaymentApiException e) {
            return answer;
        }
    }
}

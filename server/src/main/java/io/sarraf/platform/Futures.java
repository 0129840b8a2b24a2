package io.sarraf.platform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Waits for another thread's result. */
public final class Futures {
    @FunctionalInterface
    public interface Parse<T> {
        T run() throws IOException;
    }

    private Futures() {}

    /** For work that keeps a core busy. A virtual thread is never preempted, so it would hold up the requests queued behind it. */
    public static <T> T onPlatformThread(Supplier<T> work) {
        return join(CompletableFuture.supplyAsync(
                work, Thread.ofPlatform().name("computing").daemon()::start));
    }

    /** As {@link #onPlatformThread}, for parsing a file, which may throw an {@link IOException}. */
    public static <T> T parseOnPlatformThread(Parse<T> work) throws IOException {
        try {
            return onPlatformThread(() -> {
                try {
                    return work.run();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** Throws what that thread threw, unwrapped. */
    public static <T> T join(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

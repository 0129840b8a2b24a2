package io.sarraf.platform;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Waits for another thread's result. */
public final class Futures {
    private Futures() {}

    /** For work that keeps a core busy. A virtual thread is never preempted, so it would hold up the requests queued behind it. */
    public static <T> T computing(Supplier<T> work) {
        return join(CompletableFuture.supplyAsync(
                work, Thread.ofPlatform().name("computing").daemon()::start));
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

package io.sarraf.platform;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/**
 * Holds what every request reads, for one second. A change is seen at once by the node that made it and within that
 * second by the others, so no node keeps state that matters.
 */
public final class BriefCache<K, V> {
    // Loading on a thread of its own keeps I/O out of the cache's locks, where Java 21 would pin a virtual thread.
    private final AsyncLoadingCache<K, Optional<V>> cache;

    public BriefCache(Function<K, Optional<V>> load) {
        cache = Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofSeconds(1))
                .maximumSize(10_000)
                .executor(Thread::startVirtualThread)
                .buildAsync(load::apply);
    }

    public Optional<V> get(K key) {
        try {
            return cache.get(key).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public void clear() {
        cache.asMap().clear();
    }
}

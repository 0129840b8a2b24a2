package io.sarraf.platform.db;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sarraf.platform.Futures;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * Holds what every request reads, for one second. A change is seen at once by the node that made it and within that
 * second by the others, so no node keeps state that matters.
 */
public final class ShortLivedCache<K, V> {
    // Loading on a thread of its own keeps I/O out of the cache's locks, where Java 21 would pin a virtual thread.
    private final AsyncLoadingCache<K, Optional<V>> cache;

    private final Function<K, Optional<V>> load;

    public ShortLivedCache(Function<K, Optional<V>> load) {
        this.load = load;
        cache = Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofSeconds(1))
                .maximumSize(10_000)
                .executor(Thread::startVirtualThread)
                .buildAsync(load::apply);
    }

    public Optional<V> get(K key) {
        // If transactions that wait here held every connection, the loading thread would never get one.
        return Database.isInTransaction() ? load.apply(key) : Futures.join(cache.get(key));
    }

    public void clear() {
        cache.asMap().clear();
    }
}

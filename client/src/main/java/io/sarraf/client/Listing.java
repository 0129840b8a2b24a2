package io.sarraf.client;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A list at the server, newest first. Iterating fetches each page when it is reached, and no sooner. */
public final class Listing<T> implements Iterable<T> {
    private static final int MAX_PAGE_SIZE = 100;

    private final BiFunction<Integer, @Nullable String, Page<T>> fetch;

    Listing(BiFunction<Integer, @Nullable String, Page<T>> fetch) {
        this.fetch = fetch;
    }

    /**
     * @param limit from 1 to 100
     * @param cursor the {@link Page#nextCursor} of the page before, or null for the first
     */
    public Page<T> page(int limit, @Nullable String cursor) {
        return fetch.apply(limit, cursor);
    }

    public Stream<T> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    @Override
    public Iterator<T> iterator() {
        return new Iterator<>() {
            private Iterator<T> items = Collections.emptyIterator();
            private @Nullable String cursor;
            private boolean more = true;

            @Override
            public boolean hasNext() {
                while (!items.hasNext() && more) {
                    Page<T> page = page(MAX_PAGE_SIZE, cursor);
                    items = page.data().iterator();
                    cursor = page.nextCursor();
                    more = page.hasMore() && cursor != null;
                }
                return items.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return items.next();
            }
        };
    }
}

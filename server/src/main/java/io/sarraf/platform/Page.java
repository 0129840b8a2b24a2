package io.sarraf.platform;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One page of a list, newest first. */
public record Page<T>(
        List<T> data, boolean hasMore, @Nullable String nextCursor) {
    /**
     * @param cursor the id of the last item of the page before
     * @param skip for APIs that number their pages
     */
    public record Request(int limit, @Nullable String cursor, long skip) {
        public Request(int limit, @Nullable String cursor) {
            this(limit, cursor, 0);
        }
    }

    /** A list that is always short enough for one page. */
    public static <T> Page<T> whole(List<T> items) {
        return new Page<>(items, false, null);
    }

    /** @param rows up to one more than the limit, which is how we learn that there are more */
    public static <T> Page<T> of(List<T> rows, Request request, Function<T, String> id) {
        if (rows.size() <= request.limit()) {
            return whole(rows);
        }
        List<T> page = rows.subList(0, request.limit());
        return new Page<>(page, true, id.apply(page.getLast()));
    }

    public <R> Page<R> map(Function<T, R> view) {
        return new Page<>(data.stream().map(view).toList(), hasMore, nextCursor);
    }
}

package io.sarraf.client;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One page of a list. */
public final class Page<T> extends JsonBacked {
    private final List<T> data;

    Page(JsonObject json, Function<JsonObject, T> type) {
        super(json);
        data = json.objects("data", type);
    }

    public List<T> data() {
        return data;
    }

    public boolean hasMore() {
        return json().flag("has_more");
    }

    /** Null on the last page. */
    public @Nullable String nextCursor() {
        return json().textOrNull("next_cursor");
    }
}

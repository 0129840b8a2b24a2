package io.sarraf.web.compat.openwave;

import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.Query;
import java.util.List;

/** OpenWave's lists, whose pages are numbered from 1. */
record NumberedPage<T>(List<T> data, long total, long page, int limit) {
    static Page.Request request(Query query) {
        int limit = query.page().limit();
        return new Page.Request(limit, null, (query.number("page", 1, 10_000).or(1L) - 1) * limit);
    }

    static <T> Answer answer(List<T> data, long total, Page.Request request) {
        return Answer.ok(new NumberedPage<>(data, total, request.skip() / request.limit() + 1, request.limit()));
    }
}

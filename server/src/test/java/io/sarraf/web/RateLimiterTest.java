package io.sarraf.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sarraf.web.http.RateLimiter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimiterTest {
    @Test
    void eachSubjectHasItsOwnHourlyLimit() {
        var limiter = new RateLimiter(true, null);
        IntStream.range(0, 3).forEach(i -> limiter.admitHourly("one", 3));

        assertThatThrownBy(() -> limiter.admitHourly("one", 3)).hasMessageContaining("3 an hour");
        limiter.admitHourly("another", 3);
    }
}

package io.sarraf.client.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SchedulesTest {
    private final PaymentApiException busy = PaymentApiException.answered(503, "", Duration.ZERO);

    @Test
    void theStandardPolicyTriesThreeTimesAndDoublesFromAQuarterSecond() {
        RetryPolicy policy = RetryPolicy.standard();

        assertThat(IntStream.of(1, 2, 3).mapToObj(attempt -> policy.shouldRetry(busy, attempt)))
                .containsExactly(true, true, false);
        assertThat(LongStream.of(1, 2, 3, 500)
                        .map(attempt -> policy.delayAfter((int) attempt).toMillis()))
                .containsExactly(250L, 500L, 1000L, 60_000L);
        assertThat(policy.onlyIf((failure, attempt) -> false).shouldRetry(busy, 1))
                .isFalse();
        assertThat(policy.shouldRetry(PaymentApiException.answered(429, "", Duration.ofHours(1)), 1))
                .isFalse();
    }

    @Test
    void theStandardScheduleMakesThirtySevenCalls() {
        assertThat(PollSchedule.standard().calls().map(Duration::toSeconds).toList())
                .hasSize(37)
                .startsWith(3L, 6L)
                .containsSequence(27L, 30L, 40L)
                .endsWith(300L);
    }
}

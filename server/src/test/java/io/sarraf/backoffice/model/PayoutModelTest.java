package io.sarraf.backoffice.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** {@code -Dmixes=N} runs more mixes, {@code -Dfrom=N} starts at another seed, and {@code -Dmix=N} runs and prints one. */
@Timeout(value = 2, unit = TimeUnit.HOURS)
class PayoutModelTest {
    private static final long MIXES = Long.getLong("mixes", 60);
    private static final long FROM = Long.getLong("from", 0);
    private static final Long ONLY = Long.getLong("mix");
    private static final int AT_ONCE = 4;

    /** A run that no longer reaches these cases would pass for the wrong reason. */
    private static final List<String> CASES = List.of(
            "payouts",
            "nothing to pay",
            "refusals",
            "a refusal in a group",
            "a refund just within the limit",
            "a failed refund",
            "a debt",
            "a shortfall",
            "vendors share a debt",
            "a sale in the partial hour",
            "a sale refused while suspended",
            "a dispute won",
            "a dispute lost",
            "a dispute accepted",
            "an acceptance refused",
            "a dispute reversed",
            "a payout paid",
            "a payout returned",
            "an account confirmed",
            "an adjustment against bank",
            "an adjustment against fees",
            "an adjustment against suspense",
            "held back: account_returned",
            "held back: debt",
            "held back: no_account",
            "held back: payout_delay",
            "held back: reserve",
            "held back: suspended",
            "held back: suspense");

    @Test
    void noBatchPaysMoreThanIsHeld() {
        try (TestGateway gateway = ModelGateway.start()) {
            if (ONLY == null) {
                assertThat(runAll(gateway).keySet())
                        .as("the cases that were reached")
                        .containsAll(CASES);
            } else {
                Mix.run(gateway, ONLY).steps().forEach(System.out::println);
            }
        }
    }

    private static Map<String, Long> runAll(TestGateway gateway) {
        Map<String, Long> reached = new ConcurrentSkipListMap<>();
        NavigableMap<Long, AssertionError> broken = new ConcurrentSkipListMap<>();
        var next = new AtomicLong(FROM);
        Testing.concurrently(AT_ONCE, worker -> {
            for (long seed = next.getAndIncrement();
                    seed < FROM + MIXES && broken.isEmpty();
                    seed = next.getAndIncrement()) {
                try {
                    Mix.run(gateway, seed).reached().forEach((state, count) -> reached.merge(state, count, Long::sum));
                } catch (AssertionError e) {
                    broken.put(seed, e);
                }
            }
            return worker;
        });
        System.out.println("The payout model met: " + reached);
        if (!broken.isEmpty()) {
            throw broken.firstEntry().getValue();
        }
        return reached;
    }
}

package io.sarraf.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Testing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * {@code -Dhistories=N} runs more scenarios, {@code -Dfrom=N} starts at another seed, and {@code -Dreplay=N} prints one
 * scenario.
 */
@Timeout(value = 2, unit = TimeUnit.HOURS)
class SimulationTest {
    private static final long SCENARIOS = Long.getLong("histories", 4_000);
    private static final long FROM = Long.getLong("from", 0);
    private static final int AT_ONCE = 4;

    @Test
    void noScenarioChargesTwiceLosesMoneyOrGetsStuck() {
        Map<String, Long> casesReached = new ConcurrentSkipListMap<>();
        NavigableMap<Long, String> broken = new ConcurrentSkipListMap<>();
        Testing.concurrently(AT_ONCE, share -> {
            for (long seed = FROM + share; seed < FROM + SCENARIOS && broken.size() < 30; seed += AT_ONCE) {
                try {
                    History.run(seed, null).forEach(hardCase -> casesReached.merge(hardCase, 1L, Long::sum));
                } catch (AssertionError e) {
                    broken.put(seed, e.getMessage());
                }
            }
            return share;
        });

        System.out.println(SCENARIOS + " histories, of which so many met each case: " + casesReached);
        assertThat(broken)
                .as("Seeds that break a rule. See one with -Dreplay=SEED")
                .isEmpty();
        // A simulation that no longer reaches the hard cases would pass for the wrong reason.
        assertThat(List.of(
                        "a lost race",
                        "a late answer",
                        "late money",
                        "a crash with work in flight",
                        "a second rail",
                        "a reversal",
                        "a dispute",
                        "the operator",
                        "ends refunded",
                        "ends partially_refunded",
                        "ends canceled",
                        "ends expired"))
                .allSatisfy(hardCase -> assertThat(casesReached.getOrDefault(hardCase, 0L))
                        .as(hardCase)
                        .isGreaterThan(SCENARIOS / 200));
        assertThat(casesReached.get("the operator"))
                .as("the operator must not be the answer to everything")
                .isLessThan(SCENARIOS / 4);
    }

    @Test
    void aSeedGivesTheSameScenarioEachTime() {
        Long replaySeed = Long.getLong("replay");
        for (long seed : replaySeed == null ? LongStream.range(0, 50).toArray() : new long[] {replaySeed}) {
            List<String> first = new ArrayList<>();
            List<String> second = new ArrayList<>();
            History.run(
                    seed,
                    replaySeed == null ? first::add : ((Consumer<String>) first::add).andThen(System.out::println));
            History.run(seed, second::add);

            assertThat(second).hasSizeGreaterThan(1).isEqualTo(first);
        }
    }
}

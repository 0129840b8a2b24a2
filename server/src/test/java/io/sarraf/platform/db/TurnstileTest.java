package io.sarraf.platform.db;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.testing.Testing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TurnstileTest {
    @Test
    void whatHasBegunGoesBeforeACrowdOfWhichTheRestAreRefused() throws Exception {
        var turnstile = new Turnstile(1, 10, Duration.ofMinutes(1));
        turnstile.enter();
        List<String> order = new CopyOnWriteArrayList<>();
        List<Future<?>> all = new ArrayList<>();
        for (String who : Stream.of(Collections.nCopies(2, "begun"), Collections.nCopies(10, "new"), List.of("begun"))
                .flatMap(List::stream)
                .toList()) {
            all.add(Testing.inBackground(() -> {
                assertThat(who.equals("begun") || turnstile.admit()).isTrue();
                turnstile.enter();
                order.add(who);
                turnstile.leave();
                return who;
            }));
            // The first newcomer is counted in the lobby and in the queue.
            eventually(() -> assertThat(turnstile.waiting()).isEqualTo(all.size() + (all.size() > 2 ? 1 : 0)));
        }

        assertThat(turnstile.admit()).as("an eleventh newcomer").isFalse();
        turnstile.leave();
        for (Future<?> one : all) {
            one.get();
        }
        assertThat(order).hasSize(13).startsWith("begun", "begun", "begun");
        assertThat(turnstile.admit()).isTrue();
    }
}

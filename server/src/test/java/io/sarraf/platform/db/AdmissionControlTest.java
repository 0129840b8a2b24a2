package io.sarraf.platform.db;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class AdmissionControlTest {
    private final AdmissionControl admission = new AdmissionControl(1, 10, Duration.ofMinutes(1));
    private final CompletableFuture<String> opened = new CompletableFuture<>();
    private final List<String> order = new CopyOnWriteArrayList<>();
    private final List<Thread> threads = new ArrayList<>();

    @Test
    void workInProgressGoesFirstAndAFullAdmissionQueueRefusesNewRequests() throws Exception {
        arrive(1, () -> admission.withConnection(opened::join));
        arrive(2, () -> admission.withConnection(() -> order.add("begun")));
        arrive(
                10,
                () -> assertThat(admission.admit() && admission.withConnection(() -> order.add("new")))
                        .isTrue());
        arrive(1, () -> admission.withConnection(() -> order.add("begun")));

        assertThat(admission.admit()).as("an eleventh newcomer").isFalse();
        open();
        assertThat(order).hasSize(13).startsWith("begun", "begun", "begun");
        assertThat(admission.admit()).isTrue();
    }

    @Test
    void aRequestDoesNotWaitForABacklog() throws Exception {
        arrive(1, () -> admission.withConnection(opened::join));
        arrive(20, () -> admission.withConnectionInBackground(() -> order.add("backlog")));
        assertThat(admission.admit()).isTrue();
        arrive(1, () -> admission.withConnection(() -> order.add("request")));

        open();
        assertThat(order).hasSize(21).startsWith("backlog", "request");
    }

    /** Starts the threads one by one, each after the previous one has begun to wait. */
    private void arrive(int count, Runnable work) {
        for (int i = 0; i < count; i++) {
            Thread thread = Thread.ofPlatform().start(work);
            threads.add(thread);
            eventually(() -> assertThat(thread.getState()).isIn(Thread.State.WAITING, Thread.State.TIMED_WAITING));
        }
    }

    private void open() throws InterruptedException {
        opened.complete("open");
        for (Thread thread : threads) {
            thread.join();
        }
    }
}

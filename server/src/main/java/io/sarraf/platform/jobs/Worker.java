package io.sarraf.platform.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps leasing {@link DueWork} and runs each item on a virtual thread, within a bound for each lane and one for all. */
public final class Worker<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration IDLE = Duration.ofMillis(200);
    private static final Duration STALLED_AFTER = Duration.ofSeconds(5);
    private static final int MOST_IN_ALL = 1024;

    private final String name;
    private final DueWork<T> work;
    private final int mostInLane;
    private final Semaphore slots = new Semaphore(MOST_IN_ALL);
    private final Map<String, Integer> running = new ConcurrentHashMap<>();
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread scanner;
    private volatile boolean stopping;
    private volatile long lastScanNanos = System.nanoTime();

    public Worker(String name, DueWork<T> work, int mostInLane) {
        this.name = name;
        this.work = work;
        this.mostInLane = mostInLane;
        this.scanner = Thread.ofPlatform().name(name).daemon().unstarted(this::scanUntilStopped);
    }

    public String name() {
        return name;
    }

    public void start() {
        lastScanNanos = System.nanoTime();
        scanner.start();
    }

    /** Whether it has not managed to look for work lately. */
    public boolean isStalled() {
        return System.nanoTime() - lastScanNanos > STALLED_AFTER.toNanos();
    }

    /** Takes no more work, and waits for what is running. What does not finish comes due again. */
    public void stop(Duration patience) throws InterruptedException {
        stopping = true;
        wakeUps.release();
        scanner.join(patience.toMillis());
        if (!slots.tryAcquire(MOST_IN_ALL, patience.toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.warn("Stopped the {} worker with work still running", name);
        }
    }

    private void scanUntilStopped() {
        boolean failing = false;
        while (!stopping) {
            try {
                scan();
                lastScanNanos = System.nanoTime();
                failing = false;
            } catch (RuntimeException e) {
                if (!failing) {
                    LOG.error("The {} worker cannot look for work, and will keep trying: {}", name, e.toString());
                }
                failing = true;
            }
            try {
                if (wakeUps.tryAcquire(IDLE.toMillis(), TimeUnit.MILLISECONDS)) {
                    wakeUps.drainPermits();
                }
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void scan() {
        Set<String> full =
                running.keySet().stream().filter(lane -> room(lane) == 0).collect(Collectors.toSet());
        for (Lane lane : work.dueLanes(full)) {
            int room = Math.min(room(lane.name()), slots.availablePermits());
            List<T> items = room == 0 ? List.of() : work.lease(lane, room);
            boolean moreWaiting = items.size() == room;
            for (T item : items) {
                slots.acquireUninterruptibly();
                running.merge(lane.name(), 1, Integer::sum);
                Thread.startVirtualThread(() -> run(lane, item, moreWaiting));
            }
        }
    }

    private void run(Lane lane, T item, boolean moreWaiting) {
        try {
            work.run(item);
        } catch (RuntimeException e) {
            LOG.error("Work of the {} worker failed for {}, and will come due again", name, lane.tenant(), e);
        } finally {
            running.computeIfPresent(lane.name(), (key, count) -> count == 1 ? null : count - 1);
            slots.release();
            // Waiting for half the lane to be free makes each lease worth its round trips.
            if (moreWaiting && room(lane.name()) >= mostInLane / 2) {
                wakeUps.release();
            }
        }
    }

    private int room(String lane) {
        return mostInLane - running.getOrDefault(lane, 0);
    }
}

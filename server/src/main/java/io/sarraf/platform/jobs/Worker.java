package io.sarraf.platform.jobs;

import io.sarraf.platform.db.Database;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps leasing {@link DueWork} and runs each item on a virtual thread, within bounds for each lane, each tenant and all. */
public final class Worker<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration IDLE = Duration.ofMillis(200);
    private static final Duration STALLED_AFTER = Duration.ofSeconds(5);
    private static final int MOST_IN_ALL = 2048;
    private static final int MOST_FOR_TENANT = 256;

    /** What test mode may not use, so that no test key can hold up live work. */
    private static final int KEPT_FOR_LIVE = MOST_IN_ALL / 2;

    private static final int MOST_SCANS_IN_A_ROW = 20;

    private final String name;
    private final DueWork<T> work;
    private final int mostInLane;
    private final Semaphore slots = new Semaphore(MOST_IN_ALL);
    private final Map<Object, Integer> running = new ConcurrentHashMap<>();
    private final Semaphore wakeUps = new Semaphore(0);

    /** Lanes that had more than there was room for. The scanner serves them again as room comes, with no scan. */
    private final Set<Lane> backlogged = new HashSet<>();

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
        return !scanner.isAlive() || System.nanoTime() - lastScanNanos > STALLED_AFTER.toNanos();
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
                List.copyOf(backlogged).forEach(this::serve);
                if (System.nanoTime() - lastScanNanos >= IDLE.toNanos()) {
                    scan();
                    lastScanNanos = System.nanoTime();
                }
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

    /** A scan sees only the oldest rows, so it is repeated without the lanes just served: a backlog hides nobody. */
    private void scan() {
        Set<String> served = new HashSet<>();
        for (int scans = 0; scans < MOST_SCANS_IN_A_ROW; scans++) {
            List<Lane> lanes = work.dueLanes(served);
            if (lanes.isEmpty()) {
                return;
            }
            for (Lane lane : lanes) {
                served.add(lane.name());
                serve(lane);
            }
        }
    }

    private void serve(Lane lane) {
        int inAll = slots.availablePermits() - (lane.tenant().livemode() ? 0 : KEPT_FOR_LIVE);
        int room = Math.min(inAll, Math.min(room(lane), MOST_FOR_TENANT - running.getOrDefault(lane.tenant(), 0)));
        List<T> items = room <= 0 ? List.of() : work.lease(lane, room);
        boolean moreWaiting = items.size() == room;
        if (moreWaiting && mostInLane > 1) {
            backlogged.add(lane);
        } else {
            backlogged.remove(lane);
        }
        for (T item : items) {
            slots.acquireUninterruptibly();
            count(lane, 1);
            Thread.startVirtualThread(() -> run(lane, item, moreWaiting));
        }
    }

    private void count(Lane lane, int change) {
        Stream.of(lane, lane.tenant())
                .forEach(key -> running.merge(key, change, (before, by) -> before + by == 0 ? null : before + by));
    }

    private void run(Lane lane, T item, boolean moreWaiting) {
        Database.yieldToRequests();
        try {
            work.run(item);
        } catch (RuntimeException e) {
            LOG.error("Work of the {} worker failed for {}, and will come due again", name, lane.tenant(), e);
        } finally {
            count(lane, -1);
            slots.release();
            // Waiting for half the lane to be free makes each lease worth its round trips.
            if (moreWaiting && room(lane) >= mostInLane / 2) {
                wakeUps.release();
            }
        }
    }

    private int room(Lane lane) {
        return mostInLane - running.getOrDefault(lane, 0);
    }
}

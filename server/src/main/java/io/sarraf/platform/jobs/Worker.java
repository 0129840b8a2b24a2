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

/**
 * Keeps leasing items from a {@link JobSource} and runs each on a virtual thread, within limits for each queue, each
 * tenant and the whole worker.
 */
public final class Worker<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration IDLE = Duration.ofMillis(200);
    private static final Duration STALLED_AFTER = Duration.ofSeconds(5);
    private static final int MAX_RUNNING = 2048;
    private static final int MAX_FOR_TENANT = 256;

    /** The slots that test mode may not use, so that no test key can delay live work. */
    private static final int KEPT_FOR_LIVE = MAX_RUNNING / 2;

    private static final int MAX_SCANS_IN_A_ROW = 20;

    private final String name;
    private final JobSource<T> source;
    private final int maxPerQueue;
    private final Semaphore slots = new Semaphore(MAX_RUNNING);
    private final Map<Object, Integer> running = new ConcurrentHashMap<>();
    private final Semaphore wakeUps = new Semaphore(0);

    /** Queues that had more due items than free slots. They are served again as slots come free, without a scan. */
    private final Set<JobQueue> backlogged = new HashSet<>();

    private final Thread scanner;
    private volatile boolean stopping;
    private volatile long lastScanNanos = System.nanoTime();

    public Worker(String name, JobSource<T> source, int maxPerQueue) {
        this.name = name;
        this.source = source;
        this.maxPerQueue = maxPerQueue;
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
    public void stop(Duration timeout) throws InterruptedException {
        stopping = true;
        wakeUps.release();
        scanner.join(timeout.toMillis());
        if (!slots.tryAcquire(MAX_RUNNING, timeout.toMillis(), TimeUnit.MILLISECONDS)) {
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

    /**
     * A scan sees only the oldest rows. It is repeated without the queues just served, so a backlog hides no other
     * queue.
     */
    private void scan() {
        Set<String> served = new HashSet<>();
        for (int scans = 0; scans < MAX_SCANS_IN_A_ROW; scans++) {
            List<JobQueue> queues = source.dueQueues(served);
            if (queues.isEmpty()) {
                return;
            }
            for (JobQueue queue : queues) {
                served.add(queue.name());
                serve(queue);
            }
        }
    }

    private void serve(JobQueue queue) {
        int freeInWorker = slots.availablePermits() - (queue.tenant().livemode() ? 0 : KEPT_FOR_LIVE);
        int free = Math.min(
                freeInWorker, Math.min(freeSlots(queue), MAX_FOR_TENANT - running.getOrDefault(queue.tenant(), 0)));
        List<T> items = free <= 0 ? List.of() : source.lease(queue, free);
        boolean moreWaiting = items.size() == free;
        if (moreWaiting && maxPerQueue > 1) {
            backlogged.add(queue);
        } else {
            backlogged.remove(queue);
        }
        for (T item : items) {
            slots.acquireUninterruptibly();
            count(queue, 1);
            Thread.startVirtualThread(() -> run(queue, item, moreWaiting));
        }
    }

    private void count(JobQueue queue, int change) {
        Stream.of(queue, queue.tenant())
                .forEach(key -> running.merge(key, change, (before, by) -> before + by == 0 ? null : before + by));
    }

    private void run(JobQueue queue, T item, boolean moreWaiting) {
        Database.yieldToRequests();
        try {
            source.run(item);
        } catch (RuntimeException e) {
            LOG.error("Work of the {} worker failed for {}, and will come due again", name, queue.tenant(), e);
        } finally {
            count(queue, -1);
            slots.release();
            // Waiting until half the queue's slots are free makes each lease worth its round trips.
            if (moreWaiting && freeSlots(queue) >= maxPerQueue / 2) {
                wakeUps.release();
            }
        }
    }

    private int freeSlots(JobQueue queue) {
        return maxPerQueue - running.getOrDefault(queue, 0);
    }
}

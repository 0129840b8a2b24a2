package io.sarraf.platform.db;

import io.sarraf.platform.Futures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets statements with the same text share a transaction, and so its round trips and its wait for the disk. A statement
 * waits for others to join it only while another like it is running, so an idle node commits each at once.
 *
 * <p>A group commits as a whole or not at all. If it is rolled back, each member runs again alone and gets its own
 * result.
 */
final class GroupCommit {
    private static final int MAX_MEMBERS = 8;

    /** The wait is limited, because the group ahead may be waiting for a lock that this group does not need. */
    private static final Duration MAX_GATHER_TIME = Duration.ofMillis(20);

    private final Predicate<List<Sql>> runTogether;
    private final Map<String, StatementQueue> queues = new HashMap<>();

    private static final class Group {
        final List<Sql> members = new ArrayList<>();
        final CountDownLatch go = new CountDownLatch(1);
        final CompletableFuture<Boolean> committed = new CompletableFuture<>();
    }

    /** The groups of statements that have the same text. */
    private static final class StatementQueue {
        int groups;

        @Nullable
        Group gathering;
    }

    /**
     * @param runTogether commits all and returns true, or commits none and returns false, or throws if it cannot tell
     */
    GroupCommit(Predicate<List<Sql>> runTogether) {
        this.runTogether = runTogether;
    }

    /** @return true if the statement was committed in a group, or else what {@code alone} gives */
    boolean run(Sql statement, BooleanSupplier alone) {
        String text = statement.text();
        Group group;
        StatementQueue queue;
        boolean leads;
        synchronized (this) {
            queue = queues.computeIfAbsent(text, key -> new StatementQueue());
            group = queue.gathering == null ? new Group() : queue.gathering;
            leads = group.members.isEmpty();
            group.members.add(statement);
            queue.groups += leads ? 1 : 0;
            queue.gathering = group;
            if ((leads && queue.groups == 1) || group.members.size() == MAX_MEMBERS) {
                queue.gathering = null;
                group.go.countDown();
            }
        }
        if (leads) {
            try {
                gather(queue, group);
                if (group.members.size() == 1) {
                    return alone.getAsBoolean();
                }
                group.committed.complete(runTogether.test(group.members));
            } catch (RuntimeException | Error e) {
                group.committed.completeExceptionally(e);
                throw e;
            } finally {
                leave(text, queue);
            }
        }
        return Futures.join(group.committed) || alone.getAsBoolean();
    }

    private void gather(StatementQueue queue, Group group) {
        try {
            var unused = group.go.await(MAX_GATHER_TIME.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            if (group.equals(queue.gathering)) {
                queue.gathering = null;
            }
        }
    }

    private synchronized void leave(String text, StatementQueue queue) {
        if (--queue.groups == 0) {
            queues.remove(text);
        } else if (queue.gathering != null) {
            queue.gathering.go.countDown();
        }
    }
}

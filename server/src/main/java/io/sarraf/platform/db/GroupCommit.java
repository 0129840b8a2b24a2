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
 * Lets statements of one text share a transaction, and so its round trips and its wait for the disk. A statement waits
 * for company only while another like it is running, so a quiet node commits each alone and at once.
 *
 * <p>A group is all or nothing. If it is rolled back, each member runs again alone and meets its own fate.
 */
final class GroupCommit {
    private static final int MOST_MEMBERS = 8;

    /** The group ahead may be waiting for a lock, which is no business of this one. */
    private static final Duration LONGEST_GATHERING = Duration.ofMillis(20);

    private final Predicate<List<Sql>> runTogether;
    private final Map<String, Line> lines = new HashMap<>();

    private static final class Group {
        final List<Sql> members = new ArrayList<>();
        final CountDownLatch go = new CountDownLatch(1);
        final CompletableFuture<Boolean> committed = new CompletableFuture<>();
    }

    /** The groups of one text. */
    private static final class Line {
        int groups;

        @Nullable
        Group gathering;
    }

    /** @param runTogether commits all and gives true, or commits none and gives false, or throws if it cannot tell */
    GroupCommit(Predicate<List<Sql>> runTogether) {
        this.runTogether = runTogether;
    }

    /** @return true if the statement was committed in a group, or else what {@code alone} gives */
    boolean run(Sql statement, BooleanSupplier alone) {
        String text = statement.text();
        Group group;
        Line line;
        boolean leads;
        synchronized (this) {
            line = lines.computeIfAbsent(text, key -> new Line());
            group = line.gathering == null ? new Group() : line.gathering;
            leads = group.members.isEmpty();
            group.members.add(statement);
            line.groups += leads ? 1 : 0;
            line.gathering = group;
            if ((leads && line.groups == 1) || group.members.size() == MOST_MEMBERS) {
                line.gathering = null;
                group.go.countDown();
            }
        }
        if (leads) {
            try {
                gather(line, group);
                if (group.members.size() == 1) {
                    return alone.getAsBoolean();
                }
                group.committed.complete(runTogether.test(group.members));
            } catch (RuntimeException | Error e) {
                group.committed.completeExceptionally(e);
                throw e;
            } finally {
                leave(text, line);
            }
        }
        return Futures.join(group.committed) || alone.getAsBoolean();
    }

    private void gather(Line line, Group group) {
        try {
            var unused = group.go.await(LONGEST_GATHERING.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            if (group.equals(line.gathering)) {
                line.gathering = null;
            }
        }
    }

    private synchronized void leave(String text, Line line) {
        if (--line.groups == 0) {
            lines.remove(text);
        } else if (line.gathering != null) {
            line.gathering.go.countDown();
        }
    }
}

package io.sarraf.app.cli;

import io.sarraf.client.Listing;
import io.sarraf.client.model.Event;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;

/**
 * Polls for the events that are created after this feed is. An event gets its id before its commit, so it can become
 * visible later than a newer event. Each poll therefore reads back to the event that was newest some seconds ago, and
 * skips the events that it has already returned.
 */
final class EventFeed {
    private static final Duration MAX_COMMIT_TIME = Duration.ofSeconds(10);

    private final Listing<Event> events;
    private final Deque<Mark> marks = new ArrayDeque<>();
    private final TreeSet<String> seen = new TreeSet<>();
    private String lowerBoundId;

    private record Mark(long nanos, String newestId) {}

    EventFeed(Listing<Event> events) {
        this.events = events;
        lowerBoundId =
                events.page(1, null).data().stream().map(Event::id).findFirst().orElse("");
    }

    /** Returns the events that no earlier call has returned, oldest first. */
    List<Event> poll() {
        long polledAt = System.nanoTime();
        List<Event> recent = events.stream()
                .takeWhile(event -> event.id().compareTo(lowerBoundId) > 0)
                .toList();
        List<Event> newEvents =
                recent.reversed().stream().filter(event -> seen.add(event.id())).toList();
        if (!newEvents.isEmpty()) {
            marks.add(new Mark(System.nanoTime(), seen.last()));
        }
        while (!marks.isEmpty() && polledAt - marks.getFirst().nanos() > MAX_COMMIT_TIME.toNanos()) {
            lowerBoundId = marks.removeFirst().newestId();
        }
        seen.headSet(lowerBoundId, true).clear();
        return newEvents;
    }
}

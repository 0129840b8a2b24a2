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
    private static final Duration LONGEST_COMMIT = Duration.ofSeconds(10);

    private final Listing<Event> events;
    private final Deque<Mark> marks = new ArrayDeque<>();
    private final TreeSet<String> given = new TreeSet<>();
    private String floor;

    private record Mark(long nanos, String newestId) {}

    EventFeed(Listing<Event> events) {
        this.events = events;
        floor = events.page(1, null).data().stream().map(Event::id).findFirst().orElse("");
    }

    /** Returns the events that no earlier call has returned, oldest first. */
    List<Event> news() {
        long asked = System.nanoTime();
        List<Event> recent = events.stream()
                .takeWhile(event -> event.id().compareTo(floor) > 0)
                .toList();
        List<Event> news = recent.reversed().stream()
                .filter(event -> given.add(event.id()))
                .toList();
        if (!news.isEmpty()) {
            marks.add(new Mark(System.nanoTime(), given.last()));
        }
        while (!marks.isEmpty() && asked - marks.getFirst().nanos() > LONGEST_COMMIT.toNanos()) {
            floor = marks.removeFirst().newestId();
        }
        given.headSet(floor, true).clear();
        return news;
    }
}

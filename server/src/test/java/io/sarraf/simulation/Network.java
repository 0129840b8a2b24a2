package io.sarraf.simulation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** The messages between nodes and banks. Each waits here until it is delivered, repeated or lost, in any order. */
final class Network {
    /** No message is on its way for longer. */
    private static final Duration MAX_DELAY = Duration.ofHours(1);

    private final List<Message> messages = new ArrayList<>();
    private final RandomGenerator random;

    /** @param repeatedUntilAcknowledged such a message cannot be lost, because its sender repeats it */
    record Message(
            String label,
            Instant heldUntil,
            Instant expiresAt,
            boolean repeatable,
            boolean repeatedUntilAcknowledged,
            Runnable deliver) {}

    Network(RandomGenerator random) {
        this.random = random;
    }

    void send(String label, Instant now, boolean repeatable, Runnable deliver) {
        send(label, now, now.plus(MAX_DELAY), repeatable, deliver);
    }

    void send(String label, Instant now, Instant expiresAt, boolean repeatable, Runnable deliver) {
        messages.add(new Message(
                label,
                now.plusSeconds(random.nextInt(5) == 0 ? 1L << random.nextInt(6) : 0),
                expiresAt,
                repeatable,
                false,
                deliver));
    }

    boolean isEmpty() {
        return messages.isEmpty();
    }

    /** The message stays until the receiver runs the acknowledgement that it is given. */
    void sendUntilAcknowledged(String label, Consumer<Runnable> deliver) {
        var self = new AtomicReference<Message>();
        self.set(new Message(
                label, Instant.MIN, Instant.MAX, true, true, () -> deliver.accept(() -> messages.remove(self.get()))));
        messages.add(self.get());
    }

    List<Message> waiting(Instant now) {
        messages.removeIf(message -> !now.isBefore(message.expiresAt()));
        return messages.stream()
                .filter(message -> !now.isBefore(message.heldUntil()))
                .toList();
    }

    void deliver(Message message, boolean keepCopy) {
        if (!keepCopy || !message.repeatable()) {
            lose(message);
        }
        message.deliver().run();
    }

    void lose(Message message) {
        if (!message.repeatedUntilAcknowledged()) {
            messages.remove(message);
        }
    }
}

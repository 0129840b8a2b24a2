package io.sarraf.rail.simulator;

import static io.sarraf.testing.Testing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import io.sarraf.testing.Testing;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Simulates the provider behind a rail. It keeps its own totals, and detects a repeated request only if its protocol
 * promises that.
 */
public abstract class RailSimulator implements AutoCloseable {
    public enum Fault {
        NONE,
        LOSE_REQUEST,
        LOSE_ANSWER,
        /** Acts at once, and answers when released. */
        LATE_ANSWER,
        /** Acts and answers when released. */
        LATE_REQUEST,
        REPEAT_ANSWER,
        DECLINE
    }

    /** What it found wrong with anything that it was sent. */
    public final List<String> complaints = new CopyOnWriteArrayList<>();

    final AtomicLong taken = new AtomicLong();
    final AtomicLong held = new AtomicLong();
    final AtomicInteger debits = new AtomicInteger();

    private final Queue<Fault> faults = new ConcurrentLinkedQueue<>();
    private final CountDownLatch released = new CountDownLatch(1);
    private final AtomicInteger waiting = new AtomicInteger();
    private volatile Function<JsonNode, byte[]> writer =
            answer -> answer.toString().getBytes(UTF_8);

    /** How its JSON answers are written from now on. */
    public void answering(Function<JsonNode, byte[]> otherWriter) {
        writer = otherWriter;
    }

    /** Sets the faults of the next messages that would move or hold money, one fault for each message. */
    public void next(Fault... inOrder) {
        faults.addAll(List.of(inOrder));
    }

    public boolean hasFaultsLeft() {
        return !faults.isEmpty();
    }

    /** How many messages it is delaying. */
    public int waiting() {
        return waiting.get();
    }

    /** Lets late messages go, and waits until they have had their effect. */
    public void release() {
        released.countDown();
        eventually(() -> assertThat(waiting).hasValue(0));
    }

    /** Payers' money that it has taken and not given back. */
    public long taken() {
        return taken.get();
    }

    public long held() {
        return held.get();
    }

    /** How often it has been asked to charge or hold. */
    public int debits() {
        return debits.get();
    }

    @Override
    public void close() {
        released.countDown();
    }

    /**
     * Handles a message with the next planned fault.
     *
     * @return empty if no answer is to be sent
     */
    <T> Optional<T> withNextFault(Function<Fault, T> act) {
        Fault fault = requireNonNullElse(faults.poll(), Fault.NONE);
        if (fault == Fault.LOSE_REQUEST) {
            return Optional.empty();
        } else if (fault != Fault.LATE_REQUEST && fault != Fault.LATE_ANSWER) {
            return Optional.ofNullable(act.apply(fault)).filter(answer -> fault != Fault.LOSE_ANSWER);
        }
        T early = fault == Fault.LATE_ANSWER ? act.apply(fault) : null;
        waiting.incrementAndGet();
        try {
            Testing.unchecked(() -> released.await(5, TimeUnit.MINUTES));
            return Optional.ofNullable(early != null ? early : act.apply(fault));
        } finally {
            waiting.decrementAndGet();
        }
    }

    record Reply(int status, JsonNode body) {}

    void send(Reply reply, HttpExchange exchange) throws IOException {
        byte[] bytes = writer.apply(reply.body());
        exchange.sendResponseHeaders(reply.status(), bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}

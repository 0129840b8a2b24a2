package io.sarraf.rail.adapter.iso8583;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sarraf.platform.db.DatabaseFailure;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one signed-on connection to a host: connects, signs on, echoes, and starts again when any of that fails. */
final class HostSession implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HostSession.class);
    private static final Duration MIN_RECONNECT_DELAY = Duration.ofMillis(200);
    private static final Duration MAX_RECONNECT_DELAY = Duration.ofSeconds(15);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(20);

    /** How long a request waits for a host that refuses connections. It waits longer if a sign-on is in progress. */
    private static final Duration MAX_WAIT_WHEN_DOWN = Duration.ofSeconds(2);

    private final Address address;
    private final MessageCodec codec;
    private final TraceNumbers traces;
    private final Thread connector = Thread.ofVirtual().name("iso8583").unstarted(this::keepConnected);
    private final Cache<String, Consumer<Message>> unanswered = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofHours(1))
            .maximumSize(10_000)
            .build();
    private volatile @Nullable HostConnection connection;
    private volatile boolean requestWaiting;
    private volatile boolean closed;

    /** @param tls null if it is switched off */
    record Address(String host, int port, @Nullable SSLContext tls, Duration timeout, Duration echoEvery) {}

    sealed interface Result {
        record Answered(Message reply) implements Result {}

        /** Not one byte was written. */
        record NotSent() implements Result {}

        record NoAnswer() implements Result {}
    }

    @FunctionalInterface
    interface Exchange {
        /** @param late receives a reply that arrives after the timeout, on this connection or a later one */
        Result run(Supplier<Duration> timeLeft, Consumer<Message> late);
    }

    HostSession(Address address, MessageCodec codec, TraceNumbers traces) {
        this.address = address;
        this.codec = codec;
        this.traces = traces;
    }

    void start() {
        connector.start();
    }

    boolean isSignedOn() {
        HostConnection current = connection;
        return current != null && current.isSignedOn();
    }

    /** Encodes the request now, so that an encoding error certainly happens before anything is sent. */
    Exchange prepare(Message request) {
        byte[] frame = codec.frame(request);
        Message sent = request.withoutCard();
        return (timeLeft, late) -> {
            HostConnection ready = awaitSignOn(timeLeft);
            if (ready == null) {
                return new Result.NotSent();
            }
            unanswered.put(sent.key(), reply -> {
                if (reply.answers(sent, codec.echoesTime())) {
                    unanswered.invalidate(sent.key());
                    Thread.startVirtualThread(() -> late.accept(reply));
                }
            });
            Result result = ready.exchange(sent, frame, timeLeft);
            if (!(result instanceof Result.NoAnswer)) {
                unanswered.invalidate(sent.key());
            }
            return result;
        };
    }

    private void handleUnmatched(Message reply) {
        LOG.info("Nobody is waiting for {}", reply);
        Optional.ofNullable(unanswered.getIfPresent(reply.key()))
                .filter(late -> reply.isReply())
                .ifPresent(late -> late.accept(reply));
    }

    @Override
    public void close() {
        closed = true;
        HostConnection current = connection;
        if (current != null) {
            current.close();
        }
    }

    /**
     * Leaves a quarter of the timeout for the answer, because a request that is not answered in time must be reversed.
     */
    private @Nullable HostConnection awaitSignOn(Supplier<Duration> timeLeft) {
        long started = System.nanoTime();
        while (!closed && timeLeft.get().compareTo(address.timeout().dividedBy(4)) > 0) {
            HostConnection current = connection;
            if (current != null && current.isSignedOn()) {
                return current;
            } else if (current == null && System.nanoTime() - started > MAX_WAIT_WHEN_DOWN.toNanos()) {
                return null;
            }
            requestWaiting = true;
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
        return null;
    }

    private void keepConnected() {
        Duration delay = MIN_RECONNECT_DELAY;
        for (boolean warned = false; !closed; warned = true) {
            try (HostConnection opened = HostConnection.open(address, codec, this::handleUnmatched)) {
                connection = opened;
                if (closed || !sendNetworkMessage(opened, "001").equals("00")) {
                    throw new IOException("the sign-on was refused");
                }
                opened.signedOn();
                LOG.info("Signed on at {}:{}", address.host(), address.port());
                delay = MIN_RECONNECT_DELAY;
                warned = false;
                echoUntilBroken(opened);
            } catch (IOException | RuntimeException e) {
                if (!warned && !closed) {
                    LOG.warn(
                            "Not signed on at {}:{}, and will keep trying: {}",
                            address.host(),
                            address.port(),
                            e.toString());
                }
            } catch (InterruptedException e) {
                return;
            } finally {
                connection = null;
            }
            awaitReconnect(delay);
            delay = Collections.min(List.of(delay.multipliedBy(2), MAX_RECONNECT_DELAY));
        }
    }

    /** Waits before the next connection attempt. A waiting payment ends the wait early. */
    private void awaitReconnect(Duration delay) {
        requestWaiting = false;
        for (Duration waited = Duration.ZERO;
                waited.compareTo(delay) < 0 && !requestWaiting && !closed;
                waited = waited.plus(MIN_RECONNECT_DELAY)) {
            LockSupport.parkNanos(MIN_RECONNECT_DELAY.toNanos());
        }
    }

    private void echoUntilBroken(HostConnection opened) throws IOException, InterruptedException {
        while (!opened.awaitClosed(address.echoEvery())) {
            try {
                sendNetworkMessage(opened, "301");
            } catch (DatabaseFailure e) {
                // The echo is skipped, because it needs a trace number from the database. The connection stays open for
                // the answers that are on their way.
            }
        }
        throw new IOException("the connection was closed");
    }

    /** @return the response code */
    private String sendNetworkMessage(HostConnection opened, String code) throws IOException {
        TraceNumbers.Trace trace = traces.next(0x800);
        var request = new Message(
                0x800,
                Map.of(Message.SENT_AT, trace.sentAt(), Message.TRACE, trace.number(), Message.NETWORK_CODE, code));
        long deadline = System.nanoTime() + address.timeout().toNanos();
        if (opened.exchange(request, codec.frame(request), () -> Duration.ofNanos(deadline - System.nanoTime()))
                instanceof Result.Answered(Message reply)) {
            return reply.get(Message.RESPONSE_CODE);
        }
        throw new IOException("network message " + code + " got no answer");
    }
}

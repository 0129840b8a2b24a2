package io.sarraf.rail.adapter.iso8583;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One TCP connection, on which any number of requests wait at once for replies that come in any order. */
final class HostConnection implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HostConnection.class);
    private static final int CONNECT_MS = 5_000;

    private final Socket plain;
    private final OutputStream out;
    private final MessageCodec codec;
    private final Consumer<Message> onUnmatched;
    private final ReentrantLock writing = new ReentrantLock();
    private final Map<String, Waiting> waiting = new ConcurrentHashMap<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean signedOn;

    private record Waiting(Message request, CompletableFuture<HostSession.Result> result) {}

    private HostConnection(Socket plain, OutputStream out, MessageCodec codec, Consumer<Message> onUnmatched) {
        this.plain = plain;
        this.out = out;
        this.codec = codec;
        this.onUnmatched = onUnmatched;
    }

    @SuppressWarnings("AddressSelection") // An acquirer gives one address, and the name is resolved again at each try.
    static HostConnection open(HostSession.Address address, MessageCodec codec, Consumer<Message> onUnmatched)
            throws IOException {
        var plain = new Socket(Proxy.NO_PROXY);
        try {
            plain.connect(new InetSocketAddress(address.host(), address.port()), CONNECT_MS);
            plain.setTcpNoDelay(true);
            SSLContext tls = address.tls();
            Socket socket = tls == null ? plain : secure(plain, tls, address);
            var connection = new HostConnection(plain, socket.getOutputStream(), codec, onUnmatched);
            var in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
            Thread.startVirtualThread(() -> connection.readUntilBroken(in));
            return connection;
        } catch (IOException e) {
            plain.close();
            throw e;
        }
    }

    void signedOn() {
        signedOn = true;
    }

    boolean isSignedOn() {
        return signedOn && closed.getCount() > 0;
    }

    boolean awaitClosed(Duration timeout) throws InterruptedException {
        return closed.await(timeout.toMillis(), TimeUnit.MILLISECONDS);
    }

    HostSession.Result exchange(Message request, byte[] frame, Supplier<Duration> timeLeft) {
        var mine = new Waiting(request, new CompletableFuture<>());
        waiting.put(request.key(), mine);
        try {
            return write(frame, timeLeft)
                    ? mine.result().get(timeLeft.get().toNanos(), TimeUnit.NANOSECONDS)
                    : new HostSession.Result.NotSent();
        } catch (IOException e) {
            close();
            return new HostSession.Result.NoAnswer();
        } catch (TimeoutException | ExecutionException e) {
            // A reply that arrives right now is either returned here or passed to the handler of unmatched replies. It
            // is never lost.
            mine.result().complete(new HostSession.Result.NoAnswer());
            return mine.result().join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new HostSession.Result.NoAnswer();
        } finally {
            waiting.remove(request.key(), mine);
        }
    }

    /** Closes the plain socket. Closing the TLS socket above it could block on a writer that is stuck. */
    @Override
    public void close() {
        closed.countDown();
        waiting.values().forEach(request -> request.result().complete(new HostSession.Result.NoAnswer()));
        try {
            plain.close();
        } catch (IOException e) {
            LOG.debug("A connection did not close cleanly", e);
        }
    }

    /**
     * @return false if nothing was written. A request is not sent after its deadline, because its reversal may have
     *     started.
     */
    private boolean write(byte[] frame, Supplier<Duration> timeLeft) throws IOException, InterruptedException {
        if (!writing.tryLock(timeLeft.get().toNanos(), TimeUnit.NANOSECONDS)) {
            return false;
        }
        try {
            if (closed.getCount() == 0 || !timeLeft.get().isPositive()) {
                return false;
            }
            out.write(frame);
            out.flush();
            return true;
        } finally {
            writing.unlock();
        }
    }

    private void readUntilBroken(DataInputStream in) {
        try {
            while (true) {
                Optional<Message> message = codec.read(in);
                if (message.isPresent()) {
                    receive(message.orElseThrow());
                } else {
                    LOG.warn("{} sent a message that does not fit the profile", plain.getRemoteSocketAddress());
                }
            }
        } catch (IOException | InterruptedException | RuntimeException e) {
            close();
        }
    }

    private void receive(Message message) throws IOException, InterruptedException {
        Waiting request = waiting.get(message.key());
        if (message.isReply() && request != null && message.answers(request.request(), codec.echoesTime())) {
            if (!request.result().complete(new HostSession.Result.Answered(message))) {
                onUnmatched.accept(message);
            }
        } else if ((message.type() & 0xFFFE) == 0x800) {
            Map<Integer, String> fields = new HashMap<>(message.fields());
            fields.keySet().retainAll(Set.of(Message.SENT_AT, Message.TRACE, Message.NETWORK_CODE));
            fields.put(Message.RESPONSE_CODE, "00");
            write(codec.frame(new Message(0x810, fields)), () -> Duration.ofMillis(CONNECT_MS));
            if (message.get(Message.NETWORK_CODE).equals("002")) {
                throw new EOFException("The host signed us off");
            }
        } else {
            onUnmatched.accept(message);
        }
    }

    private static Socket secure(Socket plain, SSLContext tls, HostSession.Address address) throws IOException {
        var socket = (SSLSocket) tls.getSocketFactory().createSocket(plain, address.host(), address.port(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.setSoTimeout(CONNECT_MS);
        socket.startHandshake();
        socket.setSoTimeout(0);
        return socket;
    }
}

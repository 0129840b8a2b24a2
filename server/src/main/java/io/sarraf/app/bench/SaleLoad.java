package io.sarraf.app.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.sarraf.platform.Secret;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;

/**
 * Sends card sales down kept-alive connections, each as soon as the last is answered. It speaks HTTP on bare sockets
 * because it shares the cores with what it measures, and a full client would take a large part of them.
 */
final class SaleLoad {
    private static final String ID = "{\"id\":\"";
    private static final String LENGTH = "\r\nContent-Length: ";

    private final int port;
    private final Secret key;
    private final int connections;
    private final AtomicLong serial = new AtomicLong();
    private final List<String> answered = Collections.synchronizedList(new ArrayList<>());

    record Result(double perSecond, double medianMs, double p99Ms) {}

    SaleLoad(int port, Secret key, int connections) {
        this.port = port;
        this.key = key;
        this.connections = connections;
    }

    /** The id of every payment that was answered as captured. Any other answer ends the run. */
    List<String> answered() {
        return answered;
    }

    Result run(Duration duration) throws InterruptedException, ExecutionException {
        long started = System.nanoTime();
        Callable<long[]> connection = () -> sellUntil(started + duration.toNanos());
        LongStream.Builder all = LongStream.builder();
        try (ExecutorService threads = Executors.newFixedThreadPool(connections)) {
            for (Future<long[]> done : threads.invokeAll(Collections.nCopies(connections, connection))) {
                Arrays.stream(done.get()).forEach(all);
            }
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        long[] nanos = all.build().sorted().toArray();
        return new Result(
                nanos.length / seconds, nanos[nanos.length / 2] / 1e6, nanos[(int) (nanos.length * 0.99)] / 1e6);
    }

    private long[] sellUntil(long end) throws IOException {
        LongStream.Builder nanos = LongStream.builder();
        byte[] buffer = new byte[8192];
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setTcpNoDelay(true);
            do {
                long sent = System.nanoTime();
                socket.getOutputStream().write(request());
                String response = read(socket.getInputStream(), buffer);
                nanos.add(System.nanoTime() - sent);
                if (!response.startsWith("HTTP/1.1 201") || !response.contains("\"status\":\"captured\"")) {
                    throw new IOException("A sale was not captured:\n" + response);
                }
                int id = response.indexOf(ID) + ID.length();
                answered.add(response.substring(id, response.indexOf('"', id)));
            } while (System.nanoTime() - end < 0);
        }
        return nanos.build().toArray();
    }

    private byte[] request() {
        var random = ThreadLocalRandom.current();
        String body = "{\"amount\":15000,\"currency\":\"MAD\",\"reference\":\"order-" + serial.incrementAndGet()
                + "\",\"payment_method\":{\"type\":\"card\",\"card\":{\"number\":\"4242424242424242\",\"exp_month\":12,\"exp_year\":2060,\"cvc\":\"123\"}}}";
        return ("POST /v1/payments HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\nAuthorization: Bearer "
                        + key.reveal() + "\r\nIdempotency-Key: " + new UUID(random.nextLong(), random.nextLong())
                        + LENGTH + body.length() + "\r\n\r\n" + body)
                .getBytes(US_ASCII);
    }

    private static String read(InputStream in, byte[] buffer) throws IOException {
        int size = 0;
        while (true) {
            int count = in.read(buffer, size, buffer.length - size);
            if (count <= 0) {
                throw new EOFException("The server closed the connection");
            }
            size += count;
            String text = new String(buffer, 0, size, US_ASCII);
            int headEnd = text.indexOf("\r\n\r\n");
            if (headEnd >= 0) {
                int length = text.indexOf(LENGTH) + LENGTH.length();
                if (size >= headEnd + 4 + Integer.parseInt(text, length, text.indexOf('\r', length), 10)) {
                    return text;
                }
            }
        }
    }
}

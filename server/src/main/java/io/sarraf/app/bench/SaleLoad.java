package io.sarraf.app.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.sarraf.platform.secret.Secret;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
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
    static final String APPROVED = "4242424242424242";
    static final String SLOW = "4000000000006835";

    private static final String ID = "{\"id\":\"";
    private static final String LENGTH = "\r\nContent-Length: ";
    private static final int MAX_PLATFORM_THREADS = 64;
    private static final Duration AFTER_REFUSAL = Duration.ofSeconds(1);

    private final int port;
    private final Secret key;
    private final AtomicLong serial = new AtomicLong();
    private final List<String> answered = Collections.synchronizedList(new ArrayList<>());

    record Times(List<Long> sortedNanos) {
        static Times of(LongStream nanos) {
            return new Times(nanos.sorted().boxed().toList());
        }

        int count() {
            return sortedNanos.size();
        }

        double ms(int percentile) {
            return sortedNanos.isEmpty() ? 0 : sortedNanos.get(count() * percentile / 100) / 1e6;
        }
    }

    record Result(double seconds, Times paid, Times refused) {
        double perSecond() {
            return paid.count() / seconds;
        }
    }

    private record Tally(LongStream.Builder paid, LongStream.Builder refused) {}

    SaleLoad(int port, Secret key) {
        this.port = port;
        this.key = key;
    }

    /** The id of every payment that was answered as captured. Any other answer but a 503 ends the run. */
    List<String> answered() {
        return answered;
    }

    Result run(String card, int connections, Duration duration) throws InterruptedException, ExecutionException {
        long started = System.nanoTime();
        Callable<Tally> connection = () -> sellUntil(card, started + duration.toNanos());
        List<Tally> tallies = new ArrayList<>();
        try (ExecutorService threads = connections > MAX_PLATFORM_THREADS
                ? Executors.newVirtualThreadPerTaskExecutor()
                : Executors.newFixedThreadPool(connections)) {
            for (Future<Tally> done : threads.invokeAll(Collections.nCopies(connections, connection))) {
                tallies.add(done.get());
            }
        }
        return new Result(
                (System.nanoTime() - started) / 1e9,
                Times.of(tallies.stream().flatMapToLong(tally -> tally.paid().build())),
                Times.of(tallies.stream().flatMapToLong(tally -> tally.refused().build())));
    }

    private Tally sellUntil(String card, long end) throws IOException, InterruptedException {
        var tally = new Tally(LongStream.builder(), LongStream.builder());
        byte[] buffer = new byte[4096];
        do {
            try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setTcpNoDelay(true);
                String response;
                do {
                    long sent = System.nanoTime();
                    socket.getOutputStream().write(request(card));
                    response = read(socket.getInputStream(), buffer);
                    recordResponse(response, System.nanoTime() - sent, tally);
                } while (System.nanoTime() - end < 0 && !response.contains("\r\nConnection: close"));
            }
        } while (System.nanoTime() - end < 0);
        return tally;
    }

    private void recordResponse(String response, long nanos, Tally tally) throws IOException, InterruptedException {
        if (response.startsWith("HTTP/1.1 503")) {
            tally.refused().add(nanos);
            Thread.sleep(AFTER_REFUSAL.plusMillis(ThreadLocalRandom.current().nextLong(AFTER_REFUSAL.toMillis())));
        } else if (response.startsWith("HTTP/1.1 201") && response.contains("\"status\":\"captured\"")) {
            tally.paid().add(nanos);
            int id = response.indexOf(ID) + ID.length();
            answered.add(response.substring(id, response.indexOf('"', id)));
        } else {
            throw new IOException("A sale was not captured:\n" + response);
        }
    }

    private byte[] request(String card) {
        var random = ThreadLocalRandom.current();
        String body = "{\"amount\":15000,\"currency\":\"MAD\",\"reference\":\"order-" + serial.incrementAndGet()
                + "\",\"payment_method\":{\"type\":\"card\",\"card\":{\"number\":\"" + card
                + "\",\"exp_month\":12,\"exp_year\":2060,\"cvc\":\"123\"}}}";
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

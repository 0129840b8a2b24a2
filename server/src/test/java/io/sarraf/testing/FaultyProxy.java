package io.sarraf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A proxy in front of one of our servers. It records every request, and injects the faults that a test plans. */
public final class FaultyProxy implements AutoCloseable {
    public final List<Call> calls = new CopyOnWriteArrayList<>();

    private static final Set<String> HOP_HEADERS =
            Set.of("host", "connection", "content-length", "transfer-encoding", "expect", "upgrade");

    private final String target;
    private final HttpServer server = Testing.serve(this::relay);
    private final Queue<Map.Entry<String, Fault>> faults = new ConcurrentLinkedQueue<>();
    private volatile UnaryOperator<String> rewrite = UnaryOperator.identity();

    public record Call(String method, String path, com.sun.net.httpserver.Headers headers, String body) {
        public String idempotencyKey() {
            return headers.getFirst("Idempotency-Key");
        }
    }

    public sealed interface Fault {}

    public enum Lose implements Fault {
        REQUEST,
        ANSWER,
        /** The headers come, and then nothing until the connection is closed. */
        BODY
    }

    /** Answers in the server's place. */
    public record Respond(int status, String body) implements Fault {}

    public FaultyProxy(String target) {
        this.target = target;
    }

    /** A port of ours on which nothing listens, for as long as the socket is open. */
    public static Socket unusedPort() throws IOException {
        var socket = new Socket();
        socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        return socket;
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    /** Plans faults for the next requests whose path has this ending, one fault for each request. */
    public FaultyProxy next(String pathEnd, Fault... inOrder) {
        Stream.of(inOrder).forEach(fault -> faults.add(Map.entry(pathEnd, fault)));
        return this;
    }

    public void rewriting(UnaryOperator<String> answers) {
        rewrite = answers;
    }

    public List<Call> calls(String pathEnd) {
        return calls.stream().filter(call -> call.path().endsWith(pathEnd)).toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private synchronized Fault faultFor(String path) {
        return faults.stream()
                .filter(planned -> path.endsWith(planned.getKey()))
                .findFirst()
                .filter(faults::remove)
                .map(Map.Entry::getValue)
                .orElse(null);
    }

    private void relay(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readAllBytes();
        var call = new Call(
                exchange.getRequestMethod(),
                exchange.getRequestURI().getRawPath(),
                exchange.getRequestHeaders(),
                new String(body, UTF_8));
        calls.add(call);
        Fault fault = faultFor(call.path());
        if (fault == Lose.REQUEST) {
            return;
        }
        Respond response = fault instanceof Respond instead ? instead : forward(exchange, body);
        if (fault == Lose.ANSWER) {
            return;
        }
        byte[] answer = response.body().getBytes(UTF_8);
        exchange.sendResponseHeaders(response.status(), answer.length == 0 ? -1 : answer.length);
        if (fault == Lose.BODY) {
            exchange.getResponseBody().flush();
            LockSupport.parkNanos(Duration.ofMinutes(2).toNanos());
        }
        exchange.getResponseBody().write(answer);
    }

    private Respond forward(HttpExchange exchange, byte[] body) {
        var request = HttpRequest.newBuilder(URI.create(target + exchange.getRequestURI()))
                .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
        exchange.getRequestHeaders().forEach((name, values) -> {
            if (!HOP_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                request.header(name, values.getFirst());
            }
        });
        HttpResponse<String> answer =
                Testing.unchecked(() -> Api.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        return new Respond(answer.statusCode(), rewrite.apply(answer.body()));
    }
}

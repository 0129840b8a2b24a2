package io.sarraf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Small tools that most tests use. */
public final class Testing {
    private static final ObjectMapper RELAXED = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    /** How long any wait may last. It is there to end a hang, and is far above what a starved machine needs. */
    public static final Duration MAX_WAIT = Duration.ofMinutes(3);

    private Testing() {}

    /** An object from JSON that may have single quotes and bare names, with each {@code ?} replaced by a value. */
    public static ObjectNode json(String relaxed, Object... values) {
        Iterator<Object> next = Arrays.asList(values).iterator();
        String text = values.length == 0
                ? relaxed
                : Pattern.compile("\\?")
                        .matcher(relaxed)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                RELAXED.valueToTree(next.next()).toString()));
        return (ObjectNode) unchecked(() -> RELAXED.readTree(text));
    }

    /** Waits for assertions to hold. */
    public static void eventually(ThrowingRunnable assertions) {
        Awaitility.await()
                .atMost(MAX_WAIT)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .pollInSameThread()
                .dontCatchUncaughtExceptions()
                .untilAsserted(assertions);
    }

    /**
     * Repeats a trial that proves its point only if it beats one of the product's timers. A failed assertion is not repeated.
     *
     * @param trial gives false if it was too slow to tell
     */
    public static void untilInTime(Callable<Boolean> trial) {
        Awaitility.await("a trial that beats the timer")
                .atMost(MAX_WAIT)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .dontCatchUncaughtExceptions()
                .until(trial);
    }

    /** Lets all the calls go at one instant. */
    public static <T> List<T> concurrently(int count, IntFunction<T> call) {
        var ready = new CountDownLatch(count);
        List<Future<T>> calls = IntStream.range(0, count)
                .mapToObj(i -> inBackground(() -> {
                    ready.countDown();
                    ready.await();
                    return call.apply(i);
                }))
                .toList();
        return calls.stream().map(future -> unchecked(future::get)).toList();
    }

    public static <T> Future<T> inBackground(Callable<T> call) {
        var task = new java.util.concurrent.FutureTask<>(call);
        Thread.startVirtualThread(task);
        return task;
    }

    public static <T> T unchecked(Callable<T> call) {
        try {
            return call.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public record Ran(int exit, String output) {
        public String succeeds() {
            assertThat(exit).as(output).isZero();
            return output;
        }

        public String fails() {
            assertThat(exit).as(output).isEqualTo(1);
            assertThat(output).doesNotContain("\tat ");
            return output;
        }
    }

    /** Runs a program to its end, with none of the caller's own settings for Sarraf. */
    public static Ran run(Path folder, Map<String, String> environment, String... command) {
        return unchecked(() -> {
            var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
            builder.environment().keySet().removeIf(name -> name.startsWith("SARRAF_"));
            builder.environment().putAll(environment);
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Ran(process.waitFor(), output);
        });
    }

    /** For X-Forwarded-For, so that tests do not share one payer's rate limit. It is only ever a label. */
    public static String someAddress() {
        return "2001:db8:" + Integer.toHexString(ThreadLocalRandom.current().nextInt(65_536)) + ":"
                + Integer.toHexString(ThreadLocalRandom.current().nextInt(65_536)) + "::1";
    }

    /** A server on a free loopback port. */
    public static HttpServer serve(com.sun.net.httpserver.HttpHandler handler) {
        HttpServer server =
                unchecked(() -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 256));
        server.setExecutor(
                Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory()));
        server.createContext("/", exchange -> {
            try (exchange) {
                handler.handle(exchange);
            }
        });
        server.start();
        return server;
    }
}

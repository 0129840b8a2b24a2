package io.sarraf.web.http;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.sarraf.platform.error.Rejection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Serves a route table. It gives each request an id, limits how many run at once, times them, and lets them finish at
 * shutdown.
 */
public final class WebServer {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
    private static final int MAX_IN_FLIGHT = 2_000;
    private static final int MAX_STREAMS = 2_000;

    private final Semaphore inFlight = new Semaphore(MAX_IN_FLIGHT);
    private final Semaphore streams = new Semaphore(MAX_STREAMS);
    private final MeterRegistry metrics;
    private final BooleanSupplier admission;
    private final String host;
    private final int port;
    private final Javalin javalin;
    private volatile boolean draining;

    /** @param admission waits until a new request is admitted, and returns false if it is refused */
    public WebServer(String host, int port, List<HttpRoute> routes, BooleanSupplier admission, MeterRegistry metrics) {
        this.admission = admission;
        this.host = host;
        this.port = port;
        this.metrics = metrics;
        Gauge.builder("sarraf.http.in.flight", () -> MAX_IN_FLIGHT - inFlight.availablePermits())
                .register(metrics);
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.jetty.threadPool = threads();
            config.http.prefer405over404 = true;
            config.jetty.addConnector((server, http) -> {
                // Disable the per-connection header cache. It takes 100 KB, and would hold API keys.
                http.setHeaderCacheSize(0);
                var connector = new ServerConnector(server, new HttpConnectionFactory(http));
                connector.setHost(host);
                connector.setPort(port);
                // With the default of 50, clients in a burst of connections would wait seconds for TCP to retry.
                connector.setAcceptQueueSize(2 * MAX_IN_FLIGHT);
                return connector;
            });
            config.jetty.multipartConfig.maxInMemoryFileSize(64, SizeUnit.KB);
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.modifyServer(server -> server.setErrorHandler(ErrorResponses::malformedHttp));
            config.routes.exception(HttpResponseException.class, (e, context) -> ErrorResponses.noRoute(context, e));
            for (HttpRoute route : routes) {
                Map<Integer, Timer> timers = new ConcurrentHashMap<>();
                config.routes.addHttpHandler(route.method(), route.path(), context -> serve(route, timers, context));
                // Javalin would answer HEAD with 200 without running the route, which would mislead a load balancer.
                if (route.method().equals(HandlerType.GET)) {
                    config.routes.addHttpHandler(
                            HandlerType.HEAD, route.path(), context -> serve(route, timers, context));
                }
            }
        });
    }

    public void start() {
        try {
            javalin.start();
        } catch (JavalinBindException e) {
            throw Ports.busy(host, port, e);
        }
    }

    /** Refuses new requests, waits for those in flight to finish, and then stops the server. */
    public void drain(Duration timeout) throws InterruptedException {
        draining = true;
        if (!inFlight.tryAcquire(MAX_IN_FLIGHT, timeout.toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.warn("Stopping with requests still running. Their payments will be recovered.");
        }
        javalin.stop();
    }

    private void serve(HttpRoute route, Map<Integer, Timer> timers, Context context) {
        long started = System.nanoTime();
        String requestId = Responses.requestId(context);
        JsonBody.closeUnlessRead(context);
        Semaphore permits = route.access() == HttpRoute.Access.STREAM ? streams : inFlight;
        if (!draining && permits.tryAcquire()) {
            try {
                if (route.priority() || (admission.getAsBoolean() && !draining)) {
                    route.handler().handle(context);
                } else {
                    refuse(route, context);
                }
            } catch (Exception e) {
                ErrorResponses.send(context, e, route.errors());
            } finally {
                permits.release();
            }
        } else {
            refuse(route, context);
        }
        long nanos = System.nanoTime() - started;
        int status = context.statusCode();
        timers.computeIfAbsent(status, key -> timer(route, status)).record(nanos, TimeUnit.NANOSECONDS);
        if (LOG.isDebugEnabled()) {
            // Log the route and not the path, because the path may contain a payer's secret.
            LOG.debug("{} {} {} {} {} ms", requestId, route.method(), route.path(), status, nanos / 1_000_000);
        }
    }

    private void refuse(HttpRoute route, Context context) {
        if (draining) {
            context.header("Connection", "close");
        } else {
            // Keep the connection open. If all refused clients reconnected, refusing would cost more than serving.
            JsonBody.discardIfArrived(context);
        }
        ErrorResponses.send(
                context,
                Rejection.unavailable(draining ? "This node is shutting down." : "This node is overloaded."),
                route.errors());
    }

    /**
     * Runs requests on virtual threads that are pooled, which is unusual. Tink keeps its ciphers in thread locals, and
     * creating them for every request costs more than the encryption does.
     */
    private static QueuedThreadPool threads() {
        var selectors = new QueuedThreadPool();
        selectors.setName("http");
        selectors.setVirtualThreadsExecutor(
                Executors.newCachedThreadPool(Thread.ofVirtual().name("request").factory()));
        return selectors;
    }

    private Timer timer(HttpRoute route, int status) {
        return Timer.builder("sarraf.http.requests")
                .tags("method", route.method().name(), "route", route.path(), "status", Integer.toString(status))
                .serviceLevelObjectives(LongStream.of(5, 10, 30, 100, 300, 1_000, 5_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(metrics);
    }
}

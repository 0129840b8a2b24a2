package io.sarraf.app.bench;

import static io.sarraf.app.bench.BenchCommand.print;

import com.sun.net.httpserver.HttpServer;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;

/** Measures the server's speed: under normal load, with webhooks, with a slow rail, under overload and at a restart. */
record SpeedBenchmarks(
        DatabaseFloor floor, ServerUnderTest server, SaleLoad load, int connections, Duration length, int rounds) {
    void sales() throws Exception {
        print("%-8s %10s %10s %8s %8s %8s", "round", "floor/s", "sales/s", "ratio", "p50 ms", "p99 ms");
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            double floorRate = floor.run(connections, (int) length.toSeconds());
            SaleLoad.Result sales = load.run(SaleLoad.APPROVED, connections, length);
            ratios[round] = sales.perSecond() / floorRate;
            print(
                    "%-8d %10.0f %10.0f %8.2f %8.1f %8.1f",
                    round + 1,
                    floorRate,
                    sales.perSecond(),
                    ratios[round],
                    sales.paid().ms(50),
                    sales.paid().ms(99));
        }
        Arrays.sort(ratios);
        print("Median ratio: %.2f", (ratios[(rounds - 1) / 2] + ratios[rounds / 2]) / 2);
    }

    void webhooks() throws Exception {
        Set<String> received = ConcurrentHashMap.newKeySet();
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 256);
        receiver.createContext("/", exchange -> {
            try (exchange) {
                exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
                received.add(exchange.getRequestHeaders().getFirst("webhook-id"));
                exchange.sendResponseHeaders(204, -1);
            }
        });
        receiver.start();
        try {
            String endpoint = server.call(
                            "POST",
                            "/v1/webhook-endpoints",
                            "{\"url\":\"http://127.0.0.1:"
                                    + receiver.getAddress().getPort() + "/\"}")
                    .path("id")
                    .asText();
            // The first round is this path's warm-up.
            int sold = load.run(SaleLoad.APPROVED, connections, length).paid().count();
            for (int round = 1; round <= rounds; round++) {
                int before = received.size();
                SaleLoad.Result sales = load.run(SaleLoad.APPROVED, connections, length);
                sold += sales.paid().count();
                print(
                        "Webhooks, round %d: %.0f sales/s, %.0f deliveries/s, %d waiting",
                        round, sales.perSecond(), (received.size() - before) / sales.seconds(), sold - received.size());
            }
            int all = sold;
            print("The last arrived %.1f s after the last sale.", secondsUntil(() -> received.size() >= all));
            server.call("DELETE", "/v1/webhook-endpoints/" + endpoint, "");
        } finally {
            receiver.stop(0);
        }
    }

    void slowRail(int crowd) throws Exception {
        var run = new FutureTask<>(() -> load.run(SaleLoad.SLOW, crowd, length));
        Thread.startVirtualThread(run);
        long max = 0;
        while (!run.isDone()) {
            max = Math.max(
                    max,
                    Long.parseLong(server.query("select count(*) from payments where due_at is not null")
                            .getFirst()));
            Thread.sleep(200);
        }
        SaleLoad.Result sales = run.get();
        print(
                "A rail that takes 500 ms, %d connections: %.0f sales/s, p50 %.0f ms, p99 %.0f ms, %d refused; up to %d between their two commits",
                crowd,
                sales.perSecond(),
                sales.paid().ms(50),
                sales.paid().ms(99),
                sales.refused().count(),
                max);
    }

    void overload(int crowd) throws Exception {
        SaleLoad.Result sales = load.run(SaleLoad.APPROVED, crowd, length.multipliedBy(2));
        print(
                "Overload, %d connections: %.0f sales/s, p50 %.0f ms, p99 %.0f ms; %d refused with 503, p50 %.0f ms, p99 %.0f ms",
                crowd,
                sales.perSecond(),
                sales.paid().ms(50),
                sales.paid().ms(99),
                sales.refused().count(),
                sales.refused().ms(50),
                sales.refused().ms(99));
    }

    void restart() throws Exception {
        for (int round = 1; round <= rounds; round++) {
            server.stop();
            long started = System.nanoTime();
            server.start();
            double ready = (System.nanoTime() - started) / 1e9;
            print(
                    "Restart %d: ready in %.1f s, and its first sale took %.0f ms",
                    round,
                    ready,
                    load.run(SaleLoad.APPROVED, 1, Duration.ZERO).paid().ms(50));
        }
    }

    static double secondsUntil(Callable<Boolean> done) throws Exception {
        long started = System.nanoTime();
        while (!done.call()) {
            if (System.nanoTime() - started > Duration.ofMinutes(30).toNanos()) {
                throw new TimeoutException("Still waiting after half an hour");
            }
            Thread.sleep(100);
        }
        return (System.nanoTime() - started) / 1e9;
    }
}

package io.sarraf.app.bench;

import static io.sarraf.app.bench.BenchCommand.print;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Json;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Measures the server with a large database. The database is filled with copies of one real sale's rows, made in SQL.
 */
final class SizeBenchmarks {
    private static final int READS = 600;
    private static final int COPIES_AT_ONCE = 100_000;

    /** Copies a row. Each id or key that must be unique is replaced with one that looks like an older id. */
    private static final String COPY = """
            with sale as (select substr(p.id, 5) as payment, p.reference, substr(e.id, 5) as event, substr(l.id, 4) as entry, k.key, r.reference as rails
                          from payments p, events e, ledger_entries l, idempotency_keys k, rail_references r
                          where p.id = '$ID' and e.object_id = p.id and l.payment_id = p.id and r.payment_id = p.id
                            and k.operation_id = p.operations -> 0 ->> 'id'),
                 original as materialized (select t::text as text, sale.* from $TABLE t, sale where $WHICH)
            insert into $TABLE select (copy).* from (
                select replace(replace(replace(replace(replace(replace(text, rails, 'rail-' || fresh), payment, fresh), event, fresh), entry, fresh),
                               key, md5(fresh)), reference, 'copy-' || n)::$TABLE as copy
                from original, generate_series($FROM, $TO) n,
                     lateral (select '1j' || lpad(to_hex(n), 9, '0') || left(md5(n::text), 17) as fresh offset 0) name offset 0) copies""";

    private final ServerUnderTest server;
    private final SaleLoad load;
    private final SpeedBenchmarks speed;
    private long copies;

    SizeBenchmarks(ServerUnderTest server, SaleLoad load, SpeedBenchmarks speed) {
        this.server = server;
        this.load = load;
        this.speed = speed;
    }

    void growth(int stored) throws Exception {
        for (int size : new int[] {stored / 10, stored}) {
            print("With %d payments stored:", fillTo(size));
            speed.sales();
            for (String path : List.of(
                    "/v1/payments",
                    "/v1/payments?q=order-1",
                    "/v1/payments?q=4242",
                    "/v1/payments?status=failed",
                    "/v1/balance",
                    "/v1/statistics")) {
                long[] nanos = new long[READS];
                for (int read = -READS; read < READS; read++) {
                    long started = System.nanoTime();
                    server.send(
                            "GET", path, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.discarding());
                    nanos[Math.max(read, 0)] = System.nanoTime() - started;
                }
                print(
                        "GET %-28s p50 %.1f ms",
                        path, SaleLoad.Times.of(LongStream.of(nanos)).ms(50));
            }
        }
    }

    /** Exports every payment, and reconciles that file. */
    void files(int stored, Path export) throws Exception {
        long payments = fillTo(stored);
        long started = System.nanoTime();
        server.send(
                "GET",
                "/v1/exports/payments.csv",
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofFile(export));
        print(
                "Exported %d payments, %d MB, in %.0f s",
                payments, Files.size(export) >> 20, (System.nanoTime() - started) / 1e9);

        String path = "/v1/reconciliations/"
                + Json.load(
                                server.send(
                                        "POST",
                                        "/v1/reconciliations",
                                        HttpRequest.BodyPublishers.ofFile(export),
                                        HttpResponse.BodyHandlers.ofString()),
                                JsonNode.class)
                        .path("id")
                        .asText();
        double seconds = SpeedBenchmarks.secondsUntil(
                () -> !server.call("GET", path, "").path("status").asText().equals("running"));
        JsonNode result = server.call("GET", path, "");
        if (result.path("matched").asLong() != payments) {
            throw new IOException("Not every line matched: " + result);
        }
        print("Reconciled that file in %.0f s, and every line matched", seconds);
    }

    private long fillTo(long size) throws SQLException {
        Map<String, String> rows = Map.of(
                "payments",
                "t.id = '$ID'",
                "events",
                "t.object_id = '$ID'",
                "ledger_entries",
                "t.payment_id = '$ID'",
                "rail_references",
                "t.payment_id = '$ID'",
                "idempotency_keys",
                "t.key = sale.key");
        String id = load.answered().getFirst();
        while (copies + load.answered().size() < size) {
            long more = Math.min(COPIES_AT_ONCE, size - copies - load.answered().size());
            for (Map.Entry<String, String> table : rows.entrySet()) {
                server.query(COPY.replace("$WHICH", table.getValue())
                        .replace("$TABLE", table.getKey())
                        .replace("$ID", id)
                        .replace("$FROM", Long.toString(copies + 1))
                        .replace("$TO", Long.toString(copies + more)));
            }
            server.query(
                    "insert into tallies select merchant_id, livemode, currency, array['account/' || credit, 'account/' || debit], array[amount * "
                            + more + ", -amount * " + more + "] from ledger_entries where payment_id = '" + id + "'");
            copies += more;
        }
        // The database would have done this by itself while that many real payments arrived.
        server.query("vacuum analyze");
        server.query("checkpoint");
        return copies + load.answered().size();
    }
}

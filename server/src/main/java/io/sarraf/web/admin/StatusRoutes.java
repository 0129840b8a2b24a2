package io.sarraf.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HandlerType;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.audit.LedgerAudit;
import io.sarraf.platform.Json;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.jobs.Worker;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Responses;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reports the state of the gateway: health, metrics and the ledger audit. */
public final class StatusRoutes {
    private final Database database;
    private final List<Worker<?>> workers;
    private final LedgerAudit audit;
    private final PrometheusMeterRegistry metrics;
    private final Merchants merchants;

    private record Health(String status, String database, Map<String, String> workers) {}

    public StatusRoutes(
            Database database,
            List<Worker<?>> workers,
            LedgerAudit audit,
            PrometheusMeterRegistry metrics,
            Merchants merchants) {
        this.database = database;
        this.workers = workers;
        this.audit = audit;
        this.metrics = metrics;
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                new HttpRoute(
                                HandlerType.GET,
                                "/health",
                                HttpRoute.Access.NONE,
                                context -> Responses.json(context, health()))
                        .withPriority(),
                pipeline.adminRaw(
                        HandlerType.GET,
                        "/metrics",
                        (context, key) -> Responses.send(
                                context,
                                200,
                                "text/plain; version=0.0.4; charset=utf-8",
                                metrics.scrape().getBytes(UTF_8))),
                pipeline.admin(HandlerType.GET, "/admin/v1/audit", request -> {
                    Field<Merchant> only = request.query().text("merchant_id").map(merchants::get);
                    return () -> Answer.ok(audit.run(
                            only.value().map(merchant -> List.of(merchant.id())).orElseGet(merchants::ids)));
                }));
    }

    private Answer health() {
        boolean reachable = database.isReachable();
        Map<String, String> states = new TreeMap<>();
        workers.forEach(worker -> states.put(worker.name(), worker.isStalled() ? "stalled" : "ok"));
        boolean ok = reachable && !states.containsValue("stalled");
        return new Answer(
                ok ? 200 : 503,
                Json.publish(new Health(ok ? "ok" : "unhealthy", reachable ? "ok" : "unreachable", states)));
    }
}

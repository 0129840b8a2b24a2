package io.sarraf.web.api.finance;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.reconciliation.Column;
import io.sarraf.backoffice.reconciliation.FileOptions;
import io.sarraf.backoffice.reconciliation.Reconciler;
import io.sarraf.backoffice.reconciliation.Reconciliation;
import io.sarraf.backoffice.reconciliation.ReconciliationStore;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code /v1/reconciliations}, and the same under {@code /admin/v1} for a file that spans merchants. */
public final class ReconciliationRoutes {
    private static final String ALL = "/v1/reconciliations";

    private final Reconciler reconciler;
    private final ReconciliationStore store;

    public ReconciliationRoutes(Reconciler reconciler, ReconciliationStore store) {
        this.reconciler = reconciler;
        this.store = store;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        Map<String, ApiPipeline.Handler> reads = Map.of(
                ALL,
                this::list,
                ALL + "/{id}",
                request -> () -> Answer.ok(store.get(ownerOfOne(request), request.id())),
                ALL + "/{id}/lines",
                this::lines);
        List<HttpRoute> routes = new ArrayList<>(List.of(
                pipeline.post(ALL, Permission.RECONCILIATIONS, (ApiPipeline.FileHandler) this::upload),
                pipeline.admin(HandlerType.POST, "/admin" + ALL, (ApiPipeline.FileHandler) this::upload)));
        reads.forEach((path, handler) -> routes.addAll(
                List.of(pipeline.get(path, handler), pipeline.admin(HandlerType.GET, "/admin" + path, handler))));
        return routes;
    }

    private ApiAction upload(ApiRequest request) {
        Query query = request.query();
        Tenant owner = owner(request);
        Map<Column, String> headings = new EnumMap<>(Column.class);
        Stream.of(Column.values())
                .forEach(column -> query.text(EnumNames.of(column) + "_column")
                        .value()
                        .ifPresent(heading -> headings.put(column, heading)));
        LocalDate from = query.date("from").orNull();
        var options = new FileOptions(
                headings,
                query.currency("currency").orNull(),
                query.choice("decimal", FileOptions.Decimal.class).orNull(),
                query.choice("date_order", FileOptions.DateOrder.class).orNull(),
                query.text("encoding")
                        .check(
                                name -> name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name),
                                "must be a character set, such as windows-1256")
                        .map(Charset::forName)
                        .orNull(),
                from,
                query.date("to")
                        .check(to -> from == null || !to.isBefore(from), "must not be before from")
                        .orNull(),
                query.text("rail").orNull());
        String name = query.text("name").map(given -> Text.cut(given, 200)).orNull();
        return () -> Answer.created(
                reconciler.start(owner, request.upload().upTo(Reconciler.MAX_FILE_BYTES), name, options));
    }

    private ApiAction list(ApiRequest request) {
        Tenant owner = owner(request);
        return request.paged(page -> store.list(owner, page));
    }

    private ApiAction lines(ApiRequest request) {
        Reconciliation.Result result =
                request.query().choice("result", Reconciliation.Result.class).orNull();
        return request.paged(page -> store.lines(ownerOfOne(request), request.id(), result, page));
    }

    private static Tenant owner(ApiRequest request) {
        return request.tenant().isOperator()
                ? Tenant.operator(request.query().choice("mode", Mode.class).or(Mode.LIVE))
                : request.tenant();
    }

    private Tenant ownerOfOne(ApiRequest request) {
        return request.tenant().isOperator()
                        && store.find(request.tenant(), request.id()).isEmpty()
                ? Tenant.operator(Mode.TEST)
                : request.tenant();
    }
}

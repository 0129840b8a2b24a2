package io.sarraf.web.api.finance;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.funds.Adjustment;
import io.sarraf.backoffice.funds.Adjustments;
import io.sarraf.backoffice.funds.FundsReport;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Vendors;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;

/** The operator's report of its funds, and adjustments. */
public final class FundsRoutes {
    private static final String ADJUSTMENTS = "/admin/v1/merchants/{id}/adjustments";
    private static final long DEFAULT_PARTIES = 100;
    private static final long MAX_PARTIES = 10_000;

    private final FundsReport report;
    private final Adjustments adjustments;
    private final Merchants merchants;
    private final Vendors vendors;

    public FundsRoutes(FundsReport report, Adjustments adjustments, Merchants merchants, Vendors vendors) {
        this.report = report;
        this.adjustments = adjustments;
        this.merchants = merchants;
        this.vendors = vendors;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(HandlerType.GET, "/admin/v1/funds", this::funds),
                pipeline.admin(HandlerType.POST, ADJUSTMENTS, this::adjust),
                pipeline.admin(HandlerType.GET, ADJUSTMENTS, this::list),
                pipeline.get(
                        "/v1/adjustments",
                        request -> request.paged(page -> adjustments.list(
                                request.merchant().id(), request.tenant().mode(), page))));
    }

    private ApiAction funds(ApiRequest request) {
        Mode mode = request.query().choice("mode", Mode.class).or(Mode.LIVE);
        Merchant only = request.query().text("merchant_id").map(merchants::get).orNull();
        int limit = request.query()
                .number("limit", 1, MAX_PARTIES)
                .or(DEFAULT_PARTIES)
                .intValue();
        return () -> Answer.ok(Page.whole(report.read(mode, only, limit)));
    }

    private ApiAction adjust(ApiRequest request) {
        Fields body = request.body();
        Merchant merchant = merchants.get(request.id());
        Tenant tenant = merchant.in(body.choice("mode", Mode.class)
                .check(
                        mode -> mode == Mode.TEST || !merchant.sandbox(),
                        "must be test, because Sandbox Shop has no live mode")
                .required());
        var wanted = new Adjustments.Request(
                body.reference("vendor", "vendor", id -> vendors.find(tenant, id))
                        .map(Vendors.Vendor::id)
                        .orNull(),
                body.signedAmount("amount").required(),
                body.currency("currency").required(),
                body.choice("against", Adjustment.Against.class).required(),
                body.reason("reason").required(),
                request.actor().name());
        return () -> Answer.created(adjustments.post(tenant, wanted));
    }

    private ApiAction list(ApiRequest request) {
        Merchant merchant = merchants.get(request.id());
        Mode mode = request.query().choice("mode", Mode.class).orNull();
        return request.paged(page -> adjustments.list(merchant.id(), mode, page));
    }
}

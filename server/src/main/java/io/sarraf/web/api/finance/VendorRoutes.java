package io.sarraf.web.api.finance;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.payout.PayoutPlanner;
import io.sarraf.merchant.Fee;
import io.sarraf.merchant.Permission;
import io.sarraf.merchant.Vendors;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.Ibans;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code /v1/vendors}. */
public final class VendorRoutes {
    private static final String ALL = "/v1/vendors";
    private static final String ONE = ALL + "/{id}";

    private final Vendors vendors;
    private final PayoutPlanner planner;

    public VendorRoutes(Vendors vendors, PayoutPlanner planner) {
        this.vendors = vendors;
        this.planner = planner;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.post(ALL, Permission.VENDORS, this::create),
                pipeline.get(ALL, this::list),
                pipeline.get(ONE, request -> () -> Answer.ok(vendors.get(request.tenant(), request.id()))),
                pipeline.route(HandlerType.PATCH, ONE, Permission.VENDORS, this::update),
                pipeline.get(
                        ONE + "/balance",
                        request -> () -> Answer.ok(new LedgerRoutes.Balances(planner.balances(
                                request.tenant(),
                                vendors.get(request.tenant(), request.id()).id())))));
    }

    private ApiAction create(ApiRequest request) {
        String name = request.body().name("name").required();
        Integer share = share(request.body());
        String iban = iban(request.body());
        return () -> Answer.created(vendors.create(request.tenant(), name, share, iban));
    }

    private ApiAction list(ApiRequest request) {
        return request.paged(page -> vendors.list(request.tenant(), page));
    }

    private ApiAction update(ApiRequest request) {
        String name = request.body().name("name").orNull();
        Integer share = share(request.body());
        String iban = "".equals(request.body().text("iban", 100).orNull()) ? "" : iban(request.body());
        return () -> Answer.ok(vendors.update(request.tenant(), request.id(), name, share, iban));
    }

    private static @Nullable Integer share(Fields body) {
        return body.number("share_bps", 1, Fee.WHOLE_BPS).map(Long::intValue).orNull();
    }

    private static @Nullable String iban(Fields body) {
        return body.text("iban", 100).parse(Ibans::parse, "is not a valid IBAN").orNull();
    }
}

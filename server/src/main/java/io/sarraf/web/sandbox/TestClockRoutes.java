package io.sarraf.web.sandbox;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** {@code /v1/test/clock}. */
public final class TestClockRoutes {
    private final Merchants merchants;

    private record TestClock(Instant now, long offsetSeconds) {}

    public TestClockRoutes(Merchants merchants) {
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get("/v1/test/clock", this::get),
                pipeline.post("/v1/test/clock", Permission.PAYMENTS, this::advance));
    }

    private ApiAction get(ApiRequest request) {
        request.requireTestMode();
        return () -> view(request.merchant());
    }

    private ApiAction advance(ApiRequest request) {
        request.requireTestMode();
        long seconds = request.body()
                .number("advance_seconds", 0, Duration.ofDays(3_653).toSeconds())
                .required();
        return () -> view(merchants.advanceTestClock(request.merchant().id(), seconds));
    }

    private Answer view(Merchant merchant) {
        return Answer.ok(new TestClock(merchants.now(merchant, Mode.TEST), merchant.testClockSeconds()));
    }
}

package io.sarraf.web.api.finance;

import io.sarraf.backoffice.payout.PayoutPlanner;
import io.sarraf.ledger.Ledger;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.Currency;
import java.util.List;

/** {@code /v1/balance} and {@code /v1/ledger}. */
public final class LedgerRoutes {
    private final Ledger ledger;
    private final PayoutPlanner planner;

    record Balances(List<PayoutPlanner.BalanceView> data) {}

    public LedgerRoutes(Ledger ledger, PayoutPlanner planner) {
        this.planner = planner;
        this.ledger = ledger;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get(
                        "/v1/balance",
                        request -> () -> Answer.ok(new Balances(planner.balances(request.tenant(), null)))),
                pipeline.get("/v1/ledger/entries", this::entries));
    }

    private ApiAction entries(ApiRequest request) {
        String paymentId = request.query().text("payment_id").orNull();
        Currency currency = request.query().currency("currency").orNull();
        return request.paged(page -> ledger.entries(request.tenant(), paymentId, currency, page));
    }
}

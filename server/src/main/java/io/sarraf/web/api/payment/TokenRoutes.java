package io.sarraf.web.api.payment;

import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.vault.Card;
import io.sarraf.vault.CardTokens;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.time.InstantSource;
import java.util.List;

/** {@code /v1/tokens}. */
public final class TokenRoutes {
    private final CardTokens tokens;
    private final Merchants merchants;
    private final InstantSource clock;

    public TokenRoutes(CardTokens tokens, Merchants merchants, InstantSource clock) {
        this.tokens = tokens;
        this.merchants = merchants;
        this.clock = clock;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return pipeline.postFromBrowsers("/v1/tokens", Permission.PAYMENTS, this::create);
    }

    private ApiAction create(ApiRequest request) {
        Card card = CardFields.read(request.body().object("card").required(), clock.instant());
        return () -> Answer.created(tokens.create(request.tenant(), card, merchants.now(request.tenant())));
    }
}

package io.sarraf.web.api.settings;

import io.javalin.http.HandlerType;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.text.Text;
import io.sarraf.risk.PayerAttribute;
import io.sarraf.risk.RiskPolicies;
import io.sarraf.risk.RiskSettings;
import io.sarraf.web.api.Deleted;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code /v1/risk}. */
public final class RiskRoutes {
    private static final String SETTINGS = "/v1/risk/settings";
    private static final String BLOCKS = "/v1/risk/blocks";

    private final RiskPolicies policies;

    public RiskRoutes(RiskPolicies policies) {
        this.policies = policies;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get(SETTINGS, request -> () -> Answer.ok(policies.settings(request.tenant()))),
                pipeline.route(HandlerType.PATCH, SETTINGS, Permission.RISK, this::change),
                pipeline.post(BLOCKS, Permission.RISK, this::block),
                pipeline.get(BLOCKS, this::list),
                pipeline.route(
                        HandlerType.DELETE,
                        BLOCKS + "/{id}",
                        Permission.RISK,
                        request -> () -> Deleted.answer(
                                policies.unblock(request.tenant(), request.id()).id())));
    }

    private ApiAction change(ApiRequest request) {
        Fields body = request.body();
        Field<Integer> challenge = body.number("challenge_above", -1, 100).map(Long::intValue);
        Field<Integer> decline = body.number("decline_above", 0, 100).map(Long::intValue);
        Field<Boolean> bursts = body.flag("burst_rules");
        Field<Map<String, Long>> large = body.amountsByCurrency("large_amounts");
        return () -> Answer.ok(policies.change(
                request.tenant(),
                was -> new RiskSettings(
                        challenge.or(was.challengeAbove()),
                        decline.or(was.declineAbove()),
                        bursts.or(was.burstRules()),
                        large.or(was.largeAmounts()))));
    }

    private ApiAction block(ApiRequest request) {
        Fields body = request.body();
        PayerAttribute type = body.choice("type", PayerAttribute.class).required();
        Field<String> value = switch (type) {
            case CARD ->
                body.text("value", 255)
                        .check(
                                text -> text.matches("[0-9a-f]{24}"),
                                "must be a payment's payment_method.fingerprint, never a card number");
            case BIN ->
                body.text("value", 255).parse(typed -> Text.digits(typed, 6, 6), "must be a card's first six digits");
            case EMAIL -> body.email("value").map(email -> email.toLowerCase(Locale.ROOT));
            case IP -> body.address("value");
        };
        String required = value.required();
        return () -> Answer.created(policies.block(request.tenant(), type, required));
    }

    private ApiAction list(ApiRequest request) {
        return request.paged(page -> policies.blocks(request.tenant(), page));
    }
}

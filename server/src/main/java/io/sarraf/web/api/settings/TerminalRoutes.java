package io.sarraf.web.api.settings;

import io.javalin.http.HandlerType;
import io.sarraf.merchant.Permission;
import io.sarraf.merchant.Terminals;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** {@code /v1/terminals}. */
public final class TerminalRoutes {
    private static final String ALL = "/v1/terminals";

    private final Terminals terminals;

    public TerminalRoutes(Terminals terminals) {
        this.terminals = terminals;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get(ALL, request -> () -> Answer.ok(Page.whole(terminals.list(request.tenant())))),
                pipeline.route(HandlerType.PUT, ALL + "/{terminal}", Permission.PAYMENTS, this::put));
    }

    private ApiAction put(ApiRequest request) {
        Fields body = request.body();
        var terminal = new Terminals.Terminal(
                new Field<>("terminal", Optional.of(request.path("terminal")))
                        .check(
                                Terminals.ID.asMatchPredicate(),
                                "must be 5 to 20 letters, digits, dashes or underscores")
                        .required(),
                body.flag("active").or(true),
                body.flag("accepting").or(true),
                body.flag("strict").or(false),
                List.copyOf(
                        body.choices("features", Terminals.Feature.class).or(EnumSet.allOf(Terminals.Feature.class))));
        return () -> Answer.ok(terminals.put(request.tenant(), terminal));
    }
}

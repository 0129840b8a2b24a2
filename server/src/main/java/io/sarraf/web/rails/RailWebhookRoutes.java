package io.sarraf.web.rails;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.Disputes;
import io.sarraf.payment.Payments;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.rail.RailNotification;
import io.sarraf.rail.account.RailSetup;
import io.sarraf.rail.routing.RailRegistry;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.JsonBody;
import io.sarraf.web.http.Responses;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** Receives the rails' webhooks. The URL is signed and names the rail account, whose adapter verifies the request. */
public final class RailWebhookRoutes {
    private static final String PATH = "/rails";

    private final RailRegistry rails;
    private final Payments payments;
    private final SignedLinks links;
    private final Disputes disputes;

    public RailWebhookRoutes(RailRegistry rails, Payments payments, SignedLinks links, Disputes disputes) {
        this.rails = rails;
        this.payments = payments;
        this.links = links;
        this.disputes = disputes;
    }

    public URI urlOf(RailSetup setup) {
        return links.url(PATH, setup.tenant(), setup.id());
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.raw(HandlerType.POST, PATH + "/{token}", this::receive).withPriority());
    }

    private void receive(Context context) {
        SignedLinks.Target account = links.open(PATH, context.pathParam("token"));
        for (RailNotification notification : rails.rail(account.tenant(), account.id())
                .parseNotification(new String(JsonBody.bytes(context), UTF_8), context::header)) {
            switch (notification) {
                case RailNotification.Disputed disputed ->
                    disputes.recordNotification(account.tenant(), account.id(), disputed);
                case RailNotification.PaymentChanged changed ->
                    payments.inquireOpenOperations(account.tenant(), account.id(), changed.operationId());
            }
        }
        Responses.json(context, Answer.ok(Map.of("received", true)));
    }
}

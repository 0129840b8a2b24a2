package io.sarraf.web.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.db.ChangeNotifications;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Responses;
import io.sarraf.web.page.PagePipeline;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Tells a waiting page that its payment has changed, by server-sent events or, as a fallback, by polling. */
public final class StatusStream {
    /**
     * The stream reads the payment at least this often, so a lost notification delays a change by at most this time.
     */
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    /**
     * After this many events the stream ends and the browser reconnects, so that no stream keeps its permit for ever.
     */
    private static final int MAX_EVENTS = 30;

    private final PaymentStore store;
    private final PayerLinks links;

    private record Status(PaymentStatus status, String mark) {}

    public StatusStream(PaymentStore store, PayerLinks links) {
        this.store = store;
        this.links = links;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        return List.of(
                pages.data(
                        PayerLinks.CHECKOUT + "/{token}/status",
                        HttpRoute.Access.PAGE,
                        context -> Responses.json(context, Answer.ok(status(links.open(context.pathParam("token")))))),
                pages.data(PayerLinks.CHECKOUT + "/{token}/events", HttpRoute.Access.STREAM, this::stream));
    }

    private void stream(Context context) throws InterruptedException {
        SignedLinks.Target target = links.open(context.pathParam("token"));
        // Start watching before the first read, so that no change between the two is missed.
        try (ChangeNotifications.Watch watch = store.watch(target.id())) {
            Status status = status(target);
            context.header("Cache-Control", "no-store")
                    .header("X-Accel-Buffering", "no")
                    .res()
                    .setContentType("text/event-stream");
            for (int sent = 0; sent < MAX_EVENTS && context.method().equals(HandlerType.GET); sent++) {
                context.res().getOutputStream().write(("data: " + Json.publish(status) + "\n\n").getBytes(UTF_8));
                context.res().flushBuffer();
                if (!status.status().isUndecided()) {
                    return;
                }
                watch.await(HEARTBEAT);
                status = status(target);
            }
        } catch (IOException | DatabaseFailure e) {
            // The page has disconnected, or the database has failed. A page that is still open falls back to polling.
        }
    }

    private Status status(SignedLinks.Target target) {
        Payment payment = store.get(target.tenant(), target.id());
        return new Status(payment.status(), CheckoutScreens.stateTag(payment));
    }
}

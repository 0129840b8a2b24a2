package io.sarraf.webhook;

import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.jobs.DueScan;
import io.sarraf.platform.jobs.DueWork;
import io.sarraf.platform.jobs.Lane;
import io.sarraf.platform.text.Names;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Delivers what is due in the outbox, at least once, and schedules the next try for what is not acknowledged. */
public final class Dispatcher implements DueWork<Deliveries.Leased> {

    private final DueScan scan;
    private final Deliveries deliveries;
    private final Courier courier;
    private final WebhookFormats formats;
    private final Merchants merchants;
    private final InstantSource clock;
    private final MeterRegistry metrics;

    public Dispatcher(
            Database database,
            Deliveries deliveries,
            Courier courier,
            WebhookFormats formats,
            Merchants merchants,
            InstantSource clock,
            MeterRegistry metrics) {
        this.scan = new DueScan(database, clock, "deliveries", "lane");
        this.deliveries = deliveries;
        this.courier = courier;
        this.formats = formats;
        this.merchants = merchants;
        this.clock = clock;
        this.metrics = metrics;
    }

    @Override
    public List<Lane> dueLanes(Set<String> except) {
        return scan.lanes(except);
    }

    @Override
    public List<Deliveries.Leased> lease(Lane lane, int most) {
        return deliveries.lease(lane, most, merchants.now(lane.tenant()));
    }

    @Override
    public void run(Deliveries.Leased delivery) {
        URI url = delivery.url();
        WebhookFormat format = formats.find(delivery.format())
                .orElseThrow(() -> new IllegalStateException("There is no webhook format " + delivery.format()));
        List<WebhookFormat.Message> messages = format.messages(delivery.tenant(), delivery.event());
        if (url == null || messages.isEmpty()) {
            deliveries.drop(delivery);
            return;
        }
        deliveries.holdFor(delivery, format.deadline().multipliedBy(messages.size()));
        long started = System.nanoTime();
        Iterator<WebhookFormat.Message> left = messages.iterator();
        Courier.Receipt receipt;
        do {
            WebhookFormat.Message message = left.next();
            // Signed with real time even in test mode: the receiver compares it with its own clock.
            receipt = courier.post(
                    url,
                    merchants.cached(delivery.tenant().merchantId()),
                    format,
                    format.headers(delivery.tenant(), message, clock.instant(), delivery.secrets()),
                    message.body());
        } while (receipt.error() == null && left.hasNext());
        Duration took = Duration.ofNanos(System.nanoTime() - started);
        boolean again = receipt.error() != null
                && delivery.failures() < format.retries().size();
        deliveries.record(
                delivery,
                receipt,
                took,
                again ? delivery.at().plus(format.retries().get(delivery.failures())) : null);
        metrics.timer("sarraf.webhook.attempts", "status", Names.of(DeliveryAttempt.Status.given(receipt.error())))
                .record(took);
    }
}

package io.sarraf.webhook;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.jobs.DueScan;
import io.sarraf.platform.jobs.DueWork;
import io.sarraf.platform.jobs.Lane;
import io.sarraf.platform.text.Names;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers what is due in the outbox, at least once, and schedules the next try for what is not acknowledged. */
public final class Dispatcher implements DueWork<Deliveries.Leased> {

    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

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
        WebhookFormat format = formats.find(delivery.format()).orElse(null);
        long started = System.nanoTime();
        Courier.Receipt receipt;
        try {
            receipt = post(delivery, requireNonNull(format, "There is no such webhook format"));
        } catch (DatabaseFailure e) {
            throw e;
        } catch (RuntimeException e) {
            // Counted as a try, so that the merchant sees it and the retries come to an end.
            LOG.error("Could not write {} as {}", delivery.event().id(), delivery.format(), e);
            receipt = new Courier.Receipt(null, "Sarraf could not write or sign this event.");
        }
        if (receipt == null) {
            deliveries.drop(delivery);
            return;
        }
        Duration took = Duration.ofNanos(System.nanoTime() - started);
        List<Duration> retries = format == null ? NativeFormat.RETRIES : format.retries();
        boolean again = receipt.error() != null && delivery.failures() < retries.size();
        deliveries.record(delivery, receipt, took, again ? delivery.at().plus(retries.get(delivery.failures())) : null);
        metrics.timer("sarraf.webhook.attempts", "status", Names.of(DeliveryAttempt.Status.given(receipt.error())))
                .record(took);
    }

    /** @return null if there is nobody to tell, or nothing that this format tells */
    private Courier.@Nullable Receipt post(Deliveries.Leased delivery, WebhookFormat format) {
        URI url = delivery.url();
        if (url == null) {
            return null;
        }
        List<WebhookFormat.Message> messages = format.messages(delivery.tenant(), delivery.event());
        deliveries.holdFor(delivery, format.deadline().multipliedBy(messages.size()));
        Courier.Receipt receipt = null;
        for (WebhookFormat.Message message : messages) {
            // Signed with real time even in test mode: the receiver compares it with its own clock.
            receipt = courier.post(
                    url,
                    merchants.cached(delivery.tenant().merchantId()),
                    format,
                    format.headers(
                            delivery.tenant(),
                            message,
                            clock.instant(),
                            delivery.secrets().get()),
                    message.body());
            if (receipt.error() != null) {
                break;
            }
        }
        return receipt;
    }
}

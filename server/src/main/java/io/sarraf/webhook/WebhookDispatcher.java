package io.sarraf.webhook;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.jobs.DueScan;
import io.sarraf.platform.jobs.JobQueue;
import io.sarraf.platform.jobs.JobSource;
import io.sarraf.platform.text.EnumNames;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers what is due in the outbox, at least once, and schedules the next try for what is not acknowledged. */
public final class WebhookDispatcher implements JobSource<Deliveries.Leased> {

    private static final Logger LOG = LoggerFactory.getLogger(WebhookDispatcher.class);

    private final DueScan scan;
    private final Deliveries deliveries;
    private final WebhookSender webhookSender;
    private final WebhookFormats formats;
    private final Merchants merchants;
    private final InstantSource clock;
    private final MeterRegistry metrics;

    public WebhookDispatcher(
            Database database,
            Deliveries deliveries,
            WebhookSender webhookSender,
            WebhookFormats formats,
            Merchants merchants,
            InstantSource clock,
            MeterRegistry metrics) {
        this.scan = new DueScan(database, clock, "deliveries", "lane");
        this.deliveries = deliveries;
        this.webhookSender = webhookSender;
        this.formats = formats;
        this.merchants = merchants;
        this.clock = clock;
        this.metrics = metrics;
    }

    @Override
    public List<JobQueue> dueQueues(Set<String> except) {
        return scan.queues(except);
    }

    @Override
    public List<Deliveries.Leased> lease(JobQueue queue, int max) {
        return deliveries.lease(queue, max, merchants.now(queue.tenant()));
    }

    @Override
    public void run(Deliveries.Leased delivery) {
        WebhookFormat format = formats.find(delivery.format()).orElse(null);
        long started = System.nanoTime();
        WebhookSender.Result result;
        try {
            result = post(delivery, requireNonNull(format, "There is no such webhook format"));
        } catch (DatabaseFailure e) {
            throw e;
        } catch (RuntimeException e) {
            // Counted as a try, so that the merchant sees it and the retries come to an end.
            LOG.error("Could not write {} as {}", delivery.event().id(), delivery.format(), e);
            result = new WebhookSender.Result(null, "Sarraf could not write or sign this event.");
        }
        if (result == null) {
            deliveries.drop(delivery);
            return;
        }
        Duration took = Duration.ofNanos(System.nanoTime() - started);
        List<Duration> retries = format == null ? NativeFormat.RETRIES : format.retries();
        boolean again = result.error() != null && delivery.failures() < retries.size();
        deliveries.record(delivery, result, took, again ? delivery.at().plus(retries.get(delivery.failures())) : null);
        metrics.timer("sarraf.webhook.attempts", "status", EnumNames.of(DeliveryAttempt.Status.given(result.error())))
                .record(took);
    }

    /** @return null if the endpoint is deleted or disabled, or if this format has no message for the event */
    private WebhookSender.@Nullable Result post(Deliveries.Leased delivery, WebhookFormat format) {
        URI url = delivery.url();
        if (url == null) {
            return null;
        }
        List<WebhookFormat.Message> messages = format.messages(delivery.tenant(), delivery.event());
        deliveries.extendLease(delivery, format.deadline().multipliedBy(messages.size()));
        WebhookSender.Result result = null;
        for (WebhookFormat.Message message : messages) {
            // Signed with real time even in test mode: the receiver compares it with its own clock.
            result = webhookSender.post(
                    url,
                    merchants.cached(delivery.tenant().merchantId()),
                    format,
                    format.headers(
                            delivery.tenant(),
                            message,
                            clock.instant(),
                            delivery.secrets().get()),
                    message.body());
            if (result.error() != null) {
                break;
            }
        }
        return result;
    }
}

package io.sarraf.backoffice;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Dispute;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.loop.Responder;
import io.sarraf.payment.store.CommitParticipant;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.DisputeView;
import io.sarraf.platform.Page;
import io.sarraf.platform.crypto.Digests;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.RailNotification;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Disputes, with their evidence. What they do to the money is decided in the payment's own loop. */
public final class Disputes {
    public static final int MAX_FILE_BYTES = 5 * 1024 * 1024;

    private static final Logger LOG = LoggerFactory.getLogger(Disputes.class);
    private static final int MAX_FILES = 10;
    private static final String OF_DISPUTE = "where merchant_id = ? and livemode = ? and dispute_id = ?";

    private final Database database;
    private final Payments payments;
    private final PaymentStore store;
    private final PaymentSearch search;

    public record Attachment(String id, String name, long size) {}

    public record Detail(
            @JsonUnwrapped DisputeView dispute, @Nullable String evidence, List<Attachment> files) {}

    private record Listed(Tenant tenant, String id) {}

    public Disputes(Database database, Payments payments, PaymentStore store, PaymentSearch search) {
        this.database = database;
        this.payments = payments;
        this.store = store;
        this.search = search;
    }

    public static CommitParticipant indexingDisputes() {
        return (commit, before, after, now) -> after.cases().disputes().stream()
                .filter(dispute -> !before.cases().disputes().contains(dispute))
                .forEach(dispute -> commit.add(Sql.of("""
                insert into disputes (merchant_id, livemode, id, status) select ?, ?, ?, ? from guard
                on conflict (merchant_id, livemode, id) do update set status = excluded.status""", after.tenant(), dispute.id(), dispute.status())));
    }

    public Detail get(Tenant tenant, String id) {
        Optional<String> evidence = database.first(
                        Sql.of(
                                "select evidence from disputes where merchant_id = ? and livemode = ? and id = ?",
                                tenant,
                                id),
                        row -> Optional.ofNullable(row.textOrNull("evidence")))
                .orElseThrow(() -> Rejection.notFound("dispute"));
        return new Detail(
                view(new Listed(tenant, id)),
                evidence.orElse(null),
                database.list(
                        Sql.of(
                                "select id, name, length(content) as size from dispute_files " + OF_DISPUTE
                                        + " order by name",
                                tenant,
                                id),
                        row -> new Attachment(row.text("id"), row.text("name"), row.number("size"))));
    }

    /** @param tenant null for every merchant's */
    public Page<DisputeView> list(@Nullable Tenant tenant, Dispute.@Nullable Status status, Page.Request page) {
        return database.page(
                        Sql.of("select * from disputes where true")
                                .addIfGiven("and merchant_id = ? and livemode = ?", tenant)
                                .addIfGiven("and status = ?", status),
                        page,
                        row -> new Listed(row.tenant(), row.text("id")),
                        Listed::id)
                .map(this::view);
    }

    /**
     * Records a dispute that a rail reports. A dispute about a payment that Sarraf did not make is ignored, because a
     * merchant's Stripe account may have other payments.
     */
    public void recordNotification(Tenant tenant, String railAccount, RailNotification.Disputed notification) {
        search.byRailReference(tenant, notification.payment()).stream()
                .map(id -> store.get(tenant, id))
                .filter(payment -> payment.attempts().stream()
                        .anyMatch(attempt -> attempt.route().account().equals(railAccount)))
                .forEach(payment -> recordNotification(payment, railAccount, notification));
    }

    /** Records at most the captured amount, and only in the payment's currency. The operator must settle the rest. */
    private void recordNotification(Payment payment, String railAccount, RailNotification.Disputed notification) {
        long disputable = payment.charge()
                .filter(charge -> charge.route().account().equals(railAccount)
                        && payment.terms().currency().equals(notification.currency()))
                .map(charge -> charge.amount() - payment.cases().amountDisputed())
                .orElse(0L);
        boolean known = payment.cases().disputes().stream()
                .anyMatch(dispute -> notification.reference().equals(dispute.railReference()));
        if (!known && disputable == 0 && (payment.status() == PaymentStatus.PROCESSING || payment.isBeingCaptured())) {
            throw Rejection.unavailable("The charge is not booked yet. Send this again.");
        } else if (!known && notification.amount() > disputable) {
            LOG.error(
                    "Not booked in full: {} takes {} {} from {} of {}, and only {} can be disputed",
                    notification.reference(),
                    notification.amount(),
                    notification.currency(),
                    payment.id(),
                    payment.tenant(),
                    disputable);
        }
        if (known || disputable > 0) {
            var claim = new Command.OpenDispute(
                    Math.min(notification.amount(), disputable),
                    notification.reason(),
                    notification.reference(),
                    notification.dueBy());
            Payment disputed = payments.openDispute(payment, claim, Responder.payment());
            Dispute dispute = disputed.cases().disputeFor(claim);
            // A rail may repeat the news of the loss after the news of its reversal.
            if (notification.won() != null && dispute.reversedAt() == null) {
                payments.changeDisputeStatus(
                        disputed, dispute.id(), notification.won() ? Dispute.Status.WON : Dispute.Status.LOST);
            }
        }
    }

    /** Replaces the statement, and puts the dispute under review. */
    public Detail submitEvidence(Tenant tenant, String id, String statement) {
        requireOpen(tenant, id);
        database.update(Sql.of(
                "update disputes set evidence = ? where merchant_id = ? and livemode = ? and id = ?",
                statement,
                tenant,
                id));
        return changeStatus(tenant, id, Dispute.Status.UNDER_REVIEW);
    }

    public Detail changeStatus(Tenant tenant, String id, Dispute.Status to) {
        payments.changeDisputeStatus(store.get(tenant, get(tenant, id).dispute().paymentId()), id, to);
        return get(tenant, id);
    }

    public Detail accept(Tenant tenant, String id) {
        payments.acceptDispute(store.get(tenant, get(tenant, id).dispute().paymentId()), id);
        return get(tenant, id);
    }

    /** A file's id is its digest, so uploading the same file again adds nothing. */
    public Detail attach(Tenant tenant, String id, String name, byte[] content) {
        if (requireOpen(tenant, id).files().size() >= MAX_FILES) {
            throw Rejection.conflict("too_many_files", "A dispute can have " + MAX_FILES + " files.");
        }
        database.update(Sql.of(
                "insert into dispute_files (merchant_id, livemode, dispute_id, id, name, content) values (?, ?, ?, ?, ?, ?) on conflict do nothing",
                tenant,
                id,
                "file_" + Digests.hex("SHA-256", content).substring(0, 32),
                name,
                content));
        return get(tenant, id);
    }

    public Map.Entry<String, byte[]> file(Tenant tenant, String id, String fileId) {
        return database.first(
                        Sql.of(
                                "select name, content from dispute_files " + OF_DISPUTE + " and id = ?",
                                tenant,
                                id,
                                fileId),
                        row -> Map.entry(row.text("name"), row.bytes("content")))
                .orElseThrow(() -> Rejection.notFound("file"));
    }

    private Detail requireOpen(Tenant tenant, String id) {
        Detail detail = get(tenant, id);
        if (detail.dispute().closedAt() != null) {
            throw Rejection.conflict("invalid_state", "The dispute is closed, so it takes no more evidence.");
        }
        return detail;
    }

    private DisputeView view(Listed dispute) {
        return DisputeView.of(store.get(dispute.tenant(), Payment.paymentIdOf(dispute.id())), dispute.id());
    }
}

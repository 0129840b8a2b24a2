package io.sarraf.payment.store;

import static io.sarraf.platform.db.Sql.OF_TENANT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.ledger.HoldingsReader;
import io.sarraf.ledger.Ledger;
import io.sarraf.payment.core.BackOfficeCases;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.OperatorCases;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.core.SuspenseExclusion;
import io.sarraf.payment.view.DisputeView;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.payment.view.PaymentView;
import io.sarraf.payment.view.RefundView;
import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.db.ChangeNotifications;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.vault.Vault;
import io.sarraf.webhook.EventType;
import io.sarraf.webhook.Events;
import io.sarraf.webhook.ObjectWebhookUrl;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads payments, and writes a {@link Change} as one statement. */
public final class PaymentStore {
    public static final EncryptedColumn CARDS =
            new EncryptedColumn("payments", "sealed_card", Vault.LABEL, List.of("id"), true);

    /** The values of the column {@code status} that mean the payer has paid. */
    public static final List<String> PAID_STATUSES = Stream.of(PaymentStatus.values())
            .filter(PaymentStatus::isPaid)
            .map(EnumNames::of)
            .toList();

    private static final Logger LOG = LoggerFactory.getLogger(PaymentStore.class);
    private static final String SELECT = "select * from payments " + OF_TENANT;

    private final Database database;
    private final Ledger ledger;
    private final Events events;
    private final ChangeNotifications notifications;
    private final PayerLinks links;
    private final List<CommitParticipant> commitParticipants;

    public PaymentStore(
            Database database,
            Ledger ledger,
            Events events,
            ChangeNotifications notifications,
            PayerLinks links,
            List<CommitParticipant> commitParticipants) {
        this.database = database;
        this.ledger = ledger;
        this.events = events;
        this.notifications = notifications;
        this.links = links;
        this.commitParticipants = commitParticipants;
    }

    public Optional<Payment> find(Tenant tenant, String id) {
        return database.first(Sql.of(SELECT, tenant).add("and id = ?", id), PaymentStore::map);
    }

    /** For APIs whose ids hold only the start of ours. */
    public Optional<Payment> findByPrefix(Tenant tenant, String idPrefix) {
        return database.first(
                Sql.of(SELECT, tenant).add("and id between ? and ?", idPrefix, idPrefix + "~"), PaymentStore::map);
    }

    public Payment get(Tenant tenant, String id) {
        return find(tenant, id).orElseThrow(() -> Rejection.notFound("payment"));
    }

    /** For the operator, whose key has no mode. */
    public Payment getInEitherMode(String merchantId, String id) {
        return find(new Tenant(merchantId, Mode.LIVE), id).orElseGet(() -> get(new Tenant(merchantId, Mode.TEST), id));
    }

    /** Does not find verifications, which are payments only inside Sarraf. */
    public Payment getForMerchant(Tenant tenant, String id) {
        return Optional.of(get(tenant, id))
                .filter(payment -> !payment.terms().isVerification())
                .orElseThrow(() -> Rejection.notFound("payment"));
    }

    /** The watch is signalled, on any node, when a payment that a payer may be looking at changes. */
    public ChangeNotifications.Watch watch(String paymentId) {
        return notifications.watch(paymentId);
    }

    public long countNeedingOperator() {
        return database.count(Sql.of("select id from payments where needs_operator"));
    }

    /**
     * @param extraWrites adds the caller's own writes to the commit
     * @return false, with nothing written, if someone else has changed the payment since it was read
     */
    public boolean save(Payment before, Change change, Instant now, Consumer<Commit> extraWrites) {
        Payment payment = change.payment();
        var commit = new Commit(payment.version() == 1 ? insert(change) : update(change));
        Map<String, Long> figures = new HashMap<>(PaymentStatistics.change(before, payment));
        payment.charge()
                .flatMap(Operation::succeededAt)
                .ifPresent(capturedAt -> figures.putAll(HoldingsReader.salesFigures(capturedAt, change.postings())));
        long excluded = SuspenseExclusion.of(payment) - SuspenseExclusion.of(before);
        if (excluded != 0) {
            figures.put(HoldingsReader.SUSPENSE_EXCLUDED, excluded);
        }
        ledger.post(
                commit, payment.tenant(), payment.id(), payment.terms().currency(), change.postings(), figures, now);
        PaymentTerms terms = payment.terms();
        if (!terms.isVerification()) {
            List<Events.NewEvent> newEvents = change.events().stream()
                    .map(each -> new Events.NewEvent(each.type(), each.sequence(), dataOf(payment, each)))
                    .toList();
            events.publish(
                    commit,
                    payment.tenant(),
                    payment.id(),
                    newEvents,
                    ObjectWebhookUrl.of(terms.webhookUrl(), terms.checkout().api()),
                    now);
        }
        commitParticipants.forEach(participant -> participant.addWrites(commit, before, payment, now));
        extraWrites.accept(commit);
        if (!commit.runOn(database)) {
            return false;
        }
        if (before.involvesPayer()
                && before.version() > 0
                && (payment.status() != before.status() || !change.events().isEmpty())) {
            notifications.send(payment.id());
        }
        if (change.events().stream().anyMatch(event -> event.type() == EventType.PAYMENT_FLAGGED)) {
            LOG.warn("Payment {} of {} needs the operator", payment.id(), payment.tenant());
        }
        return true;
    }

    private Object dataOf(Payment payment, Change.PendingEvent event) {
        Supplier<RefundView> refund =
                () -> RefundView.of(payment, payment.operation(requireNonNull(event.subjectId())));
        Supplier<DisputeView> dispute = () -> DisputeView.of(payment, requireNonNull(event.subjectId()));
        return switch (event.type()) {
            case REFUND_FAILED -> refund.get();
            case DISPUTE_WON, DISPUTE_LOST -> dispute.get();
            case PAYMENT_REFUNDED -> PaymentView.forEvent(payment, refund.get(), null, links);
            case PAYMENT_DISPUTED -> PaymentView.forEvent(payment, null, dispute.get(), links);
            default -> PaymentView.forEvent(payment, null, null, links);
        };
    }

    private static Sql insert(Change change) {
        Payment payment = change.payment();
        PaymentTerms terms = payment.terms();
        return Sql.of(
                        """
                insert into payments (merchant_id, livemode, id, terms, created_at, amount, currency, reference, customer_id, mandate_id, email,
                            version, status, operations, cases, event_count, sealed_card, last4, amount_captured, amount_refunded, needs_operator, due_at)
                        values (?, ?, ?, ?::json, ?, ?, ?, ?, ?, ?, ?,""",
                        payment.tenant(),
                        payment.id(),
                        Json.store(terms),
                        payment.createdAt(),
                        terms.amount(),
                        terms.currency(),
                        terms.reference(),
                        terms.onFile().customerId(),
                        terms.onFile().mandateId(),
                        terms.customerEmail() == null
                                ? null
                                : terms.customerEmail().toLowerCase(Locale.ROOT))
                .add(changingValues(change))
                .add(")");
    }

    private static Sql update(Change change) {
        Payment payment = change.payment();
        return Sql.of("""
                update payments set (version, status, operations, cases, event_count, sealed_card, last4, amount_captured, amount_refunded,
                    needs_operator, due_at) = (""")
                .add(changingValues(change))
                .add(
                        ") " + OF_TENANT + " and id = ? and version = ?",
                        payment.tenant(),
                        payment.id(),
                        payment.version() - 1);
    }

    private static Sql changingValues(Change change) {
        Payment payment = change.payment();
        return Sql.of(
                "?, ?, ?::json, ?::json, ?, ?, ?, ?, ?, ?, ?",
                payment.version(),
                payment.status(),
                Json.store(payment.operations().toArray(Operation[]::new)),
                payment.cases().equals(BackOfficeCases.NONE) ? null : Json.store(payment.cases()),
                payment.eventCount(),
                payment.card(),
                payment.method().map(PaymentMethod::last4).orElse(null),
                payment.amountCaptured(),
                payment.amountRefunded(),
                OperatorCases.needsOperator(payment),
                change.dueAt());
    }

    public static Payment map(Row row) throws SQLException {
        return new Payment(
                row.tenant(),
                row.text("id"),
                row.integer("version"),
                row.json("terms", PaymentTerms.class),
                row.constant("status", PaymentStatus.class),
                List.of(row.json("operations", Operation[].class)),
                requireNonNullElse(row.jsonOrNull("cases", BackOfficeCases.class), BackOfficeCases.NONE),
                row.ciphertextOrNull("sealed_card"),
                row.integer("event_count"),
                row.time("created_at"));
    }
}

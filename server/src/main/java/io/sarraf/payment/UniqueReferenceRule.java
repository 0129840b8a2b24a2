package io.sarraf.payment;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import java.util.Optional;

/**
 * With the merchant's setting {@code unique_references}, a reference is paid once, whichever API or checkout its payments
 * come through. An attempt starts only while no other payment with its reference is paid or has an attempt open.
 */
public final class UniqueReferenceRule {
    public static final String REFUSAL = "reference_already_paid";

    private final Database database;
    private final Merchants merchants;

    public UniqueReferenceRule(Database database, Merchants merchants) {
        this.database = database;
        this.merchants = merchants;
    }

    /** Refuses a new checkout that could never be paid. */
    void requireUnpaid(Payment payment) {
        rivalOf(payment).filter(rival -> rival.status().isPaid()).ifPresent(UniqueReferenceRule::refuse);
    }

    /** Lets the commit that starts an attempt succeed only while the payment has no rival. */
    void guardAttempt(Commit commit, Payment payment) {
        if (appliesTo(payment)) {
            commit.checkFirst(() -> {
                database.lock("reference " + payment.tenant() + payment.terms().reference());
                rivalOf(payment).ifPresent(UniqueReferenceRule::refuse);
            });
        }
    }

    /** Another payment with this reference that is paid, or that could become paid without a new attempt. */
    Optional<Payment> rivalOf(Payment payment) {
        if (!appliesTo(payment)) {
            return Optional.empty();
        }
        return database.first(
                Sql.of(
                                "select * from payments " + OF_TENANT + " and reference = ? and id <> ?",
                                payment.tenant(),
                                payment.terms().reference(),
                                payment.id())
                        .add("""
                        and (status = any(?) or status = 'processing'
                             or status = 'requires_action' and operations::jsonb @> '[{"progress": {"state": "awaiting_payer"}}]')
                        order by status = any(?) desc limit 1""", PaymentStore.PAID_STATUSES, PaymentStore.PAID_STATUSES),
                PaymentStore::map);
    }

    private boolean appliesTo(Payment payment) {
        return payment.terms().reference() != null
                && !payment.terms().isVerification()
                && merchants.cached(payment.tenant().merchantId()).uniqueReferencesSince() != null;
    }

    /** A payer may see the message, so it does not name the other payment. */
    private static void refuse(Payment rival) {
        throw new Rejection(
                Rejection.Kind.CONFLICT,
                REFUSAL,
                rival.status().isPaid()
                        ? "Another payment with this reference has been paid."
                        : "Another payment with this reference is being paid. The reference is free again if that attempt fails.",
                "reference");
    }
}

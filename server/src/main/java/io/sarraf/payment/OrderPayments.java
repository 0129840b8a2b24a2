package io.sarraf.payment;

import static java.util.Objects.requireNonNull;

import io.sarraf.payment.core.Payment;
import io.sarraf.payment.loop.Responder;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.util.Currency;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Makes sure that a merchant's order is paid once, however often it is sent and to however many nodes. The order is
 * identified by its reference. The three ways to create a payment differ in how they treat a repeated reference.
 */
public final class OrderPayments {
    private static final int MAX_PAYMENTS_PER_ORDER = 50;

    private final PaymentCreator paymentCreator;
    private final ReferenceReservations references;
    private final PaymentStore store;

    /** @param scope keeps the references of one API, or of one terminal, apart from the others */
    public record Order(Tenant tenant, String scope, String reference, long amount, Currency currency) {
        boolean hasAmountOf(Payment payment) {
            return payment.terms().amount() == amount
                    && payment.terms().currency().equals(currency);
        }
    }

    public OrderPayments(PaymentCreator paymentCreator, ReferenceReservations references, PaymentStore store) {
        this.paymentCreator = paymentCreator;
        this.references = references;
        this.store = store;
    }

    /** @throws Rejection as {@link ReferenceReservations#reserve} does, if the payment's reference has been used in this scope */
    public <T> T createOrRefuse(String scope, NewPayment wanted, Responder<T> responder) {
        PaymentCreator.Draft draft = paymentCreator.draft(wanted);
        Payment payment = draft.payment();
        var reservation = new ReferenceReservations.Reservation(
                scope, requireNonNull(payment.terms().reference()), payment.id(), payment.id(), "{}");
        return references.reserve(
                payment.tenant(),
                reservation,
                responder,
                reserving -> paymentCreator.create(draft, reserving, commit -> {}));
    }

    /**
     * A repeated reference gets the first payment again, whatever its status.
     *
     * @param wanted is not called for a repeat, so only the amount and the currency must be the same as before
     */
    public <T> T createOrReplay(Order order, Supplier<NewPayment> wanted, Responder<T> responder) {
        return createOrElse(order.scope(), order, wanted, responder, earlier -> {
            if (!order.hasAmountOf(earlier)) {
                throw Rejection.invalid("reference", "has been used with another amount or currency");
            }
            return responder.render(earlier, null);
        });
    }

    /** A repeated reference gets the payment that is open or paid. If the last one ended unpaid, it gets a new one. */
    public <T> T createUnlessOpenOrPaid(Order order, NewPayment wanted, Responder<T> responder) {
        return createUnlessOpenOrPaid(order, wanted, responder, 0);
    }

    /** The payment that was started under this reference. */
    public Optional<Payment> find(Tenant tenant, String scope, String reference) {
        return references
                .find(tenant, scope, reference)
                .filter(reservation -> reservation.paymentId().equals(reservation.subject()))
                .map(reservation -> store.get(tenant, reservation.paymentId()));
    }

    /** Each of the order's payments reserves the reference in a scope of its own, which ends with the payment's number. */
    private <T> T createUnlessOpenOrPaid(Order order, NewPayment wanted, Responder<T> responder, int number) {
        if (number == MAX_PAYMENTS_PER_ORDER) {
            throw Rejection.conflict(
                    "too_many_operations", "An order can be started " + MAX_PAYMENTS_PER_ORDER + " times.");
        }
        return createOrElse(order.scope() + " " + number, order, () -> wanted, responder, earlier -> {
            if (!earlier.status().isUndecided() && !earlier.status().isPaid()) {
                return createUnlessOpenOrPaid(order, wanted, responder, number + 1);
            }
            if (!order.hasAmountOf(earlier)) {
                throw Rejection.conflict("order_conflict", "This order is open or paid for another amount.");
            }
            return responder.render(earlier, null);
        });
    }

    private <T> T createOrElse(
            String scope,
            Order order,
            Supplier<NewPayment> wanted,
            Responder<T> responder,
            Function<Payment, T> onRepeat) {
        Payment earlier = find(order.tenant(), scope, order.reference()).orElse(null);
        if (earlier == null) {
            try {
                return createOrRefuse(scope, wanted.get(), responder);
            } catch (Rejection refused) {
                // A copy of this request may have been stored first, and may be the reason for the refusal.
                earlier = find(order.tenant(), scope, order.reference()).orElseThrow(() -> refused);
            }
        }
        return onRepeat.apply(earlier);
    }
}

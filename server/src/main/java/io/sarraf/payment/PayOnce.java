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

/** The promise that a merchant's order is paid once, however often and from however many nodes it is sent. */
public final class PayOnce {
    private static final int MAX_ROUNDS = 50;

    private final UniqueReferences references;
    private final PaymentStore store;

    /**
     * @param scope keeps one API's references apart from another's
     * @param retried whether the order gets another payment once one has ended unpaid
     * @param forOtherMoney the refusal when the reference has been used for another amount or currency
     */
    public record Order(
            Tenant tenant,
            String scope,
            String reference,
            long amount,
            Currency currency,
            boolean retried,
            Rejection forOtherMoney) {}

    /** A payment that is not stored yet, and what stores it. */
    public record Start<T>(Payment payment, Function<Responder<T>, T> command) {}

    public PayOnce(UniqueReferences references, PaymentStore store) {
        this.references = references;
        this.store = store;
    }

    /** Answers with the order's payment, which is started only if there is none. */
    public <T> T pay(Order order, Supplier<Start<T>> start, Responder<T> responder) {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            String scope = order.retried() ? order.scope() + " " + round : order.scope();
            Payment earlier = find(order.tenant(), scope, order.reference()).orElse(null);
            if (earlier == null) {
                try {
                    return startFirst(scope, start.get(), responder);
                } catch (Rejection refused) {
                    // A copy of the request may have got in first, and the refusal be for something that it did.
                    earlier = find(order.tenant(), scope, order.reference()).orElseThrow(() -> refused);
                }
            }
            if (!order.retried()
                    || earlier.status().isUndecided()
                    || earlier.status().isPaid()) {
                if (earlier.terms().amount() != order.amount()
                        || !earlier.terms().currency().equals(order.currency())) {
                    throw order.forOtherMoney();
                }
                return responder.render(earlier, null);
            }
        }
        throw Rejection.conflict("too_many_operations", "An order can be started " + MAX_ROUNDS + " times.");
    }

    /** @throws Rejection as {@link UniqueReferences#reserve} does, if the payment's reference has been used in this scope */
    public <T> T startFirst(String scope, Start<T> start, Responder<T> responder) {
        Payment payment = start.payment();
        var reservation = new UniqueReferences.Reservation(
                scope, requireNonNull(payment.terms().reference()), payment.id(), payment.id(), "{}");
        return references.reserve(payment.tenant(), reservation, responder, start.command());
    }

    /** The payment that was started under this reference. */
    public Optional<Payment> find(Tenant tenant, String scope, String reference) {
        return references
                .find(tenant, scope, reference)
                .filter(reservation -> reservation.paymentId().equals(reservation.subject()))
                .map(reservation -> store.get(tenant, reservation.paymentId()));
    }
}

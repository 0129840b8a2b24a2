package io.sarraf.payment;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Agenda;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Lifecycle;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Progress;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Sealed;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.RailCalls;
import io.sarraf.rail.RailRequest;
import io.sarraf.vault.Card;
import io.sarraf.vault.Vault;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one loop that drives every payment: decide, commit with a version check, call the rail, decide, commit. API
 * calls, rail callbacks and timers differ only in their command. No connection or lock is held between the steps.
 */
public final class PaymentLoop {
    private static final Logger LOG = LoggerFactory.getLogger(PaymentLoop.class);

    /** Each conflict means that someone else made progress, so this is reached only by a crowd on one payment. */
    private static final int MOST_CONFLICTS = 500;

    private final PaymentStore store;
    private final RailCalls rails;
    private final Vault vault;
    private final Merchants merchants;

    /** A decision that is durable, and the reply that was committed with it. */
    private record Step<T>(Change change, T reply) {}

    public PaymentLoop(PaymentStore store, RailCalls rails, Vault vault, Merchants merchants) {
        this.store = store;
        this.rails = rails;
        this.vault = vault;
        this.merchants = merchants;
    }

    Payment run(Payment payment, Command command) {
        return run(payment, command, null, Reply.payment());
    }

    /** @param card the card as it was given, whose CVC goes to the rail and is not stored */
    <T> T run(Payment payment, Command command, @Nullable Card card, Reply<T> reply) {
        Step<Optional<T>> first = commit(
                payment,
                command,
                change -> change.call() == null ? Optional.of(reply.render(change.payment(), null)) : Optional.empty(),
                (commit, step) -> {
                    Change.Call call = step.change().call();
                    if (call == null) {
                        reply.beginAndFinish(commit, step.reply().orElseThrow());
                    } else {
                        reply.begin(commit, step.change().payment().operation(call.operationId()));
                    }
                },
                step -> {});
        Change.Call call = first.change().call();
        if (call == null) {
            return first.reply().orElseThrow();
        }

        Payment started = first.change().payment();
        Function<Payment, T> render = latest -> reply.render(latest, latest.operation(call.operationId()));
        Step<T> second;
        try {
            second = commit(
                    started,
                    ask(started, call, card),
                    change -> render.apply(change.payment()),
                    (commit, step) -> reply.finish(commit, step.reply()),
                    step -> reply.finish(step.reply()));
        } catch (DatabaseFailure | Rejection e) {
            // An error would invite a second payment. The first commit stands and recovery will finish it: say that.
            LOG.error(
                    "Could not record the outcome of {}, which is left to recovery: {}",
                    call.operationId(),
                    e.toString());
            return render.apply(started);
        }
        followUp(second.change());
        return second.reply();
    }

    /** Makes the calls that an outcome has led to, such as the return of late money. */
    private void followUp(Change from) {
        Change change = from;
        try {
            for (Change.Call call = change.call(); call != null; call = change.call()) {
                change = commit(
                                change.payment(),
                                ask(change.payment(), call, null),
                                Change::payment,
                                (commit, step) -> {},
                                step -> {})
                        .change();
            }
        } catch (DatabaseFailure | Rejection e) {
            LOG.error(
                    "Could not follow up on {}, which is left to recovery: {}",
                    from.payment().id(),
                    e.toString());
        }
    }

    /** Decides and commits. If someone else has changed the payment meanwhile, decides again on what they left. */
    private <T> Step<T> commit(
            Payment known,
            Command command,
            Function<Change, T> render,
            BiConsumer<Commit, Step<T>> alsoWrite,
            Consumer<Step<T>> ifUnchanged) {
        Payment payment = known;
        for (int conflicts = 0; conflicts < MOST_CONFLICTS; conflicts++) {
            Instant now = merchants.now(payment.tenant());
            Change change = Lifecycle.decide(payment, command, now);
            var step = new Step<>(change, render.apply(change));
            if (change.payment().version() != payment.version()) {
                if (store.save(change, now, commit -> alsoWrite.accept(commit, step))) {
                    if (Agenda.needsOperator(change.payment()) && !Agenda.needsOperator(payment)) {
                        LOG.warn("Payment {} of {} needs the operator", payment.id(), payment.tenant());
                    }
                    return step;
                }
                payment = store.get(payment.tenant(), payment.id());
            } else {
                // "Nothing to do" is a decision too, and holds only if it was made on the latest version.
                Payment latest = store.get(payment.tenant(), payment.id());
                if (latest.version() == payment.version()) {
                    ifUnchanged.accept(step);
                    return step;
                }
                payment = latest;
            }
        }
        throw Rejection.unavailable("Too many requests are changing this payment at once.");
    }

    /** Calls the rail, and gives its answer as the next command. */
    private Command ask(Payment payment, Change.Call call, @Nullable Card given) {
        Operation operation = payment.operation(call.operationId());
        RailRequest request = request(payment, operation, given);
        Tenant tenant = payment.tenant();
        if (call.purpose() == Change.Purpose.INQUIRE) {
            Instant askedAt = merchants.now(tenant);
            return new Command.Finding(
                    operation.id(), rails.inquire(operation.route(), request).orElse(null), askedAt);
        }
        Supplier<Duration> timeLeft = () -> operation.progress() instanceof Progress.Sent sent
                ? Duration.between(merchants.now(tenant), sent.deadline())
                : operation.route().can().timeout();
        Outcome outcome = rails.send(
                operation.route(), request, timeLeft, late -> run(payment, new Command.Report(operation.id(), late)));
        return new Command.Report(operation.id(), outcome);
    }

    private RailRequest request(Payment payment, Operation operation, @Nullable Card given) {
        Sealed sealed = payment.card();
        Card card = given != null || sealed == null ? given : vault.open(sealed, payment.tenant(), payment.id());
        Operation parent = operation.parentId() == null ? null : payment.operation(operation.parentId());
        Terms terms = payment.terms();
        return new RailRequest(
                payment.tenant(),
                payment.id(),
                operation.id(),
                operation.kind(),
                operation.amount(),
                terms.currency(),
                terms.reference(),
                terms.description(),
                operation.railReference(),
                card,
                parent == null
                        ? null
                        : new RailRequest.Original(
                                parent.id(), parent.kind(), parent.amount(), parent.railReference()));
    }
}

package io.sarraf.payment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Sealed;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.RailCalls;
import io.sarraf.rail.RailRequest;
import io.sarraf.vault.Vault;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the call that a change asks for, and gives the rail's answer as the next command. */
public final class RailDesk {
    private final RailCalls rails;
    private final Vault vault;
    private final Merchants merchants;
    private final PayerLinks links;

    public RailDesk(RailCalls rails, Vault vault, Merchants merchants, PayerLinks links) {
        this.rails = rails;
        this.vault = vault;
        this.merchants = merchants;
        this.links = links;
    }

    /**
     * @param timeLeft of the rail's timeout, which began when the call was decided on
     * @param late takes an answer that comes after we have stopped waiting for it
     */
    Command ask(Payment payment, Change.Call call, Supplier<Duration> timeLeft, Consumer<Command> late) {
        Operation operation = payment.operation(call.operationId());
        Function<Outcome, Command> report = outcome -> new Command.Report(
                operation.id(),
                outcome,
                operation.dialogue().map(Attempt.Dialogue::turn).orElse(0));
        RailRequest request = request(
                payment,
                operation,
                call instanceof Change.Send send ? send.instrument() : null,
                timeLeft,
                answer -> late.accept(report.apply(answer)));
        if (call instanceof Change.Inquire) {
            return new Command.Finding(
                    operation.id(), rails.inquire(operation.route(), request).orElse(null), request.now());
        }
        Outcome outcome =
                rails.send(operation.route(), request, call instanceof Change.Relay relay ? relay.step() : null);
        return outcome instanceof Outcome.NeverSent
                        && call instanceof Change.Send send
                        && !send.standIns().isEmpty()
                ? new Command.Reroute(operation.id(), requireNonNull(send.instrument()), send.standIns())
                : report.apply(outcome);
    }

    private RailRequest request(
            Payment payment,
            Operation operation,
            @Nullable Instrument given,
            Supplier<Duration> timeLeft,
            Consumer<Outcome> late) {
        Operation parent = operation.parentId() == null ? null : payment.operation(operation.parentId());
        Terms terms = payment.terms();
        Merchant merchant = merchants.cached(payment.tenant().merchantId());
        Instant now = merchants.now(merchant, payment.tenant().mode());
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
                given != null ? given : fromVault(payment, requireNonNullElse(parent, operation)),
                parent == null
                        ? null
                        : new RailRequest.Original(parent.id(), parent.kind(), parent.amount(), parent.railReference()),
                new RailRequest.Intent(
                        operation.attempt() != null && operation.attempt().authenticate(),
                        terms.onFile().save() || terms.isConsent(),
                        terms.onFile().offSession()),
                new RailRequest.Checkout(
                        merchant.name(),
                        () -> links.returnFrom(payment, operation.id()),
                        payment.payBy(),
                        terms.journey().destination()),
                new RailRequest.Timing(operation.startedAt(), timeLeft, operation.isOverdueAt(now), late),
                now);
    }

    /** The payment's card belongs to its open attempt, and must not go to the rail of an earlier one. */
    private @Nullable Instrument fromVault(Payment payment, Operation attempt) {
        Sealed card = payment.card();
        if (card == null || attempt.attempt() == null || !attempt.isOpen()) {
            return null;
        }
        PaymentMethod.Wallet wallet = attempt.attempt().method().wallet();
        return new Instrument.ByCard(
                vault.open(card, payment.tenant(), payment.id()), null, wallet == null ? null : wallet.source());
    }
}

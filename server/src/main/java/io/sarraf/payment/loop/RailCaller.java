package io.sarraf.payment.loop;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Change;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.RailRequestBuilder;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.routing.RailCallExecutor;
import io.sarraf.vault.Vault;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the call that a change asks for, with all that its rail needs to know. */
public final class RailCaller {
    private final RailCallExecutor executor;
    private final Vault vault;
    private final Merchants merchants;
    private final PayerLinks links;

    public RailCaller(RailCallExecutor executor, Vault vault, Merchants merchants, PayerLinks links) {
        this.executor = executor;
        this.vault = vault;
        this.merchants = merchants;
        this.links = links;
    }

    Optional<Outcome> call(Payment payment, Change.Call call, Supplier<Duration> timeLeft, Consumer<Outcome> late) {
        Operation operation = payment.operation(call.operationId());
        RailRequest request = request(
                payment, operation, call instanceof Change.Send send ? send.instrument() : null, timeLeft, late);
        return call instanceof Change.Inquire
                ? executor.inquire(operation.route(), request)
                : Optional.of(executor.send(
                        operation.route(),
                        request,
                        call instanceof Change.SendPayerStep payerStep ? payerStep.step() : null));
    }

    private RailRequest request(
            Payment payment,
            Operation operation,
            @Nullable Instrument given,
            Supplier<Duration> timeLeft,
            Consumer<Outcome> late) {
        Operation parent = operation.parentId() == null ? null : payment.operation(operation.parentId());
        PaymentTerms terms = payment.terms();
        Merchant merchant = merchants.cached(payment.tenant().merchantId());
        Instant now = merchants.now(merchant, payment.tenant().mode());
        return RailRequestBuilder.builder()
                .tenant(payment.tenant())
                .paymentId(payment.id())
                .operationId(operation.id())
                .kind(operation.kind())
                .amount(operation.amount())
                .currency(terms.currency())
                .intent(new RailRequest.Intent(
                        operation.attempt() != null && operation.attempt().authenticate(),
                        terms.onFile().save() || terms.isConsent(),
                        terms.onFile().offSession()))
                .checkout(new RailRequest.Checkout(
                        merchant.name(),
                        () -> links.returnFrom(payment, operation.id()),
                        payment.payBy(),
                        terms.checkout().destination()))
                .timing(new RailRequest.Timing(operation.startedAt(), timeLeft, operation.isOverdueAt(now), late))
                .now(now)
                .reference(terms.reference())
                .description(terms.description())
                .railReference(operation.railReference())
                .instrument(given != null ? given : fromVault(payment, requireNonNullElse(parent, operation)))
                .original(
                        parent == null
                                ? null
                                : new RailRequest.Original(
                                        parent.id(), parent.kind(), parent.amount(), parent.railReference()))
                .build();
    }

    /** The payment's card belongs to its open attempt, and must not go to the rail of an earlier one. */
    private @Nullable Instrument fromVault(Payment payment, Operation attempt) {
        Ciphertext card = payment.card();
        if (card == null || attempt.attempt() == null || !attempt.isOpen()) {
            return null;
        }
        PaymentMethod.Wallet wallet = attempt.attempt().method().wallet();
        return new Instrument.ByCard(
                vault.decrypt(card, payment.tenant(), payment.id()), null, wallet == null ? null : wallet.source());
    }
}

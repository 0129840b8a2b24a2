package io.sarraf.payment;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Journey;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Sealed;
import io.sarraf.platform.Tenant;
import io.sarraf.rail.Institution;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.MethodType;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import io.sarraf.rail.Routing;
import io.sarraf.vault.CardTokens;
import io.sarraf.vault.Vault;
import io.sarraf.webhook.TargetGuard;
import java.net.URI;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a door may do to a payment. */
public final class Payments {
    private final PaymentLoop loop;
    private final PaymentStore store;
    private final Routing routing;
    private final Vault vault;
    private final CardTokens tokens;
    private final Merchants merchants;
    private final TargetGuard webhookGuard;

    public Payments(
            PaymentLoop loop,
            PaymentStore store,
            Routing routing,
            Vault vault,
            CardTokens tokens,
            Merchants merchants,
            TargetGuard webhookGuard) {
        this.loop = loop;
        this.store = store;
        this.routing = routing;
        this.vault = vault;
        this.tokens = tokens;
        this.merchants = merchants;
        this.webhookGuard = webhookGuard;
    }

    public <T> T create(Tenant tenant, Terms terms, Funding funding, Reply<T> reply) {
        check(merchants.cached(tenant.merchantId()), tenant.mode(), terms);
        Payment payment = Payment.create(tenant, terms, merchants.now(tenant));
        return switch (funding) {
            case Funding.ByPayer byPayer -> loop.run(payment, new Command.Open(), reply);
            case Funding.Given given -> loop.run(payment, attempt(payment, given.instrument(), null), reply);
            case Funding.Token token ->
                tokens.spend(
                        tenant,
                        token.id(),
                        "payment_method",
                        (card, spend) -> loop.run(
                                payment,
                                attempt(payment, new Instrument.ByCard(card, token.authentication()), null),
                                reply,
                                spend));
        };
    }

    /** Refuses terms that could not be carried out. */
    public void check(Merchant merchant, Mode mode, Terms terms) {
        URI webhookUrl = terms.webhookUrl();
        if (webhookUrl != null) {
            webhookGuard.check(webhookUrl, merchant, "webhook_url");
        }
        if (terms.journey().start() == Journey.Start.ACCOUNT_PAGE) {
            terms.requireAllows(MethodType.BANK_ACCOUNT);
        }
        if (terms.journey().start() != Journey.Start.MERCHANT
                && methodsFor(merchant.in(mode), terms).isEmpty()) {
            throw Routing.noRail(mode, "payments", terms.currency());
        }
    }

    /** The methods that a payer may choose from. */
    public List<MethodType> methodsFor(Tenant tenant, Terms terms) {
        return routing.methods(tenant, terms.currency()).stream()
                .filter(terms::allows)
                .toList();
    }

    public List<Institution> institutionsFor(Tenant tenant, Currency currency) {
        return routing.institutions(tenant, currency);
    }

    /** The payer starts an attempt. */
    public Payment pay(Payment payment, Instrument instrument, Attempt.Visit visit) {
        return loop.run(payment, attempt(payment, instrument, visit));
    }

    /** @param turn the {@linkplain Attempt.Dialogue#turn turn} at which the payer was asked */
    public Payment step(Payment payment, String operationId, PayerStep step, int turn) {
        return loop.run(payment, new Command.Step(operationId, step, turn));
    }

    /** Asks the rail about an operation now. */
    public Payment refresh(Payment payment, String operationId) {
        return loop.run(payment, new Command.Refresh(operationId));
    }

    /** The payer gives up. Unlike the merchant, they cannot release a hold. */
    public Payment giveUp(Payment payment) {
        return loop.run(payment, new Command.GiveUp());
    }

    public <T> T capture(Tenant tenant, String id, @Nullable Long amount, Reply<T> reply) {
        return loop.run(store.get(tenant, id), new Command.Capture(amount), reply);
    }

    public <T> T cancel(Tenant tenant, String id, Reply<T> reply) {
        return loop.run(store.get(tenant, id), new Command.Cancel(), reply);
    }

    public <T> T refund(Tenant tenant, String id, @Nullable Long amount, @Nullable String reason, Reply<T> reply) {
        return loop.run(store.get(tenant, id), new Command.Refund(amount, reason), reply);
    }

    /** Takes what a rail tells us unasked. The same word twice is harmless. */
    public Payment report(Tenant tenant, String operationId, Outcome outcome) {
        return loop.run(
                store.get(tenant, Payment.idOwning(operationId)), new Command.Report(operationId, outcome, null));
    }

    /** Answers for a request that died after starting this operation, having first asked the rail what became of it. */
    public <T> T resume(Tenant tenant, String operationId, Reply<T> reply) {
        Payment payment = refresh(store.get(tenant, Payment.idOwning(operationId)), operationId);
        T answer = reply.render(payment, payment.operation(operationId));
        reply.finish(answer);
        return answer;
    }

    private Command.Pay attempt(Payment payment, Instrument instrument, Attempt.@Nullable Visit visit) {
        Route route =
                routing.choose(payment.tenant(), instrument, payment.terms().currency());
        Sealed card = instrument instanceof Instrument.ByCard byCard
                ? vault.seal(byCard.card(), payment.tenant(), payment.id())
                : null;
        return new Command.Pay(instrument, route, card, visit);
    }
}

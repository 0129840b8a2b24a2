package io.sarraf.payment;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Journey;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.Terms;
import io.sarraf.platform.Mode;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.db.Commit;
import io.sarraf.rail.Instrument;
import io.sarraf.rail.MethodType;
import io.sarraf.vault.CardTokens;
import io.sarraf.webhook.TargetGuard;
import java.net.URI;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where payments begin. */
public final class Intake {
    private final PaymentLoop loop;
    private final Cashier cashier;
    private final CardTokens tokens;
    private final Merchants merchants;
    private final TargetGuard webhookGuard;

    public Intake(PaymentLoop loop, Cashier cashier, CardTokens tokens, Merchants merchants, TargetGuard webhookGuard) {
        this.loop = loop;
        this.cashier = cashier;
        this.tokens = tokens;
        this.merchants = merchants;
        this.webhookGuard = webhookGuard;
    }

    /** @param address the payer's, if the merchant gave it */
    public <T> T create(Tenant tenant, Terms terms, Funding funding, @Nullable String address, Reply<T> reply) {
        return create(Payment.create(tenant, terms, merchants.now(tenant)), funding, address, reply, commit -> {});
    }

    /** @param alsoWrite adds to the commit that first stores the payment */
    public <T> T create(
            Payment payment, Funding funding, @Nullable String address, Reply<T> reply, Consumer<Commit> alsoWrite) {
        Tenant tenant = payment.tenant();
        check(merchants.cached(tenant.merchantId()), tenant.mode(), payment.terms());
        BiFunction<Instrument, Consumer<Commit>, T> pay = (instrument, writes) ->
                loop.run(payment, cashier.attempt(payment, instrument, null, address), reply, writes);
        return switch (funding) {
            case Funding.ByPayer byPayer -> loop.run(payment, new Command.Open(), reply, alsoWrite);
            case Funding.Given given -> pay.apply(given.instrument(), alsoWrite);
            case Funding.Saved saved -> pay.apply(cashier.open(saved), alsoWrite);
            case Funding.Token token ->
                tokens.spend(
                        tenant,
                        token.id(),
                        token.param(),
                        (card, spend) -> pay.apply(
                                new Instrument.ByCard(card, token.authentication(), null), alsoWrite.andThen(spend)));
        };
    }

    /** Refuses terms that could not be carried out. */
    public void check(Merchant merchant, Mode mode, Terms terms) {
        checkWebhookUrl(merchant, terms.webhookUrl());
        terms.requireSplitsFit();
        if (terms.onFile().save() && !merchant.savesCards()) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "saving_disabled",
                    "The operator has switched off saving cards for this merchant.");
        }
        if (terms.journey().start() == Journey.Start.ACCOUNT_PAGE) {
            terms.requireAllows(MethodType.BANK_ACCOUNT);
        }
        if (terms.journey().start() != Journey.Start.MERCHANT) {
            cashier.requireSomeMethod(merchant.in(mode), terms);
        }
    }

    public void checkWebhookUrl(Merchant merchant, @Nullable URI url) {
        if (url != null) {
            webhookGuard.check(url, merchant, "webhook_url");
        }
    }
}

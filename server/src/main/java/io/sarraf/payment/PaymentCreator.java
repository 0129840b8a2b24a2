package io.sarraf.payment;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.loop.PaymentLoop;
import io.sarraf.payment.loop.Responder;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.CardTokens;
import io.sarraf.webhook.WebhookTargetGuard;
import java.net.URI;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks and stores a {@link NewPayment}, and starts its attempt if the merchant gave a payment method. */
public final class PaymentCreator {
    private final PaymentLoop loop;
    private final AttemptPreparer attemptPreparer;
    private final CardTokens tokens;
    private final Merchants merchants;
    private final WebhookTargetGuard webhookGuard;
    private final UniqueReferenceRule uniqueReferences;

    /** A payment that has its id and is not stored yet. */
    public record Draft(
            Payment payment,
            FundingSource funding,
            @Nullable String customerIp,
            boolean referenceMayRepeat) {}

    public PaymentCreator(
            PaymentLoop loop,
            AttemptPreparer attemptPreparer,
            CardTokens tokens,
            Merchants merchants,
            WebhookTargetGuard webhookGuard,
            UniqueReferenceRule uniqueReferences) {
        this.uniqueReferences = uniqueReferences;
        this.loop = loop;
        this.attemptPreparer = attemptPreparer;
        this.tokens = tokens;
        this.merchants = merchants;
        this.webhookGuard = webhookGuard;
    }

    public <T> T create(NewPayment wanted, Responder<T> responder) {
        return create(draft(wanted), responder, commit -> {});
    }

    /** For a caller that needs the payment's id before the payment is stored. */
    public Draft draft(NewPayment wanted) {
        return new Draft(
                Payment.create(wanted.tenant(), wanted.terms(), merchants.now(wanted.tenant())),
                wanted.funding(),
                wanted.customerIp(),
                wanted.referenceMayRepeat());
    }

    /** @param extraWrites adds to the commit that first stores the payment */
    public <T> T create(Draft draft, Responder<T> responder, Consumer<Commit> extraWrites) {
        Payment payment = draft.payment();
        Tenant tenant = payment.tenant();
        Merchant merchant = merchants.cached(tenant.merchantId());
        merchant.requireActive();
        check(merchant, tenant.mode(), payment.terms());
        Consumer<Commit> guard =
                draft.referenceMayRepeat() ? commit -> {} : commit -> uniqueReferences.guardAttempt(commit, payment);
        BiFunction<Instrument, Consumer<Commit>, T> pay = (instrument, writes) -> loop.run(
                payment,
                attemptPreparer.prepare(payment, instrument, null, draft.customerIp()),
                responder,
                writes.andThen(guard));
        return switch (draft.funding()) {
            case FundingSource.ChosenByPayer chosenByPayer -> {
                uniqueReferences.requireUnpaid(payment);
                yield loop.run(payment, new Command.Open(), responder, extraWrites);
            }
            case FundingSource.Provided provided -> pay.apply(provided.instrument(), extraWrites);
            case FundingSource.Saved saved -> pay.apply(attemptPreparer.decryptSavedCard(saved), extraWrites);
            case FundingSource.Token token ->
                tokens.spend(
                        tenant,
                        token.id(),
                        token.param(),
                        (card, spend) -> pay.apply(
                                new Instrument.ByCard(card, token.authentication(), null), extraWrites.andThen(spend)));
        };
    }

    /** Refuses terms that could not be carried out. */
    public void check(Merchant merchant, Mode mode, PaymentTerms terms) {
        checkWebhookUrl(merchant, terms.webhookUrl());
        terms.requireSplitsFit();
        if (terms.onFile().save() && !merchant.savesCards()) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "saving_disabled",
                    "The operator has switched off saving cards for this merchant.");
        }
        if (terms.checkout().start() == CheckoutOptions.Start.ACCOUNT_PAGE) {
            terms.requireAllows(MethodType.BANK_ACCOUNT);
        }
        if (terms.checkout().start() != CheckoutOptions.Start.MERCHANT) {
            attemptPreparer.requireSomeMethod(merchant.in(mode), terms);
        }
    }

    public void checkWebhookUrl(Merchant merchant, @Nullable URI url) {
        if (url != null) {
            webhookGuard.check(url, merchant, "webhook_url");
        }
    }
}

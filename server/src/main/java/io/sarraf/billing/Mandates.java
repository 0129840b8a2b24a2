package io.sarraf.billing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.customer.SavedCard;
import io.sarraf.customer.SavedCards;
import io.sarraf.identity.AliasResolver;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.PaymentCreator;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.loop.Responder;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.method.AccountSummary;
import io.sarraf.rail.method.Instrument;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The operations on mandates. A mandate's consent and charges are ordinary payments. Whoever loads the mandate first
 * updates it with the results of those that have been decided.
 */
public final class Mandates {
    public static final String PAGES = "/mandate";

    private static final Duration TIME_TO_AGREE = Duration.ofDays(7);
    private static final int MAX_CONFLICTS = 500;

    private final MandateStore store;
    private final PaymentCreator paymentCreator;
    private final PaymentStore payments;
    private final SavedCards cards;
    private final Merchants merchants;
    private final SignedLinks links;
    private final AliasResolver aliases;

    /** The merchant's values for one charge. A null value is taken from the mandate. */
    public record ChargeRequest(
            @Nullable Long amount,
            @Nullable String reference,
            @Nullable String description,
            @Nullable String metadata) {
        static final ChargeRequest DEFAULTS = new ChargeRequest(null, null, null, null);
    }

    public Mandates(
            MandateStore store,
            PaymentCreator paymentCreator,
            PaymentStore payments,
            SavedCards cards,
            Merchants merchants,
            SignedLinks links,
            AliasResolver aliases) {
        this.aliases = aliases;
        this.store = store;
        this.paymentCreator = paymentCreator;
        this.payments = payments;
        this.cards = cards;
        this.merchants = merchants;
        this.links = links;
    }

    /** A mandate and the verification in which its payer is to agree, neither stored yet. */
    public record Proposal(Mandate mandate, PaymentCreator.Draft consent) {}

    public Proposal propose(Merchant merchant, Mode mode, Mandate.Plan plan) {
        paymentCreator.checkWebhookUrl(merchant, plan.webhookUrl());
        if (plan.payerAlias() != null) {
            // This only refuses an alias that does not resolve. The account is fixed when the payer agrees.
            aliases.resolve(mode, plan.payerAlias());
        }
        Instant now = merchants.now(merchant, mode);
        String id = Ids.next("man", now);
        var onFile = new CredentialOnFile(
                plan.customerId(),
                plan.cardId() == null && plan.payerAlias() == null && plan.api() == null && merchant.savesCards(),
                plan.cardId(),
                null,
                id);
        PaymentCreator.Draft consent = paymentCreator.draft(NewPayment.verification(merchant.in(mode), plan.currency())
                .expiresIn(TIME_TO_AGREE)
                .description(plan.description())
                .customerEmail(plan.customerEmail())
                .language(plan.language())
                .onFile(onFile));
        return new Proposal(
                MandateRules.propose(
                        merchant.in(mode), id, plan, consent.payment().id(), now),
                consent);
    }

    /** Stores the mandate and its consent payment in one commit. */
    public <T> T create(Proposal proposal, Responder<T> responder) {
        return paymentCreator.create(proposal.consent(), responder, commit -> store.insert(commit, proposal.mandate()));
    }

    public Mandate get(Tenant tenant, String id) {
        return withLatest(tenant, id, mandate -> mandate);
    }

    public Page<Mandate> list(Tenant tenant, Mandate.@Nullable Status status, Page.Request page) {
        return store.list(tenant, status, page);
    }

    public long count(Tenant tenant, Mandate.@Nullable Status status) {
        return store.count(tenant, status);
    }

    public <T> T charge(Tenant tenant, String id, ChargeRequest chargeRequest, Responder<T> responder) {
        return withLatest(
                tenant,
                id,
                mandate -> charge(
                        mandate,
                        mandate.plan().cadence().periodAt(merchants.now(tenant)),
                        false,
                        chargeRequest,
                        responder));
    }

    /** A charge that is already with the bank continues. No charge starts after this method has returned. */
    public Mandate cancel(Tenant tenant, String id, Mandate.Canceler by) {
        return withLatest(tenant, id, mandate -> cancel(mandate, by));
    }

    public void deleteCard(SavedCard card) {
        cards.erase(card.tenant(), card.id());
        cancelUsing(card.tenant(), card.id());
    }

    /** Ends the mandates of a card that has been deleted. */
    public void cancelUsing(Tenant tenant, String cardId) {
        cancelAll(store.ofCard(tenant, cardId), Mandate.Canceler.CARD_DELETED);
    }

    /** Ends the mandates of a customer who is about to be deleted. */
    public void cancelOf(Tenant tenant, String customerId) {
        cancelAll(store.ofCustomer(tenant, customerId), Mandate.Canceler.CUSTOMER_DELETED);
    }

    public Payment consentOf(Mandate mandate) {
        return payments.get(mandate.tenant(), mandate.state().consentId());
    }

    public URI url(Tenant tenant, String id) {
        return links.url(PAGES, tenant, id);
    }

    public Mandate open(String token) {
        SignedLinks.Target target = links.open(PAGES, token);
        return get(target.tenant(), target.id());
    }

    public MandateView view(Mandate mandate) {
        return MandateView.of(mandate, url(mandate.tenant(), mandate.id()), merchants.now(mandate.tenant()));
    }

    /** Makes the automatic charge that is due, if one is. Its outcome makes the mandate due again. */
    public void runDueWork(Tenant tenant, String id) {
        withLatest(tenant, id, mandate -> {
            Instant now = merchants.now(tenant);
            if (mandate.nextChargeAt().filter(at -> !at.isAfter(now)).isEmpty()) {
                store.setDueTime(
                        mandate,
                        mandate.nextChargeAt().orElse(null),
                        mandate.status() == Mandate.Status.CANCELED
                                ? consentOf(mandate).savedCardId().orElse(null)
                                : null);
                return mandate;
            }
            Optional<MandateRules.Transition> lapsed = MandateRules.lapse(mandate, now);
            if (lapsed.isPresent()) {
                return store.update(lapsed.orElseThrow(), now);
            }
            long period = requireNonNull(mandate.state().next()).period();
            try {
                return charge(mandate, period, true, ChargeRequest.DEFAULTS, (payment, operation) -> mandate);
            } catch (Rejection refused) {
                if (refused.retryable()) {
                    throw refused;
                } else if (refused.code().equals(Merchant.SUSPENDED)) {
                    return waitForReactivation(mandate, period, now);
                }
                // For example, no rail accepts it today. It counts as a decline, so the merchant gets an event and the
                // schedule continues.
                return store.update(
                        MandateRules.settle(
                                mandate,
                                new Mandate.Charge("", period, true),
                                new Mandate.ChargeResult(null, FailureCode.RAIL_UNAVAILABLE),
                                now),
                        now);
            }
        });
    }

    /** Makes the automatic charges that were held while the merchant was suspended. */
    public void resumeCharges(Tenant tenant) {
        store.markScheduledDue(tenant);
    }

    /**
     * The current period is charged when the merchant is active again. A period that ends before that is never charged,
     * so that the payer does not get several charges at once.
     */
    private Mandate waitForReactivation(Mandate mandate, long period, Instant now) {
        if (merchants.get(mandate.tenant().merchantId()).status() == Merchant.Status.ACTIVE) {
            // The refusal came from this node's cache. The mandate is still due, so it runs again.
            return mandate;
        }
        Cadence cadence = mandate.plan().cadence();
        if (period < cadence.periodAt(now)) {
            return store.update(MandateRules.skipTo(mandate, cadence.periodAt(now)), now);
        }
        store.setDueTime(mandate, cadence.startOf(period + 1), null);
        return mandate;
    }

    private <T> T charge(
            Mandate mandate, long period, boolean automatic, ChargeRequest chargeRequest, Responder<T> responder) {
        Mandate.Plan plan = mandate.plan();
        Mandate.Consent consent = mandate.state().consent();
        long amount = requireNonNullElse(chargeRequest.amount(), plan.chargeAmount());
        var offSession = new OffSession(
                plan.cadence().hasPeriods() ? OffSession.Kind.SUBSCRIPTION : OffSession.Kind.UNSCHEDULED,
                consent == null ? null : consent.reference());
        Merchant merchant = merchants.cached(mandate.tenant().merchantId());
        // Before the card is looked up, so that a mandate that may not be charged gives that as the reason.
        MandateRules.requireChargeable(mandate, period, automatic, amount);
        PaymentCreator.Draft draft = paymentCreator.draft(NewPayment.of(
                        merchant, mandate.tenant().mode(), amount, plan.currency())
                .api(plan.api())
                .paidWith(funding(mandate, requireNonNull(consent)))
                .reference(chargeRequest.reference() != null ? chargeRequest.reference() : plan.reference())
                .referenceMayRepeat(chargeRequest.reference() == null
                        || chargeRequest.reference().equals(plan.reference()))
                .description(chargeRequest.description() != null ? chargeRequest.description() : plan.description())
                .customerEmail(plan.customerEmail())
                .webhookUrl(plan.webhookUrl())
                .metadata(requireNonNullElse(chargeRequest.metadata(), plan.metadata()))
                .onFile(new CredentialOnFile(plan.customerId(), false, plan.cardId(), offSession, mandate.id())));
        MandateRules.Transition charged = MandateRules.addCharge(
                mandate, new Mandate.Charge(draft.payment().id(), period, automatic));
        return paymentCreator.create(draft, responder, commit -> store.updateWith(commit, charged));
    }

    private FundingSource funding(Mandate mandate, Mandate.Consent consent) {
        AccountSummary account = consent.method().account();
        if (account != null) {
            return new FundingSource.Provided(new Instrument.ByConsent(consent.railAccount(), account));
        }
        return cards.find(mandate.tenant(), requireNonNull(consent.cardId()))
                .<FundingSource>map(card -> new FundingSource.Saved(card, null, null))
                .orElseThrow(() -> {
                    // The card was deleted, but the mandate was not canceled yet. Cancel it now, then decide again.
                    cancel(mandate, Mandate.Canceler.CARD_DELETED);
                    return new MandateStore.VersionConflict();
                });
    }

    private void cancelAll(List<Mandate> mandates, Mandate.Canceler by) {
        mandates.forEach(found -> withLatest(
                found.tenant(),
                found.id(),
                mandate -> mandate.status() == Mandate.Status.CANCELED ? mandate : cancel(mandate, by)));
    }

    private Mandate cancel(Mandate mandate, Mandate.Canceler by) {
        Instant now = merchants.now(mandate.tenant());
        return store.update(MandateRules.cancel(mandate, by, now), now);
    }

    /** Runs the work on the latest version of the mandate, and runs it again after a version conflict. */
    private <T> T withLatest(Tenant tenant, String id, Function<Mandate, T> work) {
        for (int conflicts = 0; conflicts < MAX_CONFLICTS; conflicts++) {
            try {
                return work.apply(catchUp(store.get(tenant, id)));
            } catch (MandateStore.VersionConflict e) {
                // Each conflict means that someone else made progress.
            }
        }
        throw Rejection.unavailable("Too many requests are changing this mandate at once.");
    }

    private Mandate catchUp(Mandate stored) {
        Mandate mandate = stored;
        Instant now = merchants.now(stored.tenant());
        if (mandate.status() == Mandate.Status.PENDING_CONSENT) {
            Payment consent = consentOf(mandate);
            return consent.status().isUndecided()
                    ? mandate
                    : store.update(MandateRules.recordConsent(mandate, consent, now), now);
        }
        for (Mandate.Charge charge : stored.state().open()) {
            Payment payment = payments.get(stored.tenant(), charge.paymentId());
            if (!payment.status().isUndecided()) {
                FailureCode failure = payment.status().isPaid()
                        ? null
                        : payment.failure().map(Failure::code).orElse(FailureCode.SESSION_TIMEOUT);
                mandate = store.update(
                        MandateRules.settle(mandate, charge, new Mandate.ChargeResult(payment.id(), failure), now),
                        now);
            }
        }
        return mandate;
    }
}

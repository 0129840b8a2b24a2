package io.sarraf.payment;

import io.sarraf.customer.SavedCard;
import io.sarraf.identity.AliasResolver;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.Route;
import io.sarraf.rail.method.Institution;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.rail.routing.Routing;
import io.sarraf.risk.RiskAssessment;
import io.sarraf.risk.RiskAssessor;
import io.sarraf.vault.Card;
import io.sarraf.vault.Vault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the core needs in order to start an attempt: the rail, the vault's copy of the card, and the risk. */
public final class AttemptPreparer {
    private final Routing routing;
    private final Vault vault;
    private final RiskAssessor risk;
    private final Merchants merchants;
    private final AliasResolver aliases;

    public AttemptPreparer(
            Routing routing, Vault vault, RiskAssessor risk, Merchants merchants, AliasResolver aliases) {
        this.aliases = aliases;
        this.routing = routing;
        this.vault = vault;
        this.risk = risk;
        this.merchants = merchants;
    }

    /** The methods that a payer may choose from. */
    public List<MethodType> methodsFor(Tenant tenant, PaymentTerms terms) {
        return routing.methods(routingCriteria(tenant, terms)).stream()
                .filter(method -> method != MethodType.NETWORK_TOKEN && terms.allows(method))
                .toList();
    }

    public List<Institution> institutionsFor(Payment payment) {
        return routing.institutions(routingCriteria(payment.tenant(), payment.terms()));
    }

    /** The account that an alias resolves to now, if this payment can be paid from it. */
    public Instrument.ByAccount accountForAlias(Payment payment, String alias) {
        AliasResolver.Resolved resolved = aliases.resolve(payment.tenant().mode(), alias);
        return accountAtBank(payment, resolved.bank().handle(), resolved.iban());
    }

    public Instrument.ByAccount accountAtBank(Payment payment, String bank, Secret iban) {
        return institutionsFor(payment).stream()
                .filter(institution -> institution.id().equals(bank))
                .findFirst()
                .map(institution -> new Instrument.ByAccount(institution, iban))
                .orElseThrow(() ->
                        Rejection.conflict("bank_not_participating", "This payment cannot be made from that bank."));
    }

    public Instrument decryptSavedCard(FundingSource.Saved saved) {
        SavedCard card = saved.card();
        return new Instrument.ByCard(
                vault.decrypt(card.number(), card.tenant(), card.id()).with(saved.cvc()), saved.authentication(), null);
    }

    void requireSomeMethod(Tenant tenant, PaymentTerms terms) {
        if (methodsFor(tenant, terms).isEmpty()) {
            throw Routing.noRail(routingCriteria(tenant, terms), "payments", List.of());
        }
    }

    /** @param address the payer's IP address, if it is known */
    Command.StartAttempt prepare(
            Payment payment, Instrument instrument, Attempt.@Nullable PayerForm payerForm, @Nullable String address) {
        Tenant tenant = payment.tenant();
        PaymentTerms terms = payment.terms();
        List<Route> routes = routing.choose(routingCriteria(tenant, terms), instrument);
        Card card = instrument instanceof Instrument.ByCard byCard ? byCard.card() : null;
        String fingerprint = card == null ? null : vault.fingerprint(card.number(), tenant);
        RiskAssessment assessment = risk.assess(
                tenant,
                new RiskAssessor.Payer(
                        card == null ? null : card.number(), fingerprint, terms.customerEmail(), address),
                terms.amount(),
                terms.currency(),
                merchants.now(tenant));
        return new Command.StartAttempt(
                instrument,
                PaymentMethod.of(instrument, fingerprint),
                routes,
                card == null ? null : vault.encrypt(card, tenant, payment.id()),
                payerForm,
                assessment);
    }

    private static Routing.Criteria routingCriteria(Tenant tenant, PaymentTerms terms) {
        OffSession offSession = terms.onFile().offSession();
        return new Routing.Criteria(
                tenant,
                terms.amount(),
                terms.currency(),
                !terms.splits().isEmpty(),
                offSession == null ? null : offSession.firstReference());
    }
}

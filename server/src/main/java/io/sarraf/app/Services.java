package io.sarraf.app;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.sarraf.backoffice.Disputes;
import io.sarraf.backoffice.Onboarding;
import io.sarraf.backoffice.funds.OverdraftLimit;
import io.sarraf.backoffice.team.Users;
import io.sarraf.billing.MandateStore;
import io.sarraf.billing.Mandates;
import io.sarraf.billing.PaymentLinks;
import io.sarraf.customer.Customers;
import io.sarraf.customer.SavedCards;
import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.AliasResolver;
import io.sarraf.identity.CoreBankingClient;
import io.sarraf.identity.HandleSelfService;
import io.sarraf.identity.IdentityAudit;
import io.sarraf.identity.IdentityStore;
import io.sarraf.identity.Participants;
import io.sarraf.identity.SandboxRegistry;
import io.sarraf.ledger.BalanceLocks;
import io.sarraf.ledger.HoldingsReader;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.RunningTotals;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Terminals;
import io.sarraf.merchant.Vendors;
import io.sarraf.payment.AttemptPreparer;
import io.sarraf.payment.PaymentCreator;
import io.sarraf.payment.Payments;
import io.sarraf.payment.ReferenceReservations;
import io.sarraf.payment.UniqueReferenceRule;
import io.sarraf.payment.loop.NodePaymentIo;
import io.sarraf.payment.loop.PaymentLoop;
import io.sarraf.payment.loop.RailCaller;
import io.sarraf.payment.store.CommitParticipant;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Jwts;
import io.sarraf.platform.crypto.KeyRotation;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.db.ChangeNotifications;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.idempotency.IdempotencyKeys;
import io.sarraf.platform.jobs.DueRows;
import io.sarraf.platform.jobs.RetentionJob;
import io.sarraf.platform.jobs.Worker;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.account.RailAccount;
import io.sarraf.rail.account.RailNotes;
import io.sarraf.rail.account.RailSetupStore;
import io.sarraf.rail.adapter.iso8583.Iso8583Type;
import io.sarraf.rail.adapter.onepay.OnePayType;
import io.sarraf.rail.adapter.openwave.BankCallbacks;
import io.sarraf.rail.adapter.openwave.BankTransferClient;
import io.sarraf.rail.adapter.openwave.OpenWaveRail;
import io.sarraf.rail.adapter.openwave.TransferStore;
import io.sarraf.rail.adapter.sandbox.SandboxBank;
import io.sarraf.rail.adapter.sandbox.SandboxRail;
import io.sarraf.rail.adapter.stripe.StripeType;
import io.sarraf.rail.routing.RailCallExecutor;
import io.sarraf.rail.routing.RailRegistry;
import io.sarraf.rail.routing.Routing;
import io.sarraf.risk.RiskAssessor;
import io.sarraf.risk.RiskPolicies;
import io.sarraf.vault.CardTokens;
import io.sarraf.vault.EncryptionKeys;
import io.sarraf.vault.ExpiringSecrets;
import io.sarraf.vault.Vault;
import io.sarraf.webhook.Deliveries;
import io.sarraf.webhook.Endpoints;
import io.sarraf.webhook.Events;
import io.sarraf.webhook.SigningSecrets;
import io.sarraf.webhook.WebhookDispatcher;
import io.sarraf.webhook.WebhookFormats;
import io.sarraf.webhook.WebhookSender;
import io.sarraf.webhook.WebhookTargetGuard;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All the services below the web layer. The constructor creates them and connects them to each other. */
public final class Services {
    private static final int TIMERS_PER_MERCHANT = 32;
    private static final int DELIVERIES_PER_RECEIVER = 32;

    /** Every column of ciphertext. One that is missing here would be lost when the old keys are destroyed. */
    public static final List<EncryptedColumn> ENCRYPTED_COLUMNS = List.of(
            SavedCards.NUMBERS,
            PaymentStore.CARDS,
            CardTokens.NUMBERS,
            CardTokens.CVCS,
            SigningSecrets.CURRENT,
            SigningSecrets.PREVIOUS,
            IdempotencyKeys.ANSWERS,
            ExpiringSecrets.VALUES,
            IdentityStore.IBANS,
            TransferStore.PAYER_IBANS,
            EncryptionKeys.PRIVATE_KEYS,
            RailSetupStore.CONFIGS,
            Users.TOTP);

    private static final List<RetentionJob.Rule> RETENTION_RULES = List.of(
            IdempotencyKeys.EXPIRED,
            Deliveries.FINISHED,
            CardTokens.SPENT_RETENTION,
            SandboxBank.RETENTION,
            RetentionJob.Rule.expired("sign_ins"),
            RetentionJob.Rule.expired("sign_in_tries"),
            RetentionJob.Rule.expired("invitations"));

    /** In microseconds, which is what PostgreSQL keeps. */
    final InstantSource clock = () -> Instant.now().truncatedTo(ChronoUnit.MICROS);

    final Database database;
    final SignedLinks links;
    final Merchants merchants;
    final ApiKeys keys;
    final IdempotencyKeys idempotency;
    final KeyRotation rotation;
    final Ledger ledger;
    final HoldingsReader holdings;
    final Events events;
    final SigningSecrets secrets;
    final Endpoints endpoints;
    final Deliveries deliveries;
    final CardTokens tokens;
    final Customers customers;
    final SavedCards cards;
    final Vendors vendors;
    final RiskPolicies riskPolicies;
    final WebhookFormats formats = new WebhookFormats();
    final WebhookSender webhookSender;
    final ExpiringSecrets expiringSecrets;
    final Terminals terminals;
    final EncryptionKeys encryptionKeys;
    final ReferenceReservations references;
    final Jwts jwts;
    final MerchantAccounts accounts;
    final IdentityAudit identityAudit;
    final Participants participants;
    final IdentityStore identities;
    final AliasResolver aliases;
    final AccountLinking accountLinking;
    final HandleSelfService selfService;
    final CoreBankingClient coreBanking;
    final BankCallbacks bankCallbacks;
    final SandboxBank sandboxBank;
    final RailSetupStore railSetups;
    final RailRegistry rails;
    final PayerLinks payerLinks;
    final PaymentStore store;
    final AttemptPreparer attemptPreparer;
    final PaymentCreator paymentCreator;
    final Payments payments;
    final PaymentLinks paymentLinks;
    final Mandates mandates;
    final Onboarding onboarding;
    final RunningTotals totals;
    final PaymentSearch search;
    final BackOfficeServices backOffice;
    final List<Worker<?>> workers;

    /** The workers that call no outside system and delete nothing. Only these run on a paused node. */
    final List<Worker<?>> workersWhilePaused;

    /** The resources that the {@link Node} has opened and checked. */
    record Resources(
            Database database,
            ChangeNotifications notifications,
            Keyring keyring,
            SignedLinks links,
            WebhookTargetGuard guard,
            WebhookSender webhookSender,
            MeterRegistry metrics) {}

    Services(Resources resources, List<RailAccount> moreRails) {
        Keyring keyring = resources.keyring();
        MeterRegistry metrics = resources.metrics();
        database = resources.database();
        links = resources.links();
        idempotency = new IdempotencyKeys(database, keyring, clock);
        rotation = new KeyRotation(database, keyring, ENCRYPTED_COLUMNS, clock);

        merchants = new Merchants(database, clock);
        keys = new ApiKeys(database, keyring, clock);
        terminals = new Terminals(database);
        encryptionKeys = new EncryptionKeys(database, keyring);
        references = new ReferenceReservations(database);
        jwts = new Jwts(keyring, clock);
        totals = new RunningTotals(database);
        ledger = new Ledger(database, totals);
        holdings = new HoldingsReader(database);
        search = new PaymentSearch(database);
        events = new Events(database);
        secrets = new SigningSecrets(database, keyring, clock);
        endpoints = new Endpoints(database, secrets, resources.guard(), clock);
        deliveries = new Deliveries(database, secrets);
        var vault = new Vault(keyring);
        tokens = new CardTokens(database, keyring, vault, merchants);
        customers = new Customers(database, clock);
        cards = new SavedCards(database);
        vendors = new Vendors(database, clock);
        riskPolicies = new RiskPolicies(database, clock);

        webhookSender = resources.webhookSender();
        expiringSecrets = new ExpiringSecrets(database, keyring, merchants);
        accounts = new MerchantAccounts(database);

        identityAudit = new IdentityAudit(database, clock);
        participants = new Participants(database, keyring, identityAudit, clock);
        identities = new IdentityStore(database, keyring, identityAudit, clock);
        aliases = new AliasResolver(identities, participants);
        accountLinking = new AccountLinking(identities, keyring, clock);
        coreBanking = new CoreBankingClient(participants);
        selfService = new HandleSelfService(database, keyring, identities, participants, coreBanking, clock);

        var transfers = new TransferStore(database, keyring);
        var transferClient = new BankTransferClient(coreBanking, participants, links);
        var bankRail = new OpenWaveRail(transfers, transferClient, participants, accounts, clock);
        bankCallbacks = new BankCallbacks(transfers, transferClient);
        sandboxBank = new SandboxBank(database, links);
        railSetups = new RailSetupStore(database, keyring, clock);
        var notes = new RailNotes(database);
        rails = new RailRegistry(
                Stream.concat(
                                moreRails.stream(),
                                Stream.of(
                                        bankRail.account(Mode.LIVE),
                                        bankRail.account(Mode.TEST),
                                        SandboxRail.account(sandboxBank)))
                        .toList(),
                List.of(
                        new Iso8583Type(database, notes, expiringSecrets, clock),
                        new StripeType(notes),
                        new OnePayType(notes, expiringSecrets)),
                railSetups);

        payerLinks = new PayerLinks(links);
        store = new PaymentStore(
                database,
                ledger,
                events,
                resources.notifications(),
                payerLinks,
                List.of(
                        CommitParticipant.savingCards(vault),
                        CommitParticipant.countingDeclines(),
                        MandateStore.markingMandatesDue(),
                        PaymentSearch.indexingRailReferences(),
                        Disputes.indexingDisputes(),
                        new OverdraftLimit(new BalanceLocks(database), holdings, merchants)));
        var loop = new PaymentLoop(new NodePaymentIo(
                store,
                new RailCaller(new RailCallExecutor(rails, metrics), vault, merchants, payerLinks),
                merchants,
                clock));
        attemptPreparer = new AttemptPreparer(
                new Routing(rails), vault, new RiskAssessor(database, keyring, riskPolicies), merchants, aliases);
        var uniqueReferences = new UniqueReferenceRule(database, merchants);
        paymentCreator =
                new PaymentCreator(loop, attemptPreparer, tokens, merchants, resources.guard(), uniqueReferences);
        payments = new Payments(loop, store, attemptPreparer, merchants, uniqueReferences);
        Gauge.builder("sarraf.payments.needing.operator", store::countNeedingOperator)
                .register(metrics);

        paymentLinks = new PaymentLinks(database, paymentCreator, merchants, links);
        var mandateStore = new MandateStore(database, events);
        mandates = new Mandates(mandateStore, paymentCreator, store, cards, merchants, links, aliases);
        onboarding = new Onboarding(database, merchants, keys, secrets, clock);

        backOffice = new BackOfficeServices(this, keyring);
        workersWhilePaused = List.of(new Worker<>("totals", totals, 1), new Worker<>("keys", rotation, 1));
        workers = Stream.concat(
                        workersWhilePaused.stream(),
                        Stream.<Worker<?>>of(
                                timers("payments", "payments", due -> payments.runDueWork(due.tenant(), due.id())),
                                timers("mandates", "mandates", due -> mandates.runDueWork(due.tenant(), due.id())),
                                timers("tokens", "card_tokens", tokens::expire),
                                timers("stash", "stash", expiringSecrets::expire),
                                new Worker<>(
                                        "sweeper",
                                        new RetentionJob(database, RETENTION_RULES, merchants::ids, clock),
                                        1),
                                new Worker<>(
                                        "webhooks",
                                        new WebhookDispatcher(
                                                database,
                                                deliveries,
                                                webhookSender,
                                                formats,
                                                merchants,
                                                clock,
                                                metrics),
                                        DELIVERIES_PER_RECEIVER)))
                .toList();
    }

    private Worker<?> timers(String name, String table, Consumer<DueRows.Due> action) {
        return new Worker<>(name, new DueRows(database, clock, merchants::now, table, action), TIMERS_PER_MERCHANT);
    }

    /** Creates Sandbox Shop if it is missing, with its bank account and the sandbox data of the identity registry. */
    Merchant ensureSandbox(Supplier<Onboarding.Sandbox> source) {
        return onboarding.ensureSandbox(source, sandbox -> {
            SandboxRegistry.seed(participants, accountLinking, sandbox.bankKey());
            accounts.replace(
                    new Tenant(sandbox.merchantId(), Mode.TEST),
                    List.of(new MerchantAccounts.BankAccount(
                            SandboxRegistry.SHOP_BANK, SandboxRegistry.SHOP_IBAN, Currency.getInstance("LYD"))));
        });
    }

    public Payments payments() {
        return payments;
    }
}

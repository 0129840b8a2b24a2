package io.sarraf.app;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.sarraf.backoffice.MerchantUpdates;
import io.sarraf.backoffice.PaymentExport;
import io.sarraf.identity.HandleAdministration;
import io.sarraf.payment.OrderPayments;
import io.sarraf.payment.RelayedPayments;
import io.sarraf.payment.store.PaymentStatistics;
import io.sarraf.web.admin.AccountRoutes;
import io.sarraf.web.admin.KeyRoutes;
import io.sarraf.web.admin.MerchantRoutes;
import io.sarraf.web.admin.QueueRoutes;
import io.sarraf.web.admin.RailRoutes;
import io.sarraf.web.admin.StatusRoutes;
import io.sarraf.web.admin.TeamRoutes;
import io.sarraf.web.admin.VaultRoutes;
import io.sarraf.web.api.DocsRoutes;
import io.sarraf.web.api.billing.MandateRoutes;
import io.sarraf.web.api.billing.PaymentLinkRoutes;
import io.sarraf.web.api.customer.CustomerRoutes;
import io.sarraf.web.api.customer.SavedCardRoutes;
import io.sarraf.web.api.finance.DisputeRoutes;
import io.sarraf.web.api.finance.FundsRoutes;
import io.sarraf.web.api.finance.LedgerRoutes;
import io.sarraf.web.api.finance.PayoutRoutes;
import io.sarraf.web.api.finance.ReconciliationRoutes;
import io.sarraf.web.api.finance.VendorRoutes;
import io.sarraf.web.api.payment.PaymentFields;
import io.sarraf.web.api.payment.PaymentRoutes;
import io.sarraf.web.api.payment.ReportRoutes;
import io.sarraf.web.api.payment.TokenRoutes;
import io.sarraf.web.api.settings.RequestKeyRoutes;
import io.sarraf.web.api.settings.RiskRoutes;
import io.sarraf.web.api.settings.TerminalRoutes;
import io.sarraf.web.api.webhook.EndpointRoutes;
import io.sarraf.web.api.webhook.EventRoutes;
import io.sarraf.web.checkout.AssetRoutes;
import io.sarraf.web.checkout.CheckoutRoutes;
import io.sarraf.web.checkout.CheckoutScreens;
import io.sarraf.web.checkout.LinkPages;
import io.sarraf.web.checkout.MandatePages;
import io.sarraf.web.checkout.ReturnUrls;
import io.sarraf.web.checkout.StatusStream;
import io.sarraf.web.compat.CompatServicesBuilder;
import io.sarraf.web.compat.accelebit.Accelebit;
import io.sarraf.web.compat.evonet.Evonet;
import io.sarraf.web.compat.finrelay.Finrelay;
import io.sarraf.web.compat.openwave.OpenWave;
import io.sarraf.web.compat.paymentapi.PaymentApi;
import io.sarraf.web.compat.paynow.PayNow;
import io.sarraf.web.compat.wavy.Wavy;
import io.sarraf.web.dashboard.Dashboard;
import io.sarraf.web.dashboard.TeamServices;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ClientAddress;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.IdempotentRequests;
import io.sarraf.web.http.InProcessApi;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.identity.BankAdminRoutes;
import io.sarraf.web.identity.HandleAdminRoutes;
import io.sarraf.web.identity.OwnerPages;
import io.sarraf.web.identity.RegistryAdminRoute;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.rails.RailWebhookRoutes;
import io.sarraf.web.sandbox.BankPages;
import io.sarraf.web.sandbox.CompleteRoutes;
import io.sarraf.web.sandbox.DemoShop;
import io.sarraf.web.sandbox.PayerSimulator;
import io.sarraf.web.sandbox.TestClockRoutes;
import java.util.ArrayList;
import java.util.List;

/** Every route of a node. Each compatible API is one entry in it, and nothing else depends on one. */
final class RouteTable {
    private final Services core;
    private final BackOfficeServices backOffice;
    private final RateLimiter limiter;
    private final IdempotentRequests idempotentRequests;
    private final ApiPipeline pipeline;
    private final PagePipeline pagePipeline;
    private final ReturnUrls returnUrls = new ReturnUrls();
    private final List<RegistryAdminRoute> registryAdminRoutes;

    private RouteTable(Services core, RateLimiter limiter) {
        this.core = core;
        this.limiter = limiter;
        backOffice = core.backOffice;
        idempotentRequests = new IdempotentRequests(core.idempotency);
        pipeline = new ApiPipeline(core.keys, core.merchants, idempotentRequests, limiter, backOffice.activity);
        pagePipeline = new PagePipeline(limiter);
        registryAdminRoutes = join(
                new BankAdminRoutes(core.participants).routes(),
                new HandleAdminRoutes(
                                core.participants,
                                core.identityAudit,
                                new HandleAdministration(core.identities, core.clock))
                        .routes());
    }

    static List<HttpRoute> routes(
            Services core,
            RateLimiter limiter,
            ClientAddress addresses,
            PrometheusMeterRegistry metrics,
            boolean demo) {
        var table = new RouteTable(core, limiter);
        List<HttpRoute> api = table.nativeApi(metrics);
        return join(api, table.payerPages(addresses, demo), table.compatibleApis(), table.dashboard(api));
    }

    private List<HttpRoute> nativeApi(PrometheusMeterRegistry metrics) {
        var fields = new PaymentFields(core.customers, core.cards, core.vendors, core.clock);
        var payerSimulator =
                new PayerSimulator(core.sandboxBank, core.payments, core.attemptPreparer, core.cards, core.merchants);
        var railWebhooks = new RailWebhookRoutes(core.rails, core.payments, core.links, backOffice.disputes);
        return join(
                new PaymentRoutes(
                                core.paymentCreator,
                                core.payments,
                                core.store,
                                core.events,
                                core.payerLinks,
                                fields,
                                core.search)
                        .routes(pipeline),
                new TokenRoutes(core.tokens, core.merchants, core.clock).routes(pipeline),
                new PaymentLinkRoutes(core.paymentLinks, fields).routes(pipeline),
                new CustomerRoutes(core.customers, core.mandates).routes(pipeline),
                new SavedCardRoutes(core.cards, core.customers, core.paymentCreator, core.payments, core.mandates)
                        .routes(pipeline),
                new MandateRoutes(core.mandates, core.payments, core.search, fields, core.payerLinks, core.merchants)
                        .routes(pipeline),
                new VendorRoutes(core.vendors, backOffice.payoutPlanner).routes(pipeline),
                new TerminalRoutes(core.terminals).routes(pipeline),
                new RequestKeyRoutes(core.encryptionKeys, core.secrets).routes(pipeline),
                new RiskRoutes(core.riskPolicies).routes(pipeline),
                new LedgerRoutes(core.ledger, backOffice.payoutPlanner).routes(pipeline),
                new FundsRoutes(backOffice.funds, backOffice.adjustments, core.merchants, core.vendors)
                        .routes(pipeline),
                new EndpointRoutes(core.endpoints, core.secrets, core.formats).routes(pipeline),
                new EventRoutes(core.events, core.deliveries, core.merchants).routes(pipeline),
                new TestClockRoutes(core.merchants).routes(pipeline),
                new CompleteRoutes(payerSimulator, core.store, core.mandates, core.payerLinks).routes(pipeline),
                new ReportRoutes(new PaymentStatistics(core.totals), new PaymentExport(core.search), core.merchants)
                        .routes(pipeline),
                new DisputeRoutes(backOffice.disputes, core.payments, core.store).routes(pipeline),
                new ReconciliationRoutes(backOffice.reconciler, backOffice.reconciliations).routes(pipeline),
                new PayoutRoutes(backOffice.payouts, backOffice.batches, backOffice.payoutAccounts, core.merchants)
                        .routes(pipeline),
                new QueueRoutes(core.search, core.store, core.payments).routes(pipeline),
                new TeamRoutes(backOffice.teams, backOffice.invitations, backOffice.activity, core.merchants)
                        .routes(pipeline),
                DocsRoutes.routes(),
                new MerchantRoutes(
                                core.merchants,
                                core.onboarding,
                                new MerchantUpdates(core.merchants, core.mandates::resumeCharges),
                                core.clock)
                        .routes(pipeline),
                new KeyRoutes(core.keys, core.merchants).routes(pipeline),
                new AccountRoutes(core.accounts, core.merchants, core.participants).routes(pipeline),
                new RailRoutes(core.railSetups, core.rails, core.merchants, railWebhooks).routes(pipeline),
                railWebhooks.routes(pipeline),
                new VaultRoutes(core.rotation).routes(pipeline),
                new StatusRoutes(core.database, core.workers, backOffice.audit, metrics, core.merchants)
                        .routes(pipeline));
    }

    private List<HttpRoute> payerPages(ClientAddress addresses, boolean demo) {
        var mandatePages = new MandatePages(core.mandates, core.cards, core.merchants, core.payerLinks);
        var screens = new CheckoutScreens(
                core.attemptPreparer,
                core.payments,
                core.merchants,
                core.payerLinks,
                mandatePages,
                returnUrls,
                core.sandboxBank::pageOf);
        return join(
                new CheckoutRoutes(
                                core.payments,
                                core.store,
                                core.attemptPreparer,
                                core.payerLinks,
                                screens,
                                addresses,
                                core.clock)
                        .routes(pagePipeline),
                new StatusStream(core.store, core.payerLinks).routes(pagePipeline),
                new LinkPages(core.paymentLinks, core.merchants, core.payerLinks).routes(pagePipeline),
                mandatePages.routes(pagePipeline),
                new AssetRoutes(core.merchants, core.keys).routes(pagePipeline),
                new BankPages(core.sandboxBank, core.payments, core.store, core.merchants, core.links, core.payerLinks)
                        .routes(pagePipeline),
                new OwnerPages(core.selfService, core.participants).routes(pagePipeline),
                demo
                        ? new DemoShop(core.merchants, core.paymentCreator, core.store, core.links, core.payerLinks)
                                .routes(pagePipeline)
                        : List.of());
    }

    private List<HttpRoute> compatibleApis() {
        var services = CompatServicesBuilder.builder()
                .pipeline(pipeline)
                .limiter(limiter)
                .returnUrls(returnUrls)
                .formats(core.formats)
                .paymentCreator(core.paymentCreator)
                .payments(core.payments)
                .store(core.store)
                .search(core.search)
                .attemptPreparer(core.attemptPreparer)
                .references(core.references)
                .orderPayments(new OrderPayments(core.paymentCreator, core.references, core.store))
                .relayedPayments(new RelayedPayments(core.payments, core.attemptPreparer, core.merchants))
                .payerLinks(core.payerLinks)
                .mandates(core.mandates)
                .merchants(core.merchants)
                .keys(core.keys)
                .accounts(core.accounts)
                .terminals(core.terminals)
                .vendors(core.vendors)
                .customers(core.customers)
                .cards(core.cards)
                .secrets(core.secrets)
                .encryptionKeys(core.encryptionKeys)
                .expiringSecrets(core.expiringSecrets)
                .links(core.links)
                .jwts(core.jwts)
                .clock(core.clock)
                .build();
        return join(
                PaymentApi.install(services),
                Wavy.install(services),
                Accelebit.install(services),
                Finrelay.install(services),
                Evonet.install(services),
                PayNow.install(services),
                OpenWave.install(
                        services,
                        new OpenWave.Registry(
                                core.participants,
                                core.identities,
                                core.aliases,
                                core.accountLinking,
                                registryAdminRoutes,
                                core.bankCallbacks),
                        new OpenWave.Webhooks(
                                core.events, core.deliveries, core.endpoints, core.secrets, core.webhookSender),
                        pagePipeline));
    }

    private List<HttpRoute> dashboard(List<HttpRoute> nativeApi) {
        List<HttpRoute> registry = registryAdminRoutes.stream()
                .map(route ->
                        pipeline.admin(route.method(), RegistryAdminRoute.IN_PROCESS + route.path(), route.handler()))
                .toList();
        var teamServices = new TeamServices(
                backOffice.users, backOffice.signIns, backOffice.teams, backOffice.invitations, backOffice.activity);
        return new Dashboard(
                        new InProcessApi(idempotentRequests, join(nativeApi, registry)),
                        limiter,
                        core.merchants,
                        core.links,
                        teamServices)
                .routes();
    }

    @SafeVarargs
    private static <T> List<T> join(List<T>... lists) {
        List<T> all = new ArrayList<>();
        for (List<T> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }
}

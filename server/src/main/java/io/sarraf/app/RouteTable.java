package io.sarraf.app;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.sarraf.backoffice.PaymentExport;
import io.sarraf.identity.HandleAdministration;
import io.sarraf.payment.LedgerAudit;
import io.sarraf.payment.PayOnce;
import io.sarraf.payment.PaymentStatistics;
import io.sarraf.web.admin.AccountRoutes;
import io.sarraf.web.admin.KeyRoutes;
import io.sarraf.web.admin.MerchantRoutes;
import io.sarraf.web.admin.QueueRoutes;
import io.sarraf.web.admin.RailRoutes;
import io.sarraf.web.admin.StatusRoutes;
import io.sarraf.web.admin.TeamRoutes;
import io.sarraf.web.admin.VaultRoutes;
import io.sarraf.web.api.CustomerRoutes;
import io.sarraf.web.api.DisputeRoutes;
import io.sarraf.web.api.DocsRoutes;
import io.sarraf.web.api.EndpointRoutes;
import io.sarraf.web.api.EventRoutes;
import io.sarraf.web.api.LedgerRoutes;
import io.sarraf.web.api.MandateRoutes;
import io.sarraf.web.api.PaymentFields;
import io.sarraf.web.api.PaymentLinkRoutes;
import io.sarraf.web.api.PaymentRoutes;
import io.sarraf.web.api.PayoutRoutes;
import io.sarraf.web.api.ReconciliationRoutes;
import io.sarraf.web.api.ReportRoutes;
import io.sarraf.web.api.RequestKeyRoutes;
import io.sarraf.web.api.RiskRoutes;
import io.sarraf.web.api.SavedCardRoutes;
import io.sarraf.web.api.TerminalRoutes;
import io.sarraf.web.api.TestClockRoutes;
import io.sarraf.web.api.TokenRoutes;
import io.sarraf.web.api.VendorRoutes;
import io.sarraf.web.checkout.AssetRoutes;
import io.sarraf.web.checkout.CheckoutRoutes;
import io.sarraf.web.checkout.Exits;
import io.sarraf.web.checkout.LinkPages;
import io.sarraf.web.checkout.MandatePages;
import io.sarraf.web.checkout.Screens;
import io.sarraf.web.checkout.StatusStream;
import io.sarraf.web.compat.Kit;
import io.sarraf.web.compat.accelebit.Accelebit;
import io.sarraf.web.compat.evonet.Evonet;
import io.sarraf.web.compat.finrelay.Finrelay;
import io.sarraf.web.compat.openwave.OpenWave;
import io.sarraf.web.compat.paymentapi.PaymentApi;
import io.sarraf.web.compat.paynow.PayNow;
import io.sarraf.web.compat.wavy.Wavy;
import io.sarraf.web.dashboard.Dashboard;
import io.sarraf.web.dashboard.People;
import io.sarraf.web.http.ClientAddress;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.LocalApi;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.http.Repeats;
import io.sarraf.web.identity.OwnerPages;
import io.sarraf.web.page.PageGate;
import io.sarraf.web.rails.NoticeRoutes;
import io.sarraf.web.sandbox.BankPages;
import io.sarraf.web.sandbox.CompleteRoutes;
import io.sarraf.web.sandbox.DemoShop;
import io.sarraf.web.sandbox.SandboxPlayer;
import java.util.List;
import java.util.stream.Stream;

/** The route table. Each compatible API is one entry in it. */
final class RouteTable {
    private RouteTable() {}

    static List<HttpRoute> routes(
            Services core,
            RateLimiter limiter,
            ClientAddress addresses,
            PrometheusMeterRegistry metrics,
            boolean demo) {
        var repeats = new Repeats(core.idempotency);
        var gate = new Gate(core.keys, core.merchants, repeats, limiter, core.backOffice.activity);
        BackOfficeServices backOffice = core.backOffice;
        var pages = new PageGate(limiter);
        var fields = new PaymentFields(core.customers, core.cards, core.vendors, core.clock);
        var mandatePages = new MandatePages(core.mandates, core.cards, core.merchants, core.payerLinks);
        var exits = new Exits();
        var screens = new Screens(
                core.attemptPreparer, core.merchants, core.payerLinks, mandatePages, exits, core.sandboxBank::pageOf);
        var player =
                new SandboxPlayer(core.sandboxBank, core.payments, core.attemptPreparer, core.cards, core.merchants);
        var notices = new NoticeRoutes(core.rails, core.payments, core.links, backOffice.disputes);
        var kit = new Kit(
                gate,
                limiter,
                exits,
                core.formats,
                core.paymentCreator,
                core.payments,
                core.store,
                core.search,
                core.attemptPreparer,
                core.references,
                new PayOnce(core.references, core.store),
                core.payerLinks,
                core.mandates,
                core.merchants,
                core.keys,
                core.accounts,
                core.terminals,
                core.vendors,
                core.customers,
                core.cards,
                core.secrets,
                core.encryptionKeys,
                core.expiringSecrets,
                core.links,
                core.jwts,
                core.clock);
        List<HttpRoute> routes = Stream.of(
                        new PaymentRoutes(
                                        core.paymentCreator,
                                        core.payments,
                                        core.store,
                                        core.events,
                                        core.payerLinks,
                                        fields,
                                        core.search)
                                .routes(gate),
                        new TokenRoutes(core.tokens, core.merchants, core.clock).routes(gate),
                        new PaymentLinkRoutes(core.paymentLinks, fields).routes(gate),
                        new CustomerRoutes(core.customers, core.mandates).routes(gate),
                        new SavedCardRoutes(
                                        core.cards, core.customers, core.paymentCreator, core.payments, core.mandates)
                                .routes(gate),
                        new MandateRoutes(
                                        core.mandates,
                                        core.payments,
                                        core.search,
                                        fields,
                                        core.payerLinks,
                                        core.merchants)
                                .routes(gate),
                        new VendorRoutes(core.vendors, core.ledger).routes(gate),
                        new TerminalRoutes(core.terminals).routes(gate),
                        new RequestKeyRoutes(core.encryptionKeys, core.secrets).routes(gate),
                        new RiskRoutes(core.riskPolicies).routes(gate),
                        new LedgerRoutes(core.ledger).routes(gate),
                        new EndpointRoutes(core.endpoints, core.secrets, core.formats).routes(gate),
                        new EventRoutes(core.events, core.deliveries, core.merchants).routes(gate),
                        new TestClockRoutes(core.merchants).routes(gate),
                        new ReportRoutes(
                                        new PaymentStatistics(core.totals),
                                        new PaymentExport(core.search),
                                        core.merchants)
                                .routes(gate),
                        new DisputeRoutes(backOffice.disputes, core.payments, core.store).routes(gate),
                        new ReconciliationRoutes(backOffice.reconciler, backOffice.reconciliations).routes(gate),
                        new PayoutRoutes(
                                        backOffice.payouts,
                                        backOffice.batches,
                                        backOffice.payoutAccounts,
                                        core.merchants)
                                .routes(gate),
                        new QueueRoutes(core.search, core.store, core.payments).routes(gate),
                        new TeamRoutes(backOffice.teams, backOffice.invitations, backOffice.activity, core.merchants)
                                .routes(gate),
                        DocsRoutes.routes(),
                        new MerchantRoutes(core.merchants, core.onboarding).routes(gate),
                        new KeyRoutes(core.keys, core.merchants).routes(gate),
                        new AccountRoutes(core.accounts, core.merchants, core.participants).routes(gate),
                        new RailRoutes(core.railSetups, core.rails, core.merchants, notices).routes(gate),
                        notices.routes(gate),
                        new VaultRoutes(core.rotation).routes(gate),
                        new StatusRoutes(
                                        core.database,
                                        core.workers,
                                        new LedgerAudit(core.database, core.ledger, backOffice.payouts::audit),
                                        metrics,
                                        core.merchants)
                                .routes(gate),
                        new CheckoutRoutes(
                                        core.payments,
                                        core.store,
                                        core.attemptPreparer,
                                        core.payerLinks,
                                        screens,
                                        addresses,
                                        core.clock)
                                .routes(pages),
                        new StatusStream(core.store, core.payerLinks).routes(pages),
                        new LinkPages(core.paymentLinks, core.merchants, core.payerLinks).routes(pages),
                        mandatePages.routes(pages),
                        new AssetRoutes(core.merchants, core.keys).routes(pages),
                        new BankPages(
                                        core.sandboxBank,
                                        core.payments,
                                        core.store,
                                        core.merchants,
                                        core.links,
                                        core.payerLinks)
                                .routes(pages),
                        new CompleteRoutes(player, core.store, core.mandates, core.payerLinks).routes(gate),
                        new OwnerPages(core.selfService, core.participants).routes(pages),
                        PaymentApi.install(kit),
                        Wavy.install(kit),
                        Accelebit.install(kit),
                        Finrelay.install(kit),
                        Evonet.install(kit),
                        PayNow.install(kit),
                        OpenWave.install(
                                kit,
                                new OpenWave.Registry(
                                        core.participants,
                                        core.identities,
                                        core.aliases,
                                        core.accountLinking,
                                        new HandleAdministration(core.identities, core.clock),
                                        core.identityAudit,
                                        core.bankCallbacks),
                                new OpenWave.Webhooks(
                                        core.events, core.deliveries, core.endpoints, core.secrets, core.webhookSender),
                                pages),
                        demo
                                ? new DemoShop(
                                                core.merchants,
                                                core.paymentCreator,
                                                core.store,
                                                core.links,
                                                core.payerLinks)
                                        .routes(pages)
                                : List.<HttpRoute>of())
                .flatMap(List::stream)
                .toList();
        var dashboard = new Dashboard(
                new LocalApi(repeats, routes),
                limiter,
                core.merchants,
                core.links,
                new People(
                        backOffice.users,
                        backOffice.signIns,
                        backOffice.teams,
                        backOffice.invitations,
                        backOffice.activity));
        return Stream.concat(routes.stream(), dashboard.routes().stream()).toList();
    }
}

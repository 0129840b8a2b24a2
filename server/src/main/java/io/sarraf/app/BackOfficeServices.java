package io.sarraf.app;

import io.sarraf.backoffice.Disputes;
import io.sarraf.backoffice.funds.Adjustments;
import io.sarraf.backoffice.funds.FundsReport;
import io.sarraf.backoffice.payout.PayoutAccounts;
import io.sarraf.backoffice.payout.PayoutAudit;
import io.sarraf.backoffice.payout.PayoutBatches;
import io.sarraf.backoffice.payout.PayoutPlanner;
import io.sarraf.backoffice.payout.Payouts;
import io.sarraf.backoffice.reconciliation.Reconciler;
import io.sarraf.backoffice.reconciliation.ReconciliationStore;
import io.sarraf.backoffice.team.ActivityLog;
import io.sarraf.backoffice.team.Invitations;
import io.sarraf.backoffice.team.SignIns;
import io.sarraf.backoffice.team.Teams;
import io.sarraf.backoffice.team.Users;
import io.sarraf.payment.audit.LedgerAudit;
import io.sarraf.payment.audit.MerchantSettingsAudit;
import io.sarraf.payment.audit.SuspenseAudit;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import java.util.List;

/** The services for the people who run a shop or the gateway. No payment passes through them. */
final class BackOfficeServices {
    final Users users;
    final SignIns signIns;
    final Teams teams;
    final Invitations invitations;
    final ActivityLog activity;
    final Disputes disputes;
    final Payouts payouts;
    final PayoutAccounts payoutAccounts;
    final PayoutPlanner payoutPlanner;
    final PayoutBatches batches;
    final Adjustments adjustments;
    final FundsReport funds;
    final LedgerAudit audit;
    final ReconciliationStore reconciliations;
    final Reconciler reconciler;

    BackOfficeServices(Services core, Keyring keyring) {
        Database database = core.database;
        users = new Users(database, keyring, core.clock);
        signIns = new SignIns(database, keyring, users, core.clock);
        teams = new Teams(database);
        invitations = new Invitations(database, keyring, users, signIns, teams, core.links, core.clock);
        activity = new ActivityLog(database, core.clock);
        disputes = new Disputes(database, core.payments, core.store, core.search);
        payouts = new Payouts(database, core.ledger, core.events, core.merchants);
        payoutAccounts = new PayoutAccounts(database, core.accounts);
        payoutPlanner = new PayoutPlanner(core.holdings, core.merchants, core.vendors, payoutAccounts);
        batches = new PayoutBatches(database, payouts, payoutPlanner, core.merchants, core.clock);
        adjustments = new Adjustments(database, core.ledger, core.merchants);
        funds = new FundsReport(core.holdings, core.merchants, core.vendors);
        audit = new LedgerAudit(
                database,
                core.ledger,
                List.of(
                        new PayoutAudit(database, core.ledger, core.holdings, payouts, core.merchants),
                        adjustments::audit,
                        new SuspenseAudit(database, core.holdings),
                        new MerchantSettingsAudit(database, core.merchants)));
        reconciliations = new ReconciliationStore(database, core.clock);
        reconciler = new Reconciler(reconciliations, core.search, core.ledger, core.merchants);
    }
}

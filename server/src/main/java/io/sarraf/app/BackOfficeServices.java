package io.sarraf.app;

import io.sarraf.backoffice.Disputes;
import io.sarraf.backoffice.payout.PayoutAccounts;
import io.sarraf.backoffice.payout.PayoutBatches;
import io.sarraf.backoffice.payout.Payouts;
import io.sarraf.backoffice.reconciliation.Reconciler;
import io.sarraf.backoffice.reconciliation.ReconciliationStore;
import io.sarraf.backoffice.team.ActivityLog;
import io.sarraf.backoffice.team.Invitations;
import io.sarraf.backoffice.team.SignIns;
import io.sarraf.backoffice.team.Teams;
import io.sarraf.backoffice.team.Users;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;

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
    final PayoutBatches batches;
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
        batches = new PayoutBatches(
                database, payouts, payoutAccounts, core.ledger, core.merchants, core.vendors, core.clock);
        reconciliations = new ReconciliationStore(database, core.clock);
        reconciler = new Reconciler(reconciliations, core.search, core.ledger, core.merchants);
    }
}

package io.sarraf.identity;

import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import java.time.InstantSource;

/** What the registry's administrator may do to a handle. Each act needs a reason, which goes into the audit trail. */
public final class HandleAdministration {
    private final IdentityStore store;
    private final InstantSource clock;

    public HandleAdministration(IdentityStore store, InstantSource clock) {
        this.store = store;
        this.clock = clock;
    }

    public Identity get(Mode mode, String handle) {
        return store.find(mode, handle).orElseThrow(IdentityStore::notFound);
    }

    /**
     * Puts a handle on hold, or releases it. A held handle does not resolve, and neither banks nor the customer can
     * change its accounts.
     */
    public Identity hold(Mode mode, String handle, boolean held, String reason) {
        return store.change(mode, handle, IdentityAudit.ADMIN, held ? "held" : "released", reason, edit -> {
            edit.set("held = ?", held);
            edit.endSessions();
        });
    }

    /** For a customer who has lost the use of their accounts: links a new one as the default, and keeps the others. */
    public Identity recover(String handle, Participant bank, AccountLinking.VerifiedAccount account, String reason) {
        return store.change(bank.mode(), handle, IdentityAudit.ADMIN, "recovered", reason, edit -> {
            edit.endSessions();
            linkAsDefault(edit, bank, account);
        });
    }

    /** Gives a disputed handle to another customer, and removes everything of the previous holder. */
    public Identity reassign(
            String handle,
            String displayName,
            Participant bank,
            AccountLinking.VerifiedAccount account,
            String reason) {
        return store.change(bank.mode(), handle, IdentityAudit.ADMIN, "reassigned", reason, edit -> {
            edit.forgetHolder();
            edit.set("display_name = ?", displayName);
            linkAsDefault(edit, bank, account);
        });
    }

    private void linkAsDefault(IdentityStore.Edit edit, Participant bank, AccountLinking.VerifiedAccount account) {
        if (!bank.mayHold(account.iban().reveal())) {
            throw Rejection.invalid("iban", "is not an account at that bank");
        }
        edit.put(account.at(bank.handle(), clock.instant()));
        edit.set("default_bank = ?, customer_chose = false", bank.handle());
    }
}

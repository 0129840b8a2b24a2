package io.sarraf.payment.store;

import static java.util.Objects.requireNonNull;

import io.sarraf.customer.SavedCard;
import io.sarraf.customer.SavedCards;
import io.sarraf.payment.core.CredentialOnFile;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.risk.RiskAssessor;
import io.sarraf.vault.Card;
import io.sarraf.vault.Vault;
import java.time.Instant;

/** Adds writes for something outside a payment that must change in the same commit as the payment. */
@FunctionalInterface
public interface CommitParticipant {
    void addWrites(Commit commit, Payment before, Payment after, Instant now);

    /** Saves the card of a payment that asked for it, when and only when a rail approves it. */
    static CommitParticipant savingCards(Vault vault) {
        return (commit, before, after, now) -> {
            Ciphertext stored = before.card();
            CredentialOnFile onFile = after.terms().onFile();
            // The payment drops its copy of the card in this same change, so the card is saved only once.
            if (stored != null && onFile.save() && after.savedCardId().isPresent()) {
                String id = after.savedCardId().orElseThrow();
                Card card = vault.decrypt(stored, after.tenant(), after.id());
                SavedCards.add(
                        commit,
                        new SavedCard(
                                after.tenant(),
                                id,
                                onFile.mandateId() == null ? onFile.customerId() : null,
                                onFile.mandateId(),
                                card.summary(),
                                vault.encrypt(card, after.tenant(), id),
                                after.seriesReference().orElse(null),
                                now));
            }
        };
    }

    /**
     * Counts a bank's decline for the fraud rules on bursts of declines. Our own refusals and timeouts do not count,
     * because they say nothing new about the payer.
     */
    static CommitParticipant countingDeclines() {
        return (commit, before, after, now) -> before.attempt()
                .filter(Operation::isOpen)
                .map(open -> after.operation(open.id()))
                .ifPresent(attempt -> attempt.failure()
                        .filter(failure -> failure.code().isDecline())
                        .ifPresent(failure -> RiskAssessor.countDecline(
                                commit,
                                after.tenant(),
                                attempt.id(),
                                requireNonNull(attempt.attempt()).risk(),
                                now)));
    }
}

package io.sarraf.identity;

import static java.util.Objects.requireNonNull;

import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import java.util.Locale;
import java.util.Optional;

/**
 * Turns {@code name} or {@code name@bank} into an account. Nothing is cached, so this fails when the registry cannot be
 * read.
 */
public final class AliasResolver {
    private final IdentityStore store;
    private final Participants participants;

    public record Resolved(
            String handle,
            String displayName,
            Participant bank,
            Secret iban,
            Identity.AccountType type,
            boolean isDefault) {}

    public AliasResolver(IdentityStore store, Participants participants) {
        this.store = store;
        this.participants = participants;
    }

    public Resolved resolve(Mode mode, String alias) {
        try {
            return lookUp(mode, alias.strip().toLowerCase(Locale.ROOT).split("@", 2));
        } catch (DatabaseFailure e) {
            throw new Rejection(
                    Rejection.Kind.UNAVAILABLE, "identity_unavailable", "The identity registry cannot answer.");
        }
    }

    private Resolved lookUp(Mode mode, String[] parts) {
        Identity identity = Identity.parseHandle(parts[0])
                .flatMap(handle -> store.find(mode, handle))
                .filter(found -> !found.hidden())
                .orElseThrow(IdentityStore::notFound);
        if (identity.retired()) {
            throw IdentityStore.retired();
        }
        String wanted = parts.length > 1 ? parts[1] : identity.defaultBank();
        Identity.Link link = Optional.ofNullable(wanted)
                .flatMap(identity::link)
                .orElseThrow(() -> parts.length > 1 ? IdentityStore.notFound() : inactive());
        Participant bank = participants.bank(mode, link.bank());
        // A suspended default does not fall back to another account: the customer did not choose to be paid there.
        if (identity.held() || link.state() != Identity.Link.State.ACTIVE || !bank.isActiveBank()) {
            throw inactive();
        }
        return new Resolved(
                identity.handle(),
                identity.displayName(),
                bank,
                requireNonNull(link.iban()),
                link.type(),
                link.bank().equals(identity.defaultBank()));
    }

    private static Rejection inactive() {
        return Rejection.conflict("alias_inactive", "This alias cannot be used at the moment.");
    }
}

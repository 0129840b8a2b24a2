package io.sarraf.identity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.identity.Identity.Link;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Text;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a bank may do in the registry. It can link the accounts that it holds, and cannot change another bank's links.
 */
public final class AccountLinking {
    private final IdentityStore store;
    private final Keyring keyring;
    private final InstantSource clock;

    /** An account, and the bank's own id for the customer who holds it. */
    public record VerifiedAccount(Secret iban, Identity.AccountType type, String customerRef) {
        Link at(String bank, Instant now) {
            return new Link(bank, Link.State.ACTIVE, iban, type, customerRef, now);
        }
    }

    public record Claimed(Identity identity, boolean isNew) {}

    public AccountLinking(IdentityStore store, Keyring keyring, InstantSource clock) {
        this.store = store;
        this.keyring = keyring;
        this.clock = clock;
    }

    static String digestOf(String linkCode, Keyring keyring) {
        return keyring.fingerprint("link code", Text.compact(linkCode).toLowerCase(Locale.ROOT));
    }

    /**
     * Claims a handle for a customer. A repeated claim for the same customer changes nothing, except that it restores a
     * link that the bank had removed.
     */
    public Claimed claim(Participant bank, String handle, String displayName, VerifiedAccount account) {
        return store.claiming(
                bank.mode(),
                handle,
                displayName,
                isNew -> new Claimed(
                        change(bank, handle, isNew ? "claimed" : "claimed_again", edit -> {
                            if (!isNew && !hasVerified(edit.identity(), bank, account)) {
                                throw Rejection.conflict("handle_taken", "This handle belongs to someone else.");
                            }
                            Link link = edit.identity().link(bank.handle()).orElse(null);
                            if (link == null) {
                                add(edit, bank, account, false);
                            } else if (!requireNonNull(link.iban())
                                    .reveal()
                                    .equals(account.iban().reveal())) {
                                throw alreadyLinked();
                            }
                        }),
                        isNew));
    }

    /**
     * @param linkCode the customer's proof, which is required unless this bank has linked them to this handle before
     */
    public Identity link(
            Participant bank, String handle, VerifiedAccount account, @Nullable String linkCode, boolean asDefault) {
        return change(bank, handle, "linked", edit -> {
            Identity identity = edit.identity();
            if (identity.link(bank.handle()).isPresent()) {
                throw alreadyLinked();
            }
            if (!hasVerified(identity, bank, account)) {
                Identity.LinkCode code = identity.linkCode();
                if (linkCode == null
                        || code == null
                        || !clock.instant().isBefore(code.until())
                        || !code.digest().equals(digestOf(linkCode, keyring))) {
                    throw new Rejection(
                            Rejection.Kind.FORBIDDEN,
                            "customer_proof_required",
                            "Linking needs a current link_code, which the customer gets from their handle's page.",
                            "link_code");
                }
                edit.set("link_code_digest = null, link_code_until = null");
            }
            add(edit, bank, account, asDefault);
        });
    }

    /** Changes what is given. A bank may suspend its link even during a fraud hold. */
    public Identity update(
            Participant bank, String handle, String linkBank, @Nullable Secret iban, Link.@Nullable State state) {
        return change(
                bank,
                handle,
                iban != null || state == null
                        ? "link_updated"
                        : state == Link.State.ACTIVE ? "link_resumed" : "link_suspended",
                edit -> {
                    Link link = requireOwnLink(edit.identity(), bank, linkBank);
                    if (iban != null || state != Link.State.SUSPENDED) {
                        requireNotHeld(edit.identity());
                    }
                    edit.put(new Link(
                            link.bank(),
                            requireNonNullElse(state, link.state()),
                            iban == null ? link.iban() : requireAccountAt(bank, iban),
                            link.type(),
                            link.customerRef(),
                            link.linkedAt()));
                });
    }

    /** If it was the default, the oldest link that is left takes over. */
    public Identity unlink(Participant bank, String handle, String linkBank) {
        return change(bank, handle, "unlinked", edit -> {
            Identity identity = edit.identity();
            Link link = requireOwnLink(identity, bank, linkBank);
            requireNotHeld(identity);
            edit.put(
                    new Link(link.bank(), Link.State.UNLINKED, null, link.type(), link.customerRef(), link.linkedAt()));
            if (link.bank().equals(identity.defaultBank())) {
                edit.set(
                        "default_bank = ?, customer_chose = false",
                        Stream.concat(identity.usableLinks().stream(), identity.currentLinks().stream())
                                .map(Link::bank)
                                .filter(other -> !other.equals(link.bank()))
                                .findFirst()
                                .orElse(null));
            }
        });
    }

    public Identity makeDefault(Participant bank, String handle, String linkBank) {
        return change(bank, handle, "default_set", edit -> {
            requireOwnLink(edit.identity(), bank, linkBank);
            takeDefault(edit, bank);
        });
    }

    /** Retires a handle. Only the customer's sole linked bank may do this, because it removes all links. */
    public void retire(Participant bank, String handle) {
        change(bank, handle, "retired", edit -> {
            Identity identity = edit.identity();
            if (identity.link(bank.handle()).isEmpty()
                    || identity.currentLinks().size() > 1) {
                throw outOfScope();
            }
            requireNotHeld(identity);
            edit.forgetHolder();
            edit.set("retired = true, display_name = ''");
        });
    }

    /** Returns the identity, only if this bank is linked to it. */
    public Identity linkedTo(Participant bank, String handle) {
        return Optional.of(get(bank, handle))
                .filter(identity -> identity.link(bank.handle()).isPresent())
                .orElseThrow(AccountLinking::outOfScope);
    }

    /** A hidden handle is seen only by its own banks. */
    public Identity get(Participant bank, String handle) {
        return store.find(bank.mode(), handle)
                .filter(identity ->
                        !identity.hidden() || identity.link(bank.handle()).isPresent())
                .orElseThrow(IdentityStore::notFound);
    }

    private void add(IdentityStore.Edit edit, Participant bank, VerifiedAccount account, boolean asDefault) {
        requireNotHeld(edit.identity());
        requireAccountAt(bank, account.iban());
        edit.put(account.at(bank.handle(), clock.instant()));
        if (asDefault || edit.identity().defaultBank() == null) {
            takeDefault(edit, bank);
        }
    }

    private static void takeDefault(IdentityStore.Edit edit, Participant bank) {
        Identity identity = edit.identity();
        requireNotHeld(identity);
        if (identity.customerChose() && !bank.handle().equals(identity.defaultBank())) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN,
                    "default_chosen_by_customer",
                    "The customer has chosen their default, and only they can change it.");
        }
        edit.set("default_bank = ?", bank.handle());
    }

    private static boolean hasVerified(Identity identity, Participant bank, VerifiedAccount account) {
        return identity.links().stream()
                .anyMatch(link ->
                        link.bank().equals(bank.handle()) && link.customerRef().equals(account.customerRef()));
    }

    private static Link requireOwnLink(Identity identity, Participant bank, String linkBank) {
        if (!linkBank.equals(bank.handle())) {
            throw outOfScope();
        }
        return identity.link(linkBank)
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.NOT_FOUND,
                        "account_not_found",
                        "This bank has no account linked to the handle."));
    }

    private static Secret requireAccountAt(Participant bank, Secret iban) {
        if (!bank.mayHold(iban.reveal())) {
            throw outOfScope();
        }
        return iban;
    }

    private static Rejection alreadyLinked() {
        return Rejection.conflict(
                "account_already_linked", "This bank already has an account linked to the handle. Update it instead.");
    }

    static void requireNotHeld(Identity identity) {
        if (identity.held()) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN, "identity_on_hold", "The registry has put this handle on hold.");
        }
    }

    public static Rejection outOfScope() {
        return new Rejection(
                Rejection.Kind.FORBIDDEN,
                "bank_account_scope_forbidden",
                "A bank can act only on accounts and links that are its own.");
    }

    private Identity change(Participant bank, String handle, String action, Consumer<IdentityStore.Edit> work) {
        return store.change(bank.mode(), handle, "bank:" + bank.handle(), action, null, work);
    }
}

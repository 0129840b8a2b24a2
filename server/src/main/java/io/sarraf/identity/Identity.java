package io.sarraf.identity;

import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A customer's handle, and the accounts that banks have linked to it.
 *
 * @param held by the administrator, on suspicion of fraud
 * @param hidden by the customer
 * @param customerChose whether the customer chose the default
 * @param links oldest first
 */
@WithBuilder
public record Identity(
        Mode mode,
        String handle,
        String displayName,
        boolean retired,
        boolean held,
        boolean hidden,
        @Nullable String defaultBank,
        boolean customerChose,
        @Nullable LinkCode linkCode,
        List<Link> links,
        Instant createdAt,
        Instant updatedAt) {
    /** These cannot be handles, because routes use them at the place in a path where a handle goes. */
    private static final Set<String> RESERVED_HANDLES = Set.of("resolve", "claim", "handles");

    private static final Pattern HANDLE = Pattern.compile("[a-z0-9_.-]{3,32}");

    public enum Status {
        ACTIVE,
        SUSPENDED,
        DELETED
    }

    public enum AccountType {
        CURRENT,
        SAVINGS
    }

    /** @param iban null once it is unlinked; the row stays, since it shows that the bank has verified this customer */
    public record Link(
            String bank, State state, @Nullable Secret iban, AccountType type, String customerRef, Instant linkedAt) {
        public enum State {
            ACTIVE,
            SUSPENDED,
            UNLINKED
        }
    }

    /** What the customer gives to another bank, as proof that they are this customer. */
    public record LinkCode(String digest, Instant until) {}

    public static Optional<String> parseHandle(String typed) {
        return Optional.of(typed.strip().toLowerCase(Locale.ROOT))
                .filter(HANDLE.asMatchPredicate())
                .filter(handle -> !RESERVED_HANDLES.contains(handle));
    }

    public Status status() {
        return retired ? Status.DELETED : held || usableLinks().isEmpty() ? Status.SUSPENDED : Status.ACTIVE;
    }

    public List<Link> currentLinks() {
        return links.stream()
                .filter(link -> link.state() != Link.State.UNLINKED)
                .toList();
    }

    public List<Link> usableLinks() {
        return links.stream().filter(link -> link.state() == Link.State.ACTIVE).toList();
    }

    public Optional<Link> link(String bank) {
        return currentLinks().stream().filter(link -> link.bank().equals(bank)).findFirst();
    }
}

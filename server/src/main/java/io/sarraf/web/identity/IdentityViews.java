package io.sarraf.web.identity;

import static java.util.Objects.requireNonNull;

import io.sarraf.identity.Identity;
import io.sarraf.platform.text.Ibans;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Identities as the registry shows them. Account numbers are always masked here. */
public final class IdentityViews {
    public record Profile(
            String nptHandle,
            String displayName,
            String status,
            @Nullable String defaultBankHandle,
            List<String> linkedBanks,
            Instant createdAt,
            Instant updatedAt) {}

    public record Link(String bankHandle, String ibanMasked, String status, boolean isDefault, Instant linkedAt) {}

    private IdentityViews() {}

    public static Profile profile(Identity identity) {
        return new Profile(
                identity.handle(),
                identity.displayName(),
                identity.status().name(),
                identity.defaultBank(),
                identity.currentLinks().stream().map(Identity.Link::bank).toList(),
                identity.createdAt(),
                identity.updatedAt());
    }

    public static List<Link> links(Identity identity) {
        return identity.currentLinks().stream()
                .map(link -> link(identity, link.bank()))
                .toList();
    }

    public static Link link(Identity identity, String bank) {
        Identity.Link link = identity.link(bank).orElseThrow();
        return new Link(
                bank,
                Ibans.mask(requireNonNull(link.iban()).reveal()),
                link.state().name(),
                bank.equals(identity.defaultBank()),
                link.linkedAt());
    }
}

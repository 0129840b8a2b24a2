package io.sarraf.web.compat.openwave;

import static java.util.Objects.requireNonNull;

import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.Identity;
import io.sarraf.identity.IdentityStore;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.Ibans;
import io.sarraf.web.http.ApiRequest;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Identities as the registry shows them. No account is ever whole here. */
final class IdentityViews {
    record Profile(
            String nptHandle,
            String displayName,
            String status,
            @Nullable String defaultBankHandle,
            List<String> linkedBanks,
            Instant createdAt,
            Instant updatedAt) {}

    record Link(String bankHandle, String ibanMasked, String status, boolean isDefault, Instant linkedAt) {}

    private IdentityViews() {}

    static Profile profile(Identity identity) {
        return new Profile(
                identity.handle(),
                identity.displayName(),
                identity.status().name(),
                identity.defaultBank(),
                identity.currentLinks().stream().map(Identity.Link::bank).toList(),
                identity.createdAt(),
                identity.updatedAt());
    }

    static List<Link> links(Identity identity) {
        return identity.currentLinks().stream()
                .map(link -> link(identity, link.bank()))
                .toList();
    }

    static Link link(Identity identity, String bank) {
        Identity.Link link = identity.link(bank).orElseThrow();
        return new Link(
                bank,
                Ibans.mask(requireNonNull(link.iban()).reveal()),
                link.state().name(),
                bank.equals(identity.defaultBank()),
                link.linkedAt());
    }

    static AccountLinking.VerifiedAccount account(Fields body, Mode mode) {
        return new AccountLinking.VerifiedAccount(
                FieldAliases.iban(body.text("iban", 100), mode).required(),
                FieldAliases.choice(body.text("account_type", 20), Identity.AccountType.class)
                        .or(Identity.AccountType.CURRENT),
                body.name("bank_customer_ref").required());
    }

    /** The {@code {handle}} in the path. */
    static String handle(ApiRequest request) {
        return Identity.parseHandle(request.path("handle")).orElseThrow(IdentityStore::notFound);
    }
}

package io.sarraf.web.identity;

import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.platform.tenant.Mode;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bank or a gateway, as the registry shows it. */
public record BankView(
        String bankHandle,
        String displayName,
        String country,
        @Nullable URI coreUrl,
        @Nullable String bankCode,
        List<String> authModes,
        Mode mode,
        boolean active,
        Instant registeredAt) {
    static BankView of(Participant bank) {
        return of(bank, true);
    }

    /** @param withCoreUrl false for the public, who do not need the URL of a bank's core system */
    public static BankView of(Participant bank, boolean withCoreUrl) {
        Participant.Profile profile = bank.profile();
        return new BankView(
                bank.handle(),
                profile.displayName(),
                profile.country(),
                withCoreUrl ? profile.coreUrl() : null,
                profile.bankCode(),
                profile.authModes().stream().map(Enum::name).toList(),
                bank.mode(),
                profile.active(),
                bank.registeredAt());
    }

    /** Every bank of a mode, without the gateways. */
    public static Stream<BankView> all(Participants participants, Mode mode, boolean withCoreUrl) {
        return participants.all(mode).stream()
                .filter(found -> found.role() == Participant.Role.BANK)
                .map(bank -> of(bank, withCoreUrl));
    }
}

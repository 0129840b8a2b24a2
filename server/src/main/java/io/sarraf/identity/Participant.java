package io.sarraf.identity;

import io.sarraf.platform.tenant.Mode;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A bank, or another gateway, that the registry knows. */
public record Participant(Mode mode, String handle, Role role, Profile profile, int keyVersion, Instant registeredAt) {
    public static final Pattern HANDLE = Pattern.compile("[a-z0-9-]{2,20}");

    public enum Role {
        BANK,
        GATEWAY
    }

    /** How a bank has its customer approve a payment. */
    public enum AuthMode {
        OTP,
        PUSH
    }

    /**
     * @param coreUrl null for a gateway, and for the sandbox's banks, which are simulated
     * @param bankCode the three digits that follow the check digits in its IBANs
     * @param timeoutMs for each call to its core
     */
    public record Profile(
            String displayName,
            String country,
            @Nullable URI coreUrl,
            @Nullable String contactEmail,
            @Nullable String bankCode,
            @Nullable String lypayCode,
            List<AuthMode> authModes,
            long timeoutMs,
            boolean active) {
        public static final long MAX_TIMEOUT_MS = 10_000;
    }

    public boolean isActiveBank() {
        return role == Role.BANK && profile.active();
    }

    public boolean isSimulated() {
        return role == Role.BANK && profile.coreUrl() == null;
    }

    /** False only if the bank code in the IBAN shows that the account is at another bank. */
    public boolean mayHold(String iban) {
        return profile.bankCode() == null || iban.startsWith(profile.bankCode(), 4);
    }
}

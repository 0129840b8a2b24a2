package io.sarraf.merchant;

import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.time.Instant;

/**
 * @param sandbox whether this is Sandbox Shop, which has no live mode and may send webhooks to loopback
 * @param relaysOtp whether the operator lets it handle its live payers' account numbers and codes
 * @param testClockSeconds how far its test mode runs ahead of real time
 */
public record Merchant(
        String id,
        String name,
        boolean sandbox,
        FeeSchedule fees,
        RateLimits rateLimits,
        Branding branding,
        boolean savesCards,
        boolean relaysOtp,
        long testClockSeconds,
        Instant createdAt) {
    public Tenant in(Mode mode) {
        return new Tenant(id, mode);
    }
}

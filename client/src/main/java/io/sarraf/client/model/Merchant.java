package io.sarraf.client.model;

import io.sarraf.client.http.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A business that takes payments. */
public final class Merchant extends MerchantTerms {
    public Merchant(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String name() {
        return json().text("name");
    }

    public boolean testOnly() {
        return json().flag("test_only");
    }

    public Fees fees() {
        return json().object("fees", Fees::new);
    }

    public RateLimits rateLimits() {
        return json().object("rate_limits", RateLimits::new);
    }

    public Branding branding() {
        return json().object("branding", Branding::new);
    }

    public boolean saveCards() {
        return json().flag("save_cards");
    }

    public boolean relayOtp() {
        return json().flag("relay_otp");
    }

    /** Null while the merchant is active. */
    public @Nullable Suspension suspension() {
        return json().objectOrNull("suspension", Suspension::new);
    }

    public Instant createdAt() {
        return json().time("created_at");
    }

    /** Only when it is created. */
    public @Nullable Credentials test() {
        return json().objectOrNull("test", Credentials::new);
    }

    /** Only when it is created. */
    public @Nullable Credentials live() {
        return json().objectOrNull("live", Credentials::new);
    }
}

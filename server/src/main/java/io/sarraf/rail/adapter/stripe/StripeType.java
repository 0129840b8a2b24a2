package io.sarraf.rail.adapter.stripe;

import com.stripe.StripeClient;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Rail;
import io.sarraf.rail.account.RailNotes;
import io.sarraf.rail.account.RailType;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.function.Function;

/** The rail type {@code stripe}. */
public record StripeType(RailNotes notes) implements RailType {
    @Override
    public String name() {
        return "stripe";
    }

    @Override
    public Set<String> secrets() {
        return Set.of("secret_key", "webhook_secret");
    }

    @Override
    public Function<String, Rail> read(Fields config, Mode mode) {
        URI base = RailType.endpoint(config, "api_base").or(URI.create(com.stripe.Stripe.LIVE_API_BASE));
        boolean real = base.getHost()
                .equalsIgnoreCase(URI.create(com.stripe.Stripe.LIVE_API_BASE).getHost());
        String key = config.text("secret_key", 255)
                .check(text -> text.matches("[!-~]+"), "must be a Stripe secret key")
                .check(
                        text -> !real || text.matches("[sr]k_" + EnumNames.of(mode) + "_.+"),
                        "must be one of Stripe's " + EnumNames.of(mode) + " keys, like the rail's mode")
                .required();
        Secret webhookSecret = config.text("webhook_secret", 255)
                .check(text -> !text.isBlank(), "must not be blank")
                .map(Secret::new)
                .orNull();
        Duration timeout = RailType.timeout(config);
        return id -> {
            // The library's only switch for it is global.
            com.stripe.Stripe.enableTelemetry = false;
            StripeClient client = StripeClient.builder()
                    .setApiKey(key)
                    .setApiBase(base.toString().replaceFirst("/+$", ""))
                    .setMaxNetworkRetries(0)
                    .setConnectTimeout((int) Math.min(5_000, timeout.toMillis() / 2))
                    .setReadTimeout((int) timeout.toMillis())
                    .build();
            return new StripeRail(
                    new StripeAttempts(id, client, notes),
                    new StripeFollowUps(client),
                    new StripeWebhooks(webhookSecret),
                    timeout);
        };
    }
}

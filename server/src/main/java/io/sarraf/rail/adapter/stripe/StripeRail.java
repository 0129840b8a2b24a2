package io.sarraf.rail.adapter.stripe;

import com.stripe.exception.StripeException;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailNotification;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.method.MethodType;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cards, through Stripe. */
record StripeRail(StripeAttempts attempts, StripeFollowUps followUps, StripeWebhooks webhooks, Duration timeout)
        implements Rail {
    @FunctionalInterface
    private interface Calls<T> {
        T make() throws StripeException;
    }

    @Override
    public Capabilities capabilities() {
        return new Capabilities(timeout.toMillis(), true, 0, false, true, true);
    }

    @Override
    public boolean supports(Tenant tenant, MethodType method, Currency currency) {
        return method == MethodType.CARD && StripeAmounts.knows(currency);
    }

    @Override
    public long amountStep(Currency currency) {
        return StripeAmounts.step(currency);
    }

    @Override
    public Call prepare(RailRequest request) {
        return () -> request.kind().isAttempt()
                ? attempts.start(request)
                : orElse(request, () -> followUps.send(request, true), new Outcome.Unknown());
    }

    @Override
    public Call prepare(RailRequest request, PayerStep step) {
        return () -> orElse(request, () -> attempts.resume(request), new Outcome.Unknown());
    }

    @Override
    public Optional<Outcome> inquire(RailRequest request) {
        return orElse(
                request,
                () -> request.kind().isAttempt() ? attempts.inquire(request) : Optional.of(followUps.inquire(request)),
                Optional.of(new Outcome.Unknown()));
    }

    @Override
    public List<RailNotification> parseNotification(String body, Function<String, @Nullable String> header) {
        return webhooks.read(body, header.apply("Stripe-Signature"));
    }

    private static <T> T orElse(RailRequest request, Calls<T> calls, T unknown) {
        try {
            return calls.make();
        } catch (StripeException e) {
            StripeErrors.log(request, e);
            return unknown;
        }
    }
}

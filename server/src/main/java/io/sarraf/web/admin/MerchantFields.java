package io.sarraf.web.admin;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.merchant.Fee;
import io.sarraf.merchant.FeeSchedule;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.MerchantBuilder;
import io.sarraf.merchant.PayoutPolicy;
import io.sarraf.merchant.RateLimits;
import io.sarraf.merchant.Suspension;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.web.http.ApiRequest;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Reads the settings that the operator gives a merchant. A setting that the request leaves out stays as it is. */
final class MerchantFields {
    private static final int MAX_PER_SECOND = 1_000_000;

    private MerchantFields() {}

    static UnaryOperator<Merchant> read(ApiRequest request, Instant now) {
        Fields body = request.body();
        Field<String> name = body.name("name");
        Field<FeeSchedule> fees = fees(body);
        Field<RateLimits> limits = limits(body);
        Field<Boolean> savesCards = body.flag("save_cards");
        Field<Boolean> relaysOtp = body.flag("relay_otp");
        UnaryOperator<PayoutPolicy> payoutPolicy = payoutPolicy(body);
        Field<ZoneId> timeZone = body.timeZone("time_zone");
        Field<Boolean> uniqueReferences = body.flag("unique_references");
        Function<Merchant, Optional<Suspension>> suspension = suspension(request, now);
        return before -> MerchantBuilder.builder(before)
                .name(name.or(before.name()))
                .fees(fees.or(before.fees()))
                .rateLimits(limits.or(before.rateLimits()))
                .savesCards(savesCards.or(before.savesCards()))
                .relaysOtp(relaysOtp.or(before.relaysOtp()))
                .payoutPolicy(payoutPolicy.apply(before.payoutPolicy()))
                .timeZone(timeZone.or(before.timeZone()))
                .uniqueReferencesSince(
                        uniqueReferences.or(before.uniqueReferencesSince() != null)
                                ? requireNonNullElse(before.uniqueReferencesSince(), now)
                                : null)
                .suspension(suspension.apply(before).orElse(null))
                .build();
    }

    /** Suspending a merchant again keeps the time of the first suspension, and may replace its reason. */
    private static Function<Merchant, Optional<Suspension>> suspension(ApiRequest request, Instant now) {
        Merchant.Status status =
                request.body().choice("status", Merchant.Status.class).orNull();
        String reason = request.body()
                .reason("reason")
                .check(given -> status == Merchant.Status.SUSPENDED, "can be given only with the status suspended")
                .orNull();
        return before -> {
            Suspension earlier = before.suspension();
            if (status == Merchant.Status.ACTIVE) {
                return Optional.empty();
            } else if (status == null || (earlier != null && reason == null)) {
                return Optional.ofNullable(earlier);
            }
            return Optional.of(new Suspension(
                    earlier == null ? now : earlier.at(),
                    reason,
                    request.actor().name()));
        };
    }

    private static UnaryOperator<PayoutPolicy> payoutPolicy(Fields body) {
        Field<Integer> delayDays =
                body.number("payout_delay_days", 0, PayoutPolicy.MAX_DAYS).map(Long::intValue);
        Field<PayoutPolicy.Reserve> reserve = body.object("reserve").map(MerchantFields::reserve);
        Field<Map<String, Long>> overdraftLimit = body.amountsByCurrency("overdraft_limit");
        return before -> new PayoutPolicy(
                delayDays.or(before.delayDays()),
                reserve.or(before.reserve()),
                overdraftLimit.or(before.overdraftLimit()));
    }

    /** A share with no days, or days with no share, would hold nothing. Only a share of zero says that on purpose. */
    private static PayoutPolicy.Reserve reserve(Fields reserve) {
        long share = reserve.number("percent_bps", 0, Fee.WHOLE_BPS).required();
        Field<Long> days = reserve.number("days", 0, PayoutPolicy.MAX_DAYS);
        if (share == 0) {
            return PayoutPolicy.Reserve.NONE;
        }
        return new PayoutPolicy.Reserve(
                (int) share,
                days.check(count -> count > 0, "must be at least 1").required().intValue());
    }

    private static Field<FeeSchedule> fees(Fields body) {
        return body.object("fees")
                .map(fees -> new FeeSchedule(
                        fees.number("percent_bps", 0, Fee.WHOLE_BPS)
                                .map(Long::intValue)
                                .or(0),
                        fees.amountsByCurrency("fixed").or(Map.of()),
                        fees.flag("returned_on_refund").or(false)));
    }

    private static Field<RateLimits> limits(Fields body) {
        return body.object("rate_limits")
                .map(limits -> new RateLimits(
                        limits.number("writes_per_second", 1, MAX_PER_SECOND)
                                .map(Long::intValue)
                                .or(RateLimits.DEFAULT.writesPerSecond()),
                        limits.number("reads_per_second", 1, MAX_PER_SECOND)
                                .map(Long::intValue)
                                .or(RateLimits.DEFAULT.readsPerSecond())));
    }
}

package io.sarraf.web.admin;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.Onboarding;
import io.sarraf.merchant.Fee;
import io.sarraf.merchant.FeeSchedule;
import io.sarraf.merchant.Logo;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.RateLimits;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code /admin/v1/merchants}. */
public final class MerchantRoutes {
    private static final String ALL = "/admin/v1/merchants";
    private static final int MAX_PER_SECOND = 1_000_000;

    private final Merchants merchants;
    private final Onboarding onboarding;

    private record MerchantView(
            String id,
            String name,
            boolean testOnly,
            FeeSchedule fees,
            RateLimits rateLimits,
            BrandingView branding,
            boolean saveCards,
            boolean relayOtp,
            Instant createdAt) {
        static MerchantView of(Merchant merchant) {
            return new MerchantView(
                    merchant.id(),
                    merchant.name(),
                    merchant.sandbox(),
                    merchant.fees(),
                    merchant.rateLimits(),
                    BrandingView.of(merchant),
                    merchant.savesCards(),
                    merchant.relaysOtp(),
                    merchant.createdAt());
        }
    }

    private record BrandingView(@Nullable String color, boolean hasLogo) {
        static BrandingView of(Merchant merchant) {
            return new BrandingView(
                    merchant.branding().color(), merchant.branding().logoId() != null);
        }
    }

    private record CredentialsView(String secretKey, String publishableKey, String webhookSecret) {
        static CredentialsView of(Onboarding.Credentials credentials) {
            return new CredentialsView(
                    credentials.secretKey().reveal(),
                    credentials.publishableKey().reveal(),
                    credentials.webhookSecret().reveal());
        }
    }

    private record NewMerchant(@JsonUnwrapped MerchantView merchant, CredentialsView test, CredentialsView live) {}

    public MerchantRoutes(Merchants merchants, Onboarding onboarding) {
        this.merchants = merchants;
        this.onboarding = onboarding;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(HandlerType.POST, ALL, this::create),
                pipeline.admin(HandlerType.GET, ALL, this::list),
                pipeline.admin(
                        HandlerType.GET,
                        ALL + "/{id}",
                        request -> () -> Answer.ok(MerchantView.of(merchants.get(request.id())))),
                pipeline.admin(HandlerType.PATCH, ALL + "/{id}", this::update),
                pipeline.admin(HandlerType.PUT, ALL + "/{id}/branding", this::setBranding));
    }

    private ApiAction create(ApiRequest request) {
        String name = name(request.body()).required();
        FeeSchedule fees = fees(request.body()).or(FeeSchedule.NONE);
        RateLimits limits = limits(request.body()).or(RateLimits.DEFAULT);
        boolean savesCards = request.body().flag("save_cards").or(true);
        return () -> {
            Onboarding.Onboarded made = onboarding.onboard(name, fees, limits, savesCards);
            return Answer.created(new NewMerchant(
                    MerchantView.of(made.merchant()),
                    CredentialsView.of(made.test()),
                    CredentialsView.of(made.live())));
        };
    }

    private ApiAction list(ApiRequest request) {
        return request.paged(page -> merchants.list(page).map(MerchantView::of));
    }

    private ApiAction update(ApiRequest request) {
        String name = name(request.body()).orNull();
        FeeSchedule fees = fees(request.body()).orNull();
        RateLimits limits = limits(request.body()).orNull();
        Boolean savesCards = request.body().flag("save_cards").orNull();
        Boolean relaysOtp = request.body().flag("relay_otp").orNull();
        return () ->
                Answer.ok(MerchantView.of(merchants.update(request.id(), name, fees, limits, savesCards, relaysOtp)));
    }

    private ApiAction setBranding(ApiRequest request) {
        String color = request.body()
                .text("color", 255)
                .check(text -> text.matches("#\\p{XDigit}{6}"), "must look like #0b5fff")
                .orNull();
        Logo logo = request.body()
                .text("logo", Integer.MAX_VALUE)
                .parse(
                        Logo::parse,
                        "must be a PNG, JPEG or WebP image of at most " + Logo.MAX_BYTES / 1024 + " KB, in base 64")
                .orNull();
        boolean keepsLogo = request.body().flag("keep_logo").or(false) && logo == null;
        return () -> Answer.ok(MerchantView.of(merchants.brand(
                request.id(),
                color,
                keepsLogo && merchants.get(request.id()).branding().logoId() != null
                        ? merchants.logo(request.id())
                        : logo)));
    }

    private static Field<String> name(Fields body) {
        return body.name("name");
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

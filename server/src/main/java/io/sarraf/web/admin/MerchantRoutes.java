package io.sarraf.web.admin;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.MerchantUpdates;
import io.sarraf.backoffice.Onboarding;
import io.sarraf.merchant.FeeSchedule;
import io.sarraf.merchant.Logo;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.PayoutPolicy;
import io.sarraf.merchant.RateLimits;
import io.sarraf.merchant.Suspension;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code /admin/v1/merchants}. */
public final class MerchantRoutes {
    private static final String ALL = "/admin/v1/merchants";

    private final Merchants merchants;
    private final Onboarding onboarding;
    private final MerchantUpdates updates;
    private final InstantSource clock;

    @WithBuilder
    record MerchantView(
            String id,
            String name,
            Merchant.Status status,
            @Nullable Suspension suspension,
            boolean testOnly,
            FeeSchedule fees,
            RateLimits rateLimits,
            BrandingView branding,
            boolean saveCards,
            boolean relayOtp,
            int payoutDelayDays,
            PayoutPolicy.Reserve reserve,
            Map<String, Long> overdraftLimit,
            String timeZone,
            boolean uniqueReferences,
            Instant createdAt) {
        static MerchantView of(Merchant merchant) {
            PayoutPolicy policy = merchant.payoutPolicy();
            return MerchantViewBuilder.builder()
                    .id(merchant.id())
                    .name(merchant.name())
                    .status(merchant.status())
                    .testOnly(merchant.sandbox())
                    .fees(merchant.fees())
                    .rateLimits(merchant.rateLimits())
                    .branding(BrandingView.of(merchant))
                    .saveCards(merchant.savesCards())
                    .relayOtp(merchant.relaysOtp())
                    .payoutDelayDays(policy.delayDays())
                    .reserve(policy.reserve())
                    .overdraftLimit(policy.overdraftLimit())
                    .timeZone(merchant.timeZone().getId())
                    .uniqueReferences(merchant.uniqueReferencesSince() != null)
                    .createdAt(merchant.createdAt())
                    .suspension(merchant.suspension())
                    .build();
        }
    }

    record BrandingView(@Nullable String color, boolean hasLogo) {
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

    public MerchantRoutes(Merchants merchants, Onboarding onboarding, MerchantUpdates updates, InstantSource clock) {
        this.merchants = merchants;
        this.onboarding = onboarding;
        this.updates = updates;
        this.clock = clock;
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
        String name = request.body().name("name").required();
        UnaryOperator<Merchant> settings = MerchantFields.read(request, clock.instant());
        return () -> {
            Onboarding.Onboarded made = onboarding.onboard(name, settings);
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
        UnaryOperator<Merchant> settings = MerchantFields.read(request, clock.instant());
        return () -> Answer.ok(MerchantView.of(updates.apply(request.id(), settings)));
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
}

package io.sarraf.web.admin;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merchants' API keys, and the operator's own. */
public final class KeyRoutes {
    private static final String MERCHANT_KEYS = "/admin/v1/merchants/{id}/keys";
    private static final String ADMIN_KEYS = "/admin/v1/keys";

    private final ApiKeys keys;
    private final Merchants merchants;

    private record KeyView(
            String id,
            ApiKey.Kind kind,
            @Nullable Mode mode,
            @Nullable String name,
            @Nullable Set<Permission> permissions,
            String last4,
            @Nullable Instant expiresAt,
            Instant createdAt) {
        static KeyView of(ApiKey key) {
            Mode mode = key.kind() == ApiKey.Kind.ADMIN ? null : key.tenant().mode();
            return new KeyView(
                    key.id(),
                    key.kind(),
                    mode,
                    key.name(),
                    key.permissions(),
                    key.last4(),
                    key.expiresAt(),
                    key.createdAt());
        }
    }

    private record NewKey(@JsonUnwrapped KeyView view, String key) {}

    public KeyRoutes(ApiKeys keys, Merchants merchants) {
        this.keys = keys;
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(HandlerType.POST, MERCHANT_KEYS, this::issue),
                pipeline.admin(HandlerType.GET, MERCHANT_KEYS, request -> list(request, merchantId(request))),
                pipeline.admin(
                        HandlerType.POST,
                        MERCHANT_KEYS + "/{key_id}/rotate",
                        request -> rotate(request, merchantId(request))),
                pipeline.admin(HandlerType.POST, MERCHANT_KEYS + "/{key_id}/revoke", this::revoke),
                pipeline.admin(HandlerType.GET, ADMIN_KEYS, request -> list(request, Tenant.OPERATOR.merchantId())),
                // An admin key can be rotated but not revoked, so that the operator always has one.
                pipeline.admin(
                        HandlerType.POST,
                        ADMIN_KEYS + "/{key_id}/rotate",
                        request -> rotate(request, Tenant.OPERATOR.merchantId())));
    }

    private ApiAction issue(ApiRequest request) {
        Fields body = request.body();
        Mode mode = body.choice("mode", Mode.class).required();
        ApiKey.Kind kind = body.text("kind", 255)
                .parse(
                        name -> EnumNames.find(ApiKey.Kind.class, name).filter(found -> found != ApiKey.Kind.ADMIN),
                        "must be secret or publishable")
                .or(ApiKey.Kind.SECRET);
        String name = body.text("name", 200).orNull();
        Set<Permission> permissions =
                body.choices("permissions", Permission.class).orNull();
        return () -> issued(keys.issue(merchants.get(request.id()), mode, kind, name, permissions));
    }

    private ApiAction list(ApiRequest request, String owner) {
        Mode mode = request.query().choice("mode", Mode.class).orNull();
        return request.paged(page -> keys.list(owner, mode, page).map(KeyView::of));
    }

    private ApiAction rotate(ApiRequest request, String owner) {
        Duration overlap = request.overlap();
        return () -> issued(keys.rotate(owner, request.path("key_id"), overlap));
    }

    private ApiAction revoke(ApiRequest request) {
        return () -> Answer.ok(KeyView.of(keys.revoke(merchantId(request), request.path("key_id"))));
    }

    private String merchantId(ApiRequest request) {
        return merchants.get(request.id()).id();
    }

    private static Answer issued(ApiKeys.Issued issued) {
        return Answer.created(
                new NewKey(KeyView.of(issued.key()), issued.secret().reveal()));
    }
}

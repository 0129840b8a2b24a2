package io.sarraf.web.api.settings;

import io.javalin.http.HandlerType;
import io.sarraf.merchant.Permission;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.vault.EncryptionKeys;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.webhook.SigningSecrets;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys with which a merchant encrypts and signs its requests, in the compatible APIs that do so. */
public final class RequestKeyRoutes {
    private static final String ENCRYPTION = "/v1/encryption-key";
    private static final String SIGNING = "/v1/request-signing";

    private final EncryptionKeys keys;
    private final SigningSecrets secrets;

    private record KeyView(String publicKey, EncryptionKeys.Padding padding) {
        static Answer of(EncryptionKeys.Pair pair) {
            return Answer.ok(new KeyView(pair.publicPem(), pair.padding()));
        }
    }

    private record Signing(boolean required, @Nullable String secret) {}

    public RequestKeyRoutes(EncryptionKeys keys, SigningSecrets secrets) {
        this.keys = keys;
        this.secrets = secrets;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get(ENCRYPTION, request -> () -> KeyView.of(keys.of(request.tenant()))),
                pipeline.route(HandlerType.PATCH, ENCRYPTION, Permission.PAYMENTS, request -> {
                    EncryptionKeys.Padding padding = request.body()
                            .choice("padding", EncryptionKeys.Padding.class)
                            .required();
                    return () -> KeyView.of(keys.usePadding(request.tenant(), padding));
                }),
                pipeline.post(SIGNING, Permission.WEBHOOKS, request -> {
                    Duration overlap = request.overlap();
                    return () -> Answer.ok(new Signing(
                            true,
                            secrets.addOrRotate(request.tenant(), SigningSecrets.REQUESTS, overlap)
                                    .reveal()));
                }),
                pipeline.route(HandlerType.DELETE, SIGNING, Permission.WEBHOOKS, request -> () -> {
                    secrets.remove(request.tenant(), SigningSecrets.REQUESTS);
                    return Answer.ok(new Signing(false, null));
                }));
    }
}

package io.sarraf.web.admin;

import io.javalin.http.HandlerType;
import io.sarraf.platform.crypto.KeyRotation;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.HttpRoute;
import java.util.List;

/** {@code /admin/v1/vault}. */
public final class VaultRoutes {
    private final KeyRotation rotation;

    public VaultRoutes(KeyRotation rotation) {
        this.rotation = rotation;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(HandlerType.GET, "/admin/v1/vault", request -> () -> Answer.ok(rotation.status())),
                pipeline.admin(
                        HandlerType.POST,
                        "/admin/v1/vault/rotate",
                        request -> ApiAction.repeatable(() -> {
                            rotation.start();
                            return Answer.ok(rotation.status());
                        })));
    }
}

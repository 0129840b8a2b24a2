package io.sarraf.web.admin;

import io.javalin.http.HandlerType;
import io.sarraf.platform.crypto.KeyRotation;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.web.http.Gate;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Work;
import java.util.List;

/** {@code /admin/v1/vault}. */
public final class VaultRoutes {
    private final KeyRotation rotation;

    public VaultRoutes(KeyRotation rotation) {
        this.rotation = rotation;
    }

    public List<HttpRoute> routes(Gate gate) {
        return List.of(
                gate.admin(HandlerType.GET, "/admin/v1/vault", request -> () -> Answer.ok(rotation.status())),
                gate.admin(
                        HandlerType.POST,
                        "/admin/v1/vault/rotate",
                        request -> Work.repeatable(() -> {
                            rotation.start();
                            return Answer.ok(rotation.status());
                        })));
    }
}

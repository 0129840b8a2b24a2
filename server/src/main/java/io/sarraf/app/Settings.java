package io.sarraf.app;

import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.secret.Secret;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a node is to run.
 *
 * @param databaseUrl null for the embedded PostgreSQL
 * @param publicUrl where payers and merchants reach it, if not at the host and port
 * @param paused does nothing unasked: no timers, webhooks or sweeps
 * @param masterKey null to use the data folder's
 * @param adminKey registered beside those that exist
 */
@WithBuilder
public record Settings(
        String host,
        int port,
        Path dataDir,
        @Nullable Secret databaseUrl,
        int databaseConnections,
        @Nullable URI publicUrl,
        boolean rateLimits,
        List<String> webhookAllow,
        List<String> trustedProxies,
        boolean demo,
        boolean paused,
        @Nullable Secret masterKey,
        @Nullable Secret previousMasterKey,
        @Nullable Secret adminKey) {
    /** With no slash at the end. */
    String baseUrl(int boundPort) {
        return publicUrl == null ? localUrl(boundPort) : publicUrl.toString().replaceAll("/+$", "");
    }

    /** Where it is reached from its own machine. */
    String localUrl(int boundPort) {
        String name = host.equals("0.0.0.0") || host.equals("::")
                ? "localhost"
                : host.contains(":") ? "[" + host + "]" : host;
        return "http://" + name + ":" + boundPort;
    }
}

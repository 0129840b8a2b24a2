package io.sarraf.app;

import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.secret.Secret;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a node.
 *
 * @param databaseUrl null for the embedded PostgreSQL
 * @param publicUrl where payers and merchants reach the node, if not at the host and port
 * @param paused whether timers, webhooks and the retention job are switched off
 * @param masterKey null to use the key in the data folder
 * @param adminKey an admin key to add to the existing ones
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
    /** The public URL, with no slash at the end. */
    String baseUrl(int boundPort) {
        return publicUrl == null ? localUrl(boundPort) : publicUrl.toString().replaceAll("/+$", "");
    }

    /** The URL at which the node is reached from its own machine. */
    String localUrl(int boundPort) {
        String name = host.equals("0.0.0.0") || host.equals("::")
                ? "localhost"
                : host.contains(":") ? "[" + host + "]" : host;
        return "http://" + name + ":" + boundPort;
    }
}

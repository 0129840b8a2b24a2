package io.sarraf.app;

import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Urls;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sarraf serve}. */
@Command(name = "serve", description = "Run the gateway.")
final class ServeCommand implements Callable<Integer> {
    private static final int MIN_ADMIN_KEY_LENGTH = 32;

    @Option(names = "--host", description = "Address to listen on (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(names = "--port", description = "Port to listen on, or 0 for any free one (default: 8080).")
    private int port = 8080;

    @CommandLine.Mixin
    private StorageOptions storage = new StorageOptions();

    @Option(
            names = "--database-connections",
            paramLabel = "N",
            description = "Size of the connection pool (default: 16).")
    private int databaseConnections = 16;

    @Option(names = "--public-url", paramLabel = "URL", description = "Where merchants and payers reach this server.")
    private @Nullable String publicUrl;

    @Option(names = "--no-rate-limits", description = "Switch rate limits off.")
    private boolean noRateLimits;

    @Option(
            names = "--webhook-allow",
            paramLabel = "CIDR",
            split = ",",
            description = "Private addresses that webhooks may go to, over HTTP too.")
    private List<String> webhookAllow = new ArrayList<>();

    @Option(
            names = "--trusted-proxies",
            paramLabel = "CIDR",
            split = ",",
            description = "Proxies whose X-Forwarded-For names the payer's address.")
    private List<String> trustedProxies = new ArrayList<>();

    @Option(names = "--no-demo", description = "Do not serve the demo shop.")
    private boolean noDemo;

    @Option(
            names = "--paused",
            description = "Run no timers, webhooks or sweeps, as a restored database needs at first.")
    private boolean paused;

    @Override
    public Integer call() throws InterruptedException {
        Settings settings = settings();
        var node = new Node(settings, List.of());
        // Registered first, so that a signal during the start still stops the embedded database.
        Runtime.getRuntime().addShutdownHook(new Thread(node::close, "shutdown"));
        node.start();
        System.out.println(StartupMessage.text(
                node.baseUrl(), settings.demo(), node.sandboxFile().orElse(null)));
        new CountDownLatch(1).await();
        return 0;
    }

    private Settings settings() {
        if (databaseConnections < 2) {
            throw new StartupFailure("--database-connections must be at least 2.");
        }
        URI url = publicUrl == null
                ? null
                : Urls.parseWeb(publicUrl)
                        .filter(parsed -> parsed.getRawPath().length() <= 1
                                && parsed.getRawQuery() == null
                                && parsed.getRawFragment() == null)
                        .orElseThrow(() -> new StartupFailure(
                                "--public-url must look like https://pay.example.com, with no path."));
        Secret adminKey = secretVariable("SARRAF_ADMIN_KEY");
        if (adminKey != null && adminKey.reveal().length() < MIN_ADMIN_KEY_LENGTH) {
            throw new StartupFailure("SARRAF_ADMIN_KEY must have at least " + MIN_ADMIN_KEY_LENGTH + " characters.");
        }
        return SettingsBuilder.builder()
                .host(host)
                .port(port)
                .dataDir(storage.dataDir)
                .databaseConnections(databaseConnections)
                .rateLimits(!noRateLimits)
                .webhookAllow(webhookAllow)
                .trustedProxies(trustedProxies)
                .demo(!noDemo)
                .paused(paused)
                .databaseUrl(storage.databaseUrl())
                .publicUrl(url)
                .masterKey(secretVariable("SARRAF_MASTER_KEY"))
                .previousMasterKey(secretVariable("SARRAF_PREVIOUS_MASTER_KEY"))
                .adminKey(adminKey)
                .build();
    }

    /** Keys have no flag, because other users can read a process's arguments. */
    private static @Nullable Secret secretVariable(String name) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? null : new Secret(value.strip());
    }
}

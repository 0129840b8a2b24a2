package io.sarraf.app;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.sarraf.app.local.DataFolder;
import io.sarraf.app.local.EmbeddedPostgres;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.Merchant;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.crypto.MasterKey;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.db.ChangeNotifications;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.jobs.Worker;
import io.sarraf.platform.schema.Schema;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.account.RailAccount;
import io.sarraf.web.http.ClientAddress;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Ports;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.http.WebServer;
import io.sarraf.webhook.WebhookSender;
import io.sarraf.webhook.WebhookTargetGuard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One running Sarraf. It starts its parts in order and stops them in reverse, so the database stays open until the
 * running requests have finished.
 */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);
    private static final Duration DRAIN = Duration.ofSeconds(35);
    private static final Duration WORKER_DRAIN = Duration.ofSeconds(5);

    private final Settings settings;
    private final List<RailAccount> rails;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private @Nullable Services services;
    private List<HttpRoute> routes = List.of();
    private @Nullable Path sandboxFile;
    private String baseUrl = "";

    /** @param rails extra rail accounts, which routing prefers to the sandbox */
    public Node(Settings settings, List<RailAccount> rails) {
        this.settings = settings;
        this.rails = rails;
    }

    public synchronized void start() {
        var guard = new WebhookTargetGuard(settings.webhookAllow());
        var addresses = new ClientAddress(settings.trustedProxies());
        DataFolder folder = closeOnStop(DataFolder.lock(settings.dataDir()));
        int port = Ports.requireFree(settings.host(), settings.port());
        baseUrl = settings.baseUrl(port);
        folder.replace(DataFolder.ADDRESS, settings.localUrl(port));
        closeOnStop(() -> Files.deleteIfExists(folder.path(DataFolder.ADDRESS)));

        Secret url = settings.databaseUrl() != null
                ? settings.databaseUrl()
                : closeOnStop(EmbeddedPostgres.start(folder)).url();
        Schema.migrate(url);
        var metrics = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        List.of(new JvmMemoryMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(metrics));
        Database database = closeOnStop(new Database(url, settings.databaseConnections(), metrics));
        Keyring keyring = Keyring.open(
                database,
                masterKey(folder, database),
                settings.previousMasterKey() == null
                        ? null
                        : MasterKey.parse(settings.previousMasterKey(), "SARRAF_PREVIOUS_MASTER_KEY"));

        ChangeNotifications notifications = closeOnStop(new ChangeNotifications(database, url));
        notifications.start();
        var core = new Services(
                new Services.Resources(
                        database,
                        notifications,
                        keyring,
                        new SignedLinks(keyring, baseUrl),
                        guard,
                        closeOnStop(new WebhookSender(guard)),
                        metrics),
                rails);
        services = core;
        closeOnStop(core.coreBanking);
        closeOnStop(core.rails);
        var file = new SandboxFile(folder);
        Merchant sandbox = core.ensureSandbox(file::readOrCreate);
        sandboxFile = file.pathIfFor(sandbox).orElse(null);
        if (sandboxFile != null) {
            core.backOffice.invitations.ensureFirstUser(
                    sandbox.id(), file.signIn().getKey(), file.signIn().getValue());
        }
        if (settings.adminKey() != null) {
            core.keys.adopt(Tenant.OPERATOR, ApiKey.Kind.ADMIN, settings.adminKey());
        }

        // This must come before the workers start, because the compatible APIs add their webhook formats here.
        routes = RouteTable.routes(
                core, new RateLimiter(settings.rateLimits(), addresses), addresses, metrics, settings.demo());
        if (settings.paused()) {
            LOG.warn("Paused: no timer, webhook or sweep runs, and /health says so.");
        }
        for (Worker<?> worker : settings.paused() ? core.workersWhilePaused : core.workers) {
            worker.start();
            closeOnStop(() -> worker.stop(WORKER_DRAIN));
        }
        var server = new WebServer(settings.host(), port, routes, database::admit, metrics);
        server.start();
        closeOnStop(() -> server.drain(DRAIN));
    }

    public synchronized String baseUrl() {
        return baseUrl;
    }

    public synchronized Optional<Path> sandboxFile() {
        return Optional.ofNullable(sandboxFile);
    }

    public synchronized Services services() {
        return requireNonNull(services);
    }

    public synchronized List<HttpRoute> routes() {
        return routes;
    }

    @Override
    public synchronized void close() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                LOG.warn("A part did not stop cleanly", e);
            }
        }
    }

    private MasterKey masterKey(DataFolder folder, Database database) {
        if (settings.masterKey() != null) {
            return MasterKey.parse(settings.masterKey(), "SARRAF_MASTER_KEY");
        }
        String name = "master.key";
        if (folder.read(name).isEmpty() && Keyring.exists(database)) {
            throw new StartupFailure("This database was set up with a master key, but " + folder.path(name)
                    + " is missing. Restore that file, or set SARRAF_MASTER_KEY.");
        }
        return MasterKey.parse(
                new Secret(folder.readOrCreate(name, () -> MasterKey.generate().reveal())),
                folder.path(name).toString());
    }

    private <T extends AutoCloseable> T closeOnStop(T part) {
        started.push(part);
        return part;
    }
}

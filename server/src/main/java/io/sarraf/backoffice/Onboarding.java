package io.sarraf.backoffice;

import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Ids;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.webhook.SigningSecrets;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Sets up a merchant with everything that it needs to take its first payment. */
public final class Onboarding {
    private final Database database;
    private final Merchants merchants;
    private final ApiKeys keys;
    private final SigningSecrets secrets;
    private final InstantSource clock;

    /** The secrets of one mode. */
    public record Credentials(Secret secretKey, Secret publishableKey, Secret webhookSecret) {
        public static Credentials generate(Mode mode) {
            return new Credentials(
                    ApiKey.Kind.SECRET.generate(mode),
                    ApiKey.Kind.PUBLISHABLE.generate(mode),
                    SigningSecrets.generate());
        }
    }

    public record Onboarded(Merchant merchant, Credentials test, Credentials live) {}

    /** What the first start creates: Sandbox Shop, and the operator's first admin key. */
    public record Sandbox(String merchantId, Credentials test, Secret adminKey, Secret bankKey) {}

    public Onboarding(
            Database database, Merchants merchants, ApiKeys keys, SigningSecrets secrets, InstantSource clock) {
        this.database = database;
        this.merchants = merchants;
        this.keys = keys;
        this.secrets = secrets;
        this.clock = clock;
    }

    public static String newMerchantId(Instant now) {
        return Ids.next("mer", now);
    }

    /** @param settings changes the default settings */
    public Onboarded onboard(String name, UnaryOperator<Merchant> settings) {
        Instant now = clock.instant();
        Merchant merchant = settings.apply(
                Merchant.withDefaults(newMerchantId(now), name, now).build());
        return database.inTransaction(() -> {
            merchants.add(merchant);
            return new Onboarded(
                    merchant,
                    register(merchant.in(Mode.TEST), Credentials.generate(Mode.TEST)),
                    register(merchant.in(Mode.LIVE), Credentials.generate(Mode.LIVE)));
        });
    }

    /**
     * Creates Sandbox Shop unless some node already has.
     *
     * @param source called only if it is needed, and before the commit, so that it can first put the secrets on disk
     * @param seed adds whatever else the sandbox starts with, in the same commit
     */
    public Merchant ensureSandbox(Supplier<Sandbox> source, Consumer<Sandbox> seed) {
        return database.inTransaction(() -> {
            database.lock("sandbox");
            return merchants.sandbox().orElseGet(() -> {
                Sandbox sandbox = source.get();
                Merchant merchant = Merchant.withDefaults(sandbox.merchantId(), "Sandbox Shop", clock.instant())
                        .sandbox(true)
                        .build();
                merchants.add(merchant);
                register(merchant.in(Mode.TEST), sandbox.test());
                keys.adopt(Tenant.OPERATOR, ApiKey.Kind.ADMIN, sandbox.adminKey());
                seed.accept(sandbox);
                return merchant;
            });
        });
    }

    private Credentials register(Tenant tenant, Credentials credentials) {
        keys.adopt(tenant, ApiKey.Kind.SECRET, credentials.secretKey());
        keys.adopt(tenant, ApiKey.Kind.PUBLISHABLE, credentials.publishableKey());
        secrets.add(tenant, SigningSecrets.OWN_URL, credentials.webhookSecret());
        return credentials;
    }
}

package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.Audit;
import io.sarraf.client.model.Funds;
import io.sarraf.client.model.Health;
import io.sarraf.client.model.VaultStatus;
import io.sarraf.client.request.FundsFilter;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operator's client, for {@code /admin/v1}. */
public final class SarrafAdmin extends KeyedClient<SarrafAdmin> {
    private SarrafAdmin(ApiCaller caller) {
        super(caller);
    }

    /** @param baseUrl such as {@code https://pay.example.com} */
    public static SarrafAdmin of(URI baseUrl, @Nullable String adminKey) {
        return new SarrafAdmin(caller(baseUrl, adminKey, null));
    }

    /** @param http for a proxy, or TLS settings of your own */
    public static SarrafAdmin of(URI baseUrl, @Nullable String adminKey, HttpClient http) {
        return new SarrafAdmin(caller(baseUrl, adminKey, http));
    }

    public Merchants merchants() {
        return new Merchants(caller);
    }

    public Keys keys() {
        return new Keys(caller);
    }

    public Rails rails() {
        return new Rails(caller);
    }

    public Teams teams() {
        return new Teams(caller);
    }

    public Casework casework() {
        return new Casework(caller);
    }

    public PayoutBatches payoutBatches() {
        return new PayoutBatches(caller);
    }

    public Adjustments adjustments() {
        return new Adjustments(caller);
    }

    /** What the rails have collected, what is owed, and who is in debt. There is one item for each currency. */
    public List<Funds> funds(FundsFilter filter) {
        return caller.get("/admin/v1/funds", filter.json()).objects("data", Funds::new);
    }

    /** For files that span merchants. */
    public Reconciliations reconciliations(ApiKey.Mode mode) {
        return new Reconciliations(caller, "/admin/v1/reconciliations", JsonObject.EMPTY.with("mode", mode));
    }

    /** Checks the ledger against every payment, which takes a while if there are many. */
    public Audit audit() {
        return new Audit(caller.get("/admin/v1/audit"));
    }

    public VaultStatus vault() {
        return new VaultStatus(caller.get("/admin/v1/vault"));
    }

    /** Starts to replace the key that encrypts cards and secrets. */
    public VaultStatus rotateVault() {
        return new VaultStatus(caller.post("/admin/v1/vault/rotate", JsonObject.EMPTY));
    }

    /** Throws, with the status 503, if the node cannot take payments. */
    public Health health() {
        return new Health(caller.get("/health"));
    }

    /** Prometheus text. */
    public String metrics() {
        return caller.text("/metrics");
    }

    @Override
    SarrafAdmin using(ApiCaller other) {
        return new SarrafAdmin(other);
    }
}

package io.sarraf.web.compat.openwave;

import io.sarraf.identity.Participants;
import io.sarraf.platform.WithBuilder;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.identity.BankView;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registry's public list of banks, and the information about the registry itself. */
final class DirectoryRoutes {
    static final String SPEC_VERSION = "1.1.0";

    private static final String BANKS = OpenWave.REGISTRY + "/banks";

    private final OpenWave.Registry registry;
    private final Participants participants;
    private final CompatServices services;

    private record Directory(List<BankView> banks, int total, Instant generatedAt) {}

    /** Fields that only the operator knows, such as the charter and the service level, are null. */
    @WithBuilder
    record Info(
            String specVersion,
            String operator,
            URI operatorUrl,
            @Nullable URI governanceCharterUrl,
            @Nullable URI sourceCodeUrl,
            long registeredBanks,
            long activeIdentities,
            @Nullable String uptimeSla,
            List<String> countryScope,
            @Nullable String futureOperator,
            Mode mode) {}

    DirectoryRoutes(OpenWave.Registry registry, CompatServices services) {
        this.registry = registry;
        this.participants = registry.participants();
        this.services = services;
    }

    List<HttpRoute> routes(RegistryPipeline pipeline) {
        return List.of(
                pipeline.publicRoute(BANKS, this::list),
                pipeline.publicRoute(
                        BANKS + "/{bank}",
                        (request, participant) -> () -> Answer.ok(BankView.of(
                                participants.bank(request.tenant().mode(), request.path("bank")), participant))),
                pipeline.publicRoute(
                        OpenWave.REGISTRY + "/registry/info",
                        (request, participant) -> () -> info(request.tenant().mode())));
    }

    private ApiAction list(ApiRequest request, boolean participant) {
        String country = request.query().text("country").orNull();
        boolean activeOnly = !request.query().text("active_only").or("true").equalsIgnoreCase("false");
        return () -> {
            List<BankView> banks = BankView.all(participants, request.tenant().mode(), participant)
                    .filter(bank -> (country == null || bank.country().equalsIgnoreCase(country))
                            && (bank.active() || !activeOnly))
                    .toList();
            return Answer.ok(new Directory(banks, banks.size(), services.clock().instant()));
        };
    }

    private Answer info(Mode mode) {
        List<BankView> banks =
                BankView.all(participants, mode, false).filter(BankView::active).toList();
        URI url = services.links().url("");
        return Answer.ok(InfoBuilder.builder()
                .specVersion(SPEC_VERSION)
                .operator(url.getHost())
                .operatorUrl(url)
                .registeredBanks(banks.size())
                .activeIdentities(registry.identities().countActive(mode))
                .countryScope(banks.stream()
                        .map(BankView::country)
                        .distinct()
                        .sorted()
                        .toList())
                .mode(mode)
                .build());
    }
}

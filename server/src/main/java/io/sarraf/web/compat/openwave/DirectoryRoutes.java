package io.sarraf.web.compat.openwave;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The registry's banks and gateways, and what it says of itself. */
final class DirectoryRoutes {
    static final String SPEC_VERSION = "1.1.0";

    private static final String BANKS = OpenWave.REGISTRY + "/banks";

    private final OpenWave.Registry registry;
    private final Participants participants;
    private final CompatServices services;

    private record Bank(
            String bankHandle,
            String displayName,
            String country,
            @Nullable URI coreUrl,
            @Nullable String bankCode,
            List<String> authModes,
            Mode mode,
            boolean active,
            Instant registeredAt) {
        static Bank of(Participant bank) {
            return of(bank, true);
        }

        /** @param whole false for the public, who need not know where a bank's core is */
        static Bank of(Participant bank, boolean whole) {
            Participant.Profile profile = bank.profile();
            return new Bank(
                    bank.handle(),
                    profile.displayName(),
                    profile.country(),
                    whole ? profile.coreUrl() : null,
                    profile.bankCode(),
                    profile.authModes().stream().map(Enum::name).toList(),
                    bank.mode(),
                    profile.active(),
                    bank.registeredAt());
        }
    }

    private record Keys(
            @JsonUnwrapped Bank bank,
            String bankApiKey,
            @Nullable String internalKey) {
        static Answer of(Participants.Issued issued) {
            return Answer.created(new Keys(
                    Bank.of(issued.participant()),
                    issued.key().reveal(),
                    issued.participant().role() == Participant.Role.BANK
                            ? issued.coreKey().reveal()
                            : null));
        }
    }

    private record Directory(List<Bank> banks, int total, Instant generatedAt) {}

    /** What only the operator could say, such as a charter or a service level, is null. */
    private record Info(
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
                pipeline.anyone(BANKS, this::list),
                pipeline.anyone(
                        BANKS + "/{bank}",
                        (request, participant) -> () -> Answer.ok(Bank.of(
                                participants.bank(request.tenant().mode(), request.path("bank")), participant))),
                pipeline.anyone(
                        OpenWave.REGISTRY + "/registry/info",
                        (request, participant) -> () -> info(request.tenant().mode())),
                pipeline.admin(
                        HandlerType.POST,
                        BANKS,
                        (request, mode) -> register(request.body(), mode, Participant.Role.BANK)),
                pipeline.admin(
                        HandlerType.POST,
                        OpenWave.REGISTRY + "/gateways",
                        (request, mode) -> register(request.body(), mode, Participant.Role.GATEWAY)),
                pipeline.admin(
                        HandlerType.GET,
                        OpenWave.REGISTRY + "/admin/banks",
                        (request, mode) ->
                                () -> Answer.ok(Page.whole(banks(mode, true).toList()))),
                pipeline.admin(HandlerType.PATCH, BANKS + "/{bank}", this::update),
                pipeline.admin(
                        HandlerType.POST,
                        BANKS + "/{bank}/keys",
                        (request, mode) -> () -> Keys.of(participants.reissueKeys(mode, request.path("bank")))));
    }

    private ApiAction list(ApiRequest request, boolean participant) {
        String country = request.query().text("country").orNull();
        boolean activeOnly = !request.query().text("active_only").or("true").equalsIgnoreCase("false");
        return () -> {
            List<Bank> banks = banks(request.tenant().mode(), participant)
                    .filter(bank -> (country == null || bank.country().equalsIgnoreCase(country))
                            && (bank.active() || !activeOnly))
                    .toList();
            return Answer.ok(new Directory(banks, banks.size(), services.clock().instant()));
        };
    }

    private Answer info(Mode mode) {
        List<Bank> banks = banks(mode, false).filter(Bank::active).toList();
        URI url = services.links().url("");
        return Answer.ok(new Info(
                SPEC_VERSION,
                url.getHost(),
                url,
                null,
                null,
                banks.size(),
                registry.identities().countActive(mode),
                null,
                banks.stream().map(Bank::country).distinct().sorted().toList(),
                null,
                mode));
    }

    private ApiAction register(Fields body, Mode mode, Participant.Role role) {
        boolean bank = role == Participant.Role.BANK;
        String handle = FieldAliases.either(name -> body.text(name, 100), "bank_handle", "handle")
                .check(Participant.HANDLE.asMatchPredicate(), "must be 2 to 20 of a-z, 0-9 and dash")
                .required();
        String country = body.text("country", 2)
                .map(code -> code.toUpperCase(Locale.ROOT))
                .check(Set.of(Locale.getISOCountries())::contains, "must be an ISO 3166 code")
                .required();
        var given = new Participant.Profile(
                body.name("display_name").required(),
                country,
                bank ? body.url("core_url").required() : null,
                body.email("contact_email").required(),
                null,
                null,
                List.of(Participant.AuthMode.OTP),
                Participant.Profile.LONGEST_TIMEOUT_MS,
                true);
        Participant.Profile profile = edit(body, bank).apply(given);
        return () -> Keys.of(participants.register(mode, handle, role, profile, Participants.newKey(mode)));
    }

    private ApiAction update(ApiRequest request, Mode mode) {
        UnaryOperator<Participant.Profile> edit = edit(request.body(), true);
        return () -> Answer.ok(Bank.of(participants.update(mode, request.path("bank"), edit)));
    }

    /** Changes what is given. What has no core, being a gateway or simulated, does not gain one. */
    private static UnaryOperator<Participant.Profile> edit(Fields body, boolean bank) {
        Field<String> name = body.name("display_name");
        Field<URI> url = body.url("core_url")
                .check(
                        given -> bank && given.getRawQuery() == null && given.getRawFragment() == null,
                        "is for banks, and takes no query or fragment");
        Field<String> email = body.email("contact_email");
        Field<String> code =
                body.text("bank_code", 10).check(digits -> digits.matches("\\d{3}"), "must be three digits");
        Field<String> lypay = body.text("lypay_participant_code", 20);
        Field<List<Participant.AuthMode>> modes = body.texts("auth_modes", 2)
                .map(names -> names.stream()
                        .map(text -> FieldAliases.choice(
                                        new Field<>("auth_modes", Optional.of(text)), Participant.AuthMode.class)
                                .required())
                        .toList());
        Field<Long> timeout = body.number("timeout_ms", 100, Participant.Profile.LONGEST_TIMEOUT_MS);
        Field<Boolean> active = body.flag("active");
        return was -> new Participant.Profile(
                name.or(was.displayName()),
                was.country(),
                was.coreUrl() == null ? null : url.or(was.coreUrl()),
                email.value().orElse(was.contactEmail()),
                code.value().orElse(was.bankCode()),
                lypay.value().orElse(was.lypayCode()),
                modes.or(was.authModes()),
                timeout.or(was.timeoutMs()),
                active.or(was.active()));
    }

    private Stream<Bank> banks(Mode mode, boolean whole) {
        return participants.all(mode).stream()
                .filter(found -> found.role() == Participant.Role.BANK)
                .map(bank -> Bank.of(bank, whole));
    }
}

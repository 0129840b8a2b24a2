package io.sarraf.web.identity;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.HandlerType;
import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.platform.Page;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiRequest;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The routes with which the registry's administrator manages banks and gateways. */
public final class BankAdminRoutes {
    private final Participants participants;

    private record Keys(
            @JsonUnwrapped BankView bank,
            String bankApiKey,
            @Nullable String internalKey) {
        static Answer of(Participants.Issued issued) {
            return Answer.created(new Keys(
                    BankView.of(issued.participant()),
                    issued.key().reveal(),
                    issued.participant().role() == Participant.Role.BANK
                            ? issued.coreKey().reveal()
                            : null));
        }
    }

    public BankAdminRoutes(Participants participants) {
        this.participants = participants;
    }

    public List<RegistryAdminRoute> routes() {
        return List.of(
                RegistryAdminRoute.of(
                        HandlerType.POST,
                        "/banks",
                        (request, mode) -> register(request.body(), mode, Participant.Role.BANK)),
                RegistryAdminRoute.of(
                        HandlerType.POST,
                        "/gateways",
                        (request, mode) -> register(request.body(), mode, Participant.Role.GATEWAY)),
                RegistryAdminRoute.of(
                        HandlerType.GET,
                        "/admin/banks",
                        (request, mode) -> () -> Answer.ok(Page.whole(
                                BankView.all(participants, mode, true).toList()))),
                RegistryAdminRoute.of(HandlerType.PATCH, "/banks/{bank}", this::update),
                RegistryAdminRoute.of(
                        HandlerType.POST,
                        "/banks/{bank}/keys",
                        (request, mode) -> () -> Keys.of(participants.reissueKeys(mode, request.path("bank")))));
    }

    private ApiAction register(Fields body, Mode mode, Participant.Role role) {
        boolean bank = role == Participant.Role.BANK;
        String handle = body.text("bank_handle", 100)
                .orField(body.text("handle", 100))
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
                Participant.Profile.MAX_TIMEOUT_MS,
                true);
        Participant.Profile profile = edit(body, bank).apply(given);
        return () -> Keys.of(participants.register(mode, handle, role, profile, Participants.newKey(mode)));
    }

    private ApiAction update(ApiRequest request, Mode mode) {
        UnaryOperator<Participant.Profile> edit = edit(request.body(), true);
        return () -> Answer.ok(BankView.of(participants.update(mode, request.path("bank"), edit)));
    }

    /** Changes only the fields that are given. A gateway or a simulated bank has no core URL, and cannot get one. */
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
                        .map(text -> Input.choiceInAnyCase(
                                        new Field<>("auth_modes", Optional.of(text)), Participant.AuthMode.class)
                                .required())
                        .toList());
        Field<Long> timeout = body.number("timeout_ms", 100, Participant.Profile.MAX_TIMEOUT_MS);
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
}

package io.sarraf.web.compat.openwave;

import io.javalin.http.HandlerType;
import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.AliasResolver;
import io.sarraf.identity.Identity;
import io.sarraf.identity.Participant;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Ibans;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.identity.IdentityViews;
import io.sarraf.web.identity.RegistryFields;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code /v1/identity}: alias resolution, and the routes with which banks manage handles. */
final class IdentityRoutes {
    private static final String ALL = OpenWave.REGISTRY + "/identity";
    private static final String ONE = ALL + "/{handle}";
    private static final Answer NO_CONTENT = new Answer(204, "");

    private final OpenWave.Registry registry;
    private final AccountLinking accountLinking;
    private final InstantSource clock;

    private enum Purpose {
        PAYMENT,
        VERIFICATION,
        DISPLAY
    }

    private record Resolution(
            String nptHandle,
            String bankHandle,
            String iban,
            String ibanMasked,
            String displayName,
            String accountType,
            boolean isDefault,
            Instant resolvedAt) {}

    private record Availability(String handle, String status, boolean available) {}

    private record Overview(
            String nptHandle, String displayName, boolean hasDefault, int linkedBankCount, String status) {}

    private record Accounts(String nptHandle, List<IdentityViews.Link> accounts) {}

    private record Default(String nptHandle, @Nullable String defaultBankHandle, Instant updatedAt) {}

    IdentityRoutes(OpenWave.Registry registry, InstantSource clock) {
        this.registry = registry;
        this.accountLinking = registry.accountLinking();
        this.clock = clock;
    }

    List<HttpRoute> routes(RegistryPipeline pipeline) {
        return List.of(
                pipeline.publicRoute(ALL + "/resolve", this::resolve),
                pipeline.bank(HandlerType.GET, ALL + "/handles/{handle}/availability", this::availability),
                pipeline.bank(HandlerType.POST, ALL + "/claim", this::claim),
                pipeline.bank(HandlerType.GET, ONE, this::get),
                pipeline.bank(HandlerType.DELETE, ONE, this::retire),
                pipeline.bank(HandlerType.PATCH, ONE + "/handle", (request, bank) -> {
                    throw new Rejection(
                            Rejection.Kind.FORBIDDEN,
                            "handle_rename_not_permitted",
                            "A handle is the customer's, and a bank cannot rename it.");
                }),
                pipeline.bank(HandlerType.GET, ONE + "/accounts", this::accounts),
                pipeline.bank(HandlerType.POST, ONE + "/accounts", this::link),
                pipeline.bank(HandlerType.PATCH, ONE + "/accounts/{bank}", this::update),
                pipeline.bank(HandlerType.DELETE, ONE + "/accounts/{bank}", this::unlink),
                pipeline.bank(HandlerType.PATCH, ONE + "/default", this::makeDefault));
    }

    private ApiAction resolve(ApiRequest request, boolean participant) {
        String alias = request.query().text("alias").required();
        boolean showFullIban =
                participant && request.query().choice("purpose", Purpose.class).or(Purpose.PAYMENT) == Purpose.PAYMENT;
        return () -> {
            AliasResolver.Resolved found =
                    registry.aliases().resolve(request.tenant().mode(), alias);
            String masked = Ibans.mask(found.iban().reveal());
            // The answer is private, because a shared cache could otherwise give a bank's answer to the public.
            request.context()
                    .header("Cache-Control", "private, max-age=60")
                    .header("X-OpenWave-Registry-Version", DirectoryRoutes.SPEC_VERSION);
            return Answer.ok(new Resolution(
                    found.handle(),
                    found.bank().handle(),
                    showFullIban ? found.iban().reveal() : masked,
                    masked,
                    found.displayName(),
                    found.type().name(),
                    found.isDefault(),
                    clock.instant()));
        };
    }

    private ApiAction availability(ApiRequest request, Participant bank) {
        String typed = request.path("handle");
        return () -> {
            String status = Identity.parseHandle(typed)
                    .map(handle -> registry.identities()
                            .find(bank.mode(), handle)
                            .map(identity -> identity.retired() ? "RETIRED" : "TAKEN")
                            .orElse("AVAILABLE"))
                    .orElse("INVALID");
            return Answer.ok(
                    new Availability(typed.strip().toLowerCase(Locale.ROOT), status, status.equals("AVAILABLE")));
        };
    }

    private ApiAction claim(ApiRequest request, Participant bank) {
        Fields body = request.body();
        String handle = Identity.parseHandle(body.text("npt_handle", 255).required())
                .orElseThrow(() -> new Rejection(
                        Rejection.Kind.INVALID,
                        "handle_invalid_format",
                        "A handle is 3 to 32 of a-z, 0-9, dot, dash and underscore.",
                        "npt_handle"));
        requireOwn(body, bank);
        String name = body.name("customer_display_name").required();
        AccountLinking.VerifiedAccount account = RegistryFields.account(body, bank.mode());
        return () -> {
            AccountLinking.Claimed claimed = accountLinking.claim(bank, handle, name, account);
            return new Answer(claimed.isNew() ? 201 : 200, Json.publish(IdentityViews.profile(claimed.identity())));
        };
    }

    private ApiAction get(ApiRequest request, Participant bank) {
        Identity identity = accountLinking.get(bank, RegistryFields.handle(request));
        return () -> Answer.ok(new Overview(
                identity.handle(),
                identity.displayName(),
                identity.defaultBank() != null,
                identity.currentLinks().size(),
                identity.status().name()));
    }

    private ApiAction retire(ApiRequest request, Participant bank) {
        return () -> {
            accountLinking.retire(bank, RegistryFields.handle(request));
            return NO_CONTENT;
        };
    }

    private ApiAction accounts(ApiRequest request, Participant bank) {
        Identity identity = accountLinking.linkedTo(bank, RegistryFields.handle(request));
        return () -> Answer.ok(new Accounts(identity.handle(), IdentityViews.links(identity)));
    }

    private ApiAction link(ApiRequest request, Participant bank) {
        Fields body = request.body();
        requireOwn(body, bank);
        AccountLinking.VerifiedAccount account = RegistryFields.account(body, bank.mode());
        String code = body.text("link_code", 100).orNull();
        boolean asDefault = body.flag("set_as_default").or(false);
        return () -> Answer.created(IdentityViews.link(
                accountLinking.link(bank, RegistryFields.handle(request), account, code, asDefault), bank.handle()));
    }

    private ApiAction update(ApiRequest request, Participant bank) {
        Secret iban = RegistryFields.iban(request.body().text("iban", 100), bank.mode())
                .orNull();
        Identity.Link.State state = Input.choiceInAnyCase(request.body().text("status", 20), Identity.Link.State.class)
                .check(given -> given != Identity.Link.State.UNLINKED, "must be ACTIVE or SUSPENDED")
                .orNull();
        return () -> Answer.ok(IdentityViews.link(
                accountLinking.update(bank, RegistryFields.handle(request), request.path("bank"), iban, state),
                bank.handle()));
    }

    private ApiAction unlink(ApiRequest request, Participant bank) {
        return () -> {
            accountLinking.unlink(bank, RegistryFields.handle(request), request.path("bank"));
            return NO_CONTENT;
        };
    }

    private ApiAction makeDefault(ApiRequest request, Participant bank) {
        String wanted = request.body().text("bank_handle", 100).required();
        return () -> {
            Identity identity = accountLinking.makeDefault(bank, RegistryFields.handle(request), wanted);
            return Answer.ok(new Default(identity.handle(), identity.defaultBank(), identity.updatedAt()));
        };
    }

    private static void requireOwn(Fields body, Participant bank) {
        if (!body.text("bank_handle", 100).or(bank.handle()).equals(bank.handle())) {
            throw AccountLinking.outOfScope();
        }
    }
}

package io.sarraf.web.identity;

import static java.util.Objects.requireNonNull;

import io.sarraf.identity.HandleSelfService;
import io.sarraf.identity.Identity;
import io.sarraf.identity.Participants;
import io.sarraf.platform.Ids;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.Ibans;
import io.sarraf.platform.text.Text;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import io.sarraf.web.page.SubmittedForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page at which a customer manages their own handle. */
public final class OwnerPages {
    private static final String START = "/id";
    private static final String SESSION = START + "/{session}";

    private final HandleSelfService selfService;
    private final Participants participants;

    /**
     * The model of {@code owner.jte}. It holds the identity once the customer has proved ownership, and until then the
     * next form.
     *
     * @param linkCode set only in the answer to the request that created the code
     */
    public record Model(
            String self,
            boolean asksForCode,
            SubmittedForm form,
            @Nullable Identity identity,
            List<Choice> accounts,
            @Nullable String linkCode) {}

    public record Choice(String bank, String label, boolean isDefault) {}

    public OwnerPages(HandleSelfService selfService, Participants participants) {
        this.selfService = selfService;
        this.participants = participants;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        return List.of(
                pages.get(START, request -> form(request, false, SubmittedForm.empty())),
                pages.post(START, this::begin),
                pages.get(SESSION, request -> show(request, SubmittedForm.empty(), null)),
                pages.post(SESSION, this::submit));
    }

    private PageResponse begin(PageRequest request) {
        SubmittedForm form = request.form();
        return form.read(
                        "alias",
                        typed -> Optional.of(typed)
                                .filter(alias -> Identity.parseHandle(alias.split("@", 2)[0])
                                        .isPresent()),
                        "error.alias")
                .<PageResponse>map(alias -> new PageResponse.Redirect(request.link(
                        START + "/" + selfService.begin(mode(request), alias).reveal(), modeQuery(request))))
                .orElseGet(() -> form(request, false, form));
    }

    private PageResponse submit(PageRequest request) {
        Secret session = session(request);
        SubmittedForm form = request.form();
        if (selfService.owned(session).isEmpty()) {
            Optional<String> code = form.read("code", typed -> Text.digits(typed, 6, 6), "error.code");
            form.read(
                    "code",
                    typed -> code.filter(given -> selfService.prove(session, new Secret(given))),
                    "owner.code_refused");
            return form.hasErrors() ? form(request, true, form) : new PageResponse.Redirect(self(request));
        }
        switch (form.value("do")) {
            case "default" -> selfService.chooseDefault(session, form.value("bank"));
            case "hide" -> selfService.hide(session, true);
            case "show" -> selfService.hide(session, false);
            case "link_code" -> {
                return show(request, form, selfService.newLinkCode(session));
            }
            default -> {}
        }
        return new PageResponse.Redirect(self(request));
    }

    private PageResponse show(PageRequest request, SubmittedForm form, @Nullable Secret linkCode) {
        Identity identity = selfService.owned(session(request)).orElse(null);
        if (identity == null) {
            return form(request, true, form);
        }
        List<Choice> accounts = identity.usableLinks().stream()
                .map(link -> new Choice(
                        link.bank(),
                        participants
                                        .bank(identity.mode(), link.bank())
                                        .profile()
                                        .displayName() + " "
                                + Ibans.mask(requireNonNull(link.iban()).reveal()),
                        link.bank().equals(identity.defaultBank())))
                .toList();
        return page(
                request,
                identity.mode(),
                new Model(self(request), false, form, identity, accounts, linkCode == null ? null : linkCode.reveal()));
    }

    private PageResponse form(PageRequest request, boolean asksForCode, SubmittedForm form) {
        return page(request, mode(request), new Model(self(request), asksForCode, form, null, List.of(), null));
    }

    private static PageResponse page(PageRequest request, Mode mode, Model model) {
        Messages messages = request.messages(null);
        // This page may never be framed, because a click here decides where someone's money goes.
        var layout = new PageLayout(
                messages,
                new PageBranding(messages.get("owner.registry"), PageBranding.SARRAF.color(), null, mode == Mode.TEST),
                request,
                null,
                List.of(),
                Ids.secret());
        return new PageResponse.Html(model.form().hasErrors() ? 422 : 200, "owner", layout, model);
    }

    private Mode mode(PageRequest request) {
        return modeQuery(request).isEmpty() ? participants.publicMode() : Mode.TEST;
    }

    private static Map<String, String> modeQuery(PageRequest request) {
        return request.query().text("mode").or("").equals("test") ? Map.of("mode", "test") : Map.of();
    }

    private static String self(PageRequest request) {
        return request.link(request.context().path(), modeQuery(request));
    }

    private static Secret session(PageRequest request) {
        return new Secret(request.path("session"));
    }
}

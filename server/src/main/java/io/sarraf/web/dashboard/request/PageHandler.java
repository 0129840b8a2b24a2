package io.sarraf.web.dashboard.request;

import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.reconciliation.Reconciler;
import io.sarraf.backoffice.team.ActivityLog;
import io.sarraf.backoffice.team.Actor;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.vault.CardNumber;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.DashboardModel;
import io.sarraf.web.dashboard.view.Form;
import io.sarraf.web.dashboard.view.FormField;
import io.sarraf.web.dashboard.view.PageContent;
import io.sarraf.web.http.ErrorResponses;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.http.Upload;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PageRenderer;
import io.sarraf.web.page.PageResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a page, or runs one of its forms. Every POST passes the same checks here: size, token, role, and the activity log. */
public final class PageHandler {
    private static final Map<String, Block.Notice> NOTICES = Map.of(
            "done", new Block.Notice("Done.", false),
            "pending",
                    new Block.Notice("The bank has not answered yet. Do not do it again: Sarraf will find out.", true),
            "declined", new Block.Notice("The bank declined.", true),
            "stale", new Block.Notice("That can no longer be done. It may have been done already.", true));

    private final SessionCookies sessions;
    private final RateLimiter limiter;
    private final ActivityLog activity;

    /**
     * The user to whom a page is shown.
     *
     * @param team the team in whose activity log the user's actions are recorded; null for none
     */
    public record Viewer(
            Actor actor, @Nullable String team, PageBranding branding, DashboardModel.@Nullable Menu menu) {}

    public PageHandler(SessionCookies sessions, RateLimiter limiter, ActivityLog activity) {
        this.sessions = sessions;
        this.limiter = limiter;
        this.activity = activity;
    }

    public List<HttpRoute> routes(String path, Consumer<Context> serve) {
        return Stream.of(HandlerType.GET, HandlerType.POST)
                .map(method -> new HttpRoute(method, path, HttpRoute.Access.DASHBOARD, context -> {
                    // Set the headers here too, because a download does not pass through the renderer.
                    PageRenderer.keepPrivate(context);
                    try {
                        limiter.admitByAddress(context);
                        serve.accept(context);
                    } catch (RuntimeException e) {
                        showError(context, anonymousViewer(context), ErrorResponses.toRejection(context, e));
                    }
                }))
                .toList();
    }

    public Viewer anonymousViewer(Context context) {
        return new Viewer(actor(context, "", Role.READ_ONLY), null, PageBranding.SARRAF, null);
    }

    public Actor actor(Context context, String email, Role role) {
        return new Actor(email, role, limiter.addressOf(context));
    }

    public void handle(Context context, Viewer viewer, Supplier<@Nullable PageContent> pageContent) {
        try {
            if (context.method().equals(HandlerType.POST)) {
                submit(context, viewer, pageContent);
            } else {
                Block.Notice notice = NOTICES.get(
                        new Query(context.queryString()).text("notice").or(""));
                Optional.ofNullable(pageContent.get())
                        .ifPresent(content -> show(
                                context, 200, viewer, notice == null ? content : content.startingWith(notice), null));
            }
        } catch (Rejection refused) {
            showError(context, viewer, refused);
        }
    }

    public static Rejection roleRequired(Role role) {
        return new Rejection(
                Rejection.Kind.FORBIDDEN,
                "permission_denied",
                "This needs the role " + Cell.label(EnumNames.of(role)).toLowerCase(Locale.ROOT)
                        + ", which you do not have here.");
    }

    private void submit(Context context, Viewer viewer, Supplier<@Nullable PageContent> pageContent) {
        // A file is written to disk before its form's token can be read, so check the role and the size first.
        long length = context.req().getContentLengthLong();
        if (context.isMultipartFormData() && !viewer.actor().role().covers(Role.MANAGER)) {
            throw roleRequired(Role.MANAGER);
        } else if (context.isMultipartFormData() && (length < 0 || length > Reconciler.MAX_FILE_BYTES + (1 << 16))) {
            throw Upload.tooLarge(Reconciler.MAX_FILE_BYTES);
        }
        var submission = new FormSubmission(context);
        sessions.requireFormToken(context, submission);
        PageContent content = pageContent.get();
        if (content == null) {
            return;
        }
        Form form = content.forms()
                .filter(each -> each.action() != null && each.key().equals(submission.get("_do")))
                .findFirst()
                .orElse(null);
        try {
            switch (form == null ? new Form.Result.Back("stale") : run(context, viewer, form, submission)) {
                case Form.Result.Back(String notice) ->
                    PageRenderer.redirect(context, context.path() + "?notice=" + notice);
                case Form.Result.Show(Block result) -> show(context, 200, viewer, content.startingWith(result), null);
                case Form.Result.Go(String url) -> PageRenderer.redirect(context, url);
                case Form.Result.Reveal(Block.Facts secrets) ->
                    show(
                            context,
                            200,
                            viewer,
                            requireNonNull(pageContent.get())
                                    .startingWith(
                                            new Block.Notice("Copy this now. It is not shown again.", false), secrets),
                            null);
            }
        } catch (Rejection refused) {
            if (form == null || !viewer.actor().role().covers(form.role())) {
                throw refused;
            }
            show(context, ErrorResponses.status(refused), viewer, content, submission.refused(form, refused));
        }
    }

    private Form.Result run(Context context, Viewer viewer, Form form, FormSubmission submission) {
        Supplier<Form.Result> action = () -> {
            if (!viewer.actor().role().covers(form.role())) {
                throw roleRequired(form.role());
            }
            return requireNonNull(form.action()).run(submission.valuesFor(form));
        };
        // Short values show what was done, such as the amount or the recipient. Secrets and long texts are not logged.
        String detail = form.fields().stream()
                .filter(field -> field.mayBeShownAgain()
                        && field.kind() != FormField.Kind.LONG_TEXT
                        && field.kind() != FormField.Kind.JSON)
                .filter(field -> !submission.get(field.name()).isBlank())
                .map(field -> field.label() + ": " + Text.cut(withoutSecrets(submission.get(field.name())), 100))
                .collect(Collectors.joining("; "));
        return viewer.team() == null
                ? action.get()
                : activity.record(
                        viewer.team(),
                        viewer.actor(),
                        form.key() + (detail.isEmpty() ? "" : " (" + detail + ")"),
                        context.path(),
                        action);
    }

    /** Removes a URL's credentials and query, and masks a card number in any field. */
    private static String withoutSecrets(String typed) {
        return CardNumber.maskedIn(
                Text.cut(typed, 500).replaceAll("//[^/]*@", "//").replaceAll("(://[^?#]*)[?#].*", "$1"));
    }

    private void showError(Context context, Viewer viewer, Rejection rejection) {
        int status = ErrorResponses.status(rejection);
        String title = status == 404
                ? "Not found"
                : status == 403 ? "Not allowed" : status >= 500 ? "Something went wrong" : "That did not work";
        show(
                context,
                status,
                viewer,
                PageContent.of(
                        title,
                        new Block.Notice(rejection.getMessage(), true),
                        new Block.Links(
                                "Ways on", List.of(Cell.link("To the dashboard", DashboardRequest.ROOT)), null)),
                null);
    }

    private void show(
            Context context, int status, Viewer viewer, PageContent content, DashboardModel.@Nullable Refused refused) {
        var layout = new PageLayout(Messages.in(Language.EN), viewer.branding(), null, null, List.of(), Ids.secret());
        var model =
                new DashboardModel(content, viewer.menu(), viewer.actor().role(), sessions.formToken(context), refused);
        PageRenderer.send(context, new PageResponse.Html(status, "dashboard/page", layout, model));
    }
}

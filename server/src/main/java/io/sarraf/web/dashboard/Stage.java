package io.sarraf.web.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.backoffice.reconciliation.Reconciler;
import io.sarraf.backoffice.team.ActivityLog;
import io.sarraf.backoffice.team.Actor;
import io.sarraf.backoffice.team.Role;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Text;
import io.sarraf.vault.CardNumber;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Content;
import io.sarraf.web.dashboard.view.Frame;
import io.sarraf.web.dashboard.view.Prompt;
import io.sarraf.web.dashboard.view.Question;
import io.sarraf.web.http.Errors;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Query;
import io.sarraf.web.http.RateLimiter;
import io.sarraf.web.http.Responses;
import io.sarraf.web.http.Upload;
import io.sarraf.web.page.Livery;
import io.sarraf.web.page.Shell;
import io.sarraf.web.page.Words;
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
final class Stage {
    private static final Map<String, Block.Notice> NOTICES = Map.of(
            "done", new Block.Notice("Done.", false),
            "pending",
                    new Block.Notice("The bank has not answered yet. Do not do it again: Sarraf will find out.", true),
            "declined", new Block.Notice("The bank declined.", true),
            "stale", new Block.Notice("That can no longer be done. It may have been done already.", true));

    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final Sessions sessions;
    private final RateLimiter limiter;
    private final ActivityLog activity;

    /**
     * Whom a page is shown to.
     *
     * @param team whose activity log gets what is done here; null for none
     */
    record Viewer(Actor actor, @Nullable String team, Livery livery, Frame.@Nullable Menu menu) {}

    Stage(Sessions sessions, RateLimiter limiter, ActivityLog activity) {
        this.sessions = sessions;
        this.limiter = limiter;
        this.activity = activity;
    }

    List<HttpRoute> routes(String path, Consumer<Context> serve) {
        return Stream.of(HandlerType.GET, HandlerType.POST)
                .map(method -> new HttpRoute(method, path, HttpRoute.Access.DASHBOARD, context -> {
                    context.header("Cache-Control", "no-store").header("Referrer-Policy", "no-referrer");
                    try {
                        limiter.admitPayer(context);
                        serve.accept(context);
                    } catch (RuntimeException e) {
                        trouble(context, stranger(context), Errors.explain(context, e));
                    }
                }))
                .toList();
    }

    Viewer stranger(Context context) {
        return new Viewer(actor(context, "", Role.READ_ONLY), null, Livery.SARRAF, null);
    }

    Actor actor(Context context, String email, Role role) {
        return new Actor(email, role, limiter.addressOf(context));
    }

    void play(Context context, Viewer viewer, Supplier<@Nullable Content> page) {
        try {
            if (context.method().equals(HandlerType.POST)) {
                act(context, viewer, page);
            } else {
                Block.Notice notice = NOTICES.get(
                        new Query(context.queryString()).text("notice").or(""));
                Optional.ofNullable(page.get())
                        .ifPresent(content ->
                                show(context, 200, viewer, notice == null ? content : content.after(notice), null));
            }
        } catch (Rejection refused) {
            trouble(context, viewer, refused);
        }
    }

    static void redirect(Context context, String url) {
        Responses.send(context.header("Location", url), 303, "text/plain", new byte[0]);
    }

    static Rejection needs(Role role) {
        return new Rejection(
                Rejection.Kind.FORBIDDEN,
                "permission_denied",
                "This needs the role " + Cell.words(EnumNames.of(role)).toLowerCase(Locale.ROOT)
                        + ", which you do not have here.");
    }

    private void act(Context context, Viewer viewer, Supplier<@Nullable Content> page) {
        // A file is spooled to disk before its form's token can be read, so
        // only someone who may send one gets that far.
        long length = context.req().getContentLengthLong();
        if (context.isMultipartFormData() && !viewer.actor().role().covers(Role.MANAGER)) {
            throw needs(Role.MANAGER);
        } else if (context.isMultipartFormData() && (length < 0 || length > Reconciler.LARGEST_FILE + (1 << 16))) {
            throw Upload.tooLarge(Reconciler.LARGEST_FILE);
        }
        var form = new Submission(context);
        sessions.requireOwnForm(context, form);
        Content content = page.get();
        if (content == null) {
            return;
        }
        Prompt prompt = content.prompts()
                .filter(each -> each.deed() != null && each.key().equals(form.get("_do")))
                .findFirst()
                .orElse(null);
        try {
            switch (prompt == null ? new Prompt.Next.Back("stale") : run(context, viewer, prompt, form)) {
                case Prompt.Next.Back(String notice) -> redirect(context, context.path() + "?notice=" + notice);
                case Prompt.Next.Show(Block result) -> show(context, 200, viewer, content.after(result), null);
                case Prompt.Next.Go(String url) -> redirect(context, url);
                case Prompt.Next.Reveal(Block.Facts secrets) ->
                    show(
                            context,
                            200,
                            viewer,
                            requireNonNull(page.get())
                                    .after(new Block.Notice("Copy this now. It is not shown again.", false), secrets),
                            null);
            }
        } catch (Rejection refused) {
            if (prompt == null || !viewer.actor().role().covers(prompt.role())) {
                throw refused;
            }
            show(context, Errors.status(refused), viewer, content, form.refused(prompt, refused));
        }
    }

    private Prompt.Next run(Context context, Viewer viewer, Prompt prompt, Submission form) {
        Supplier<Prompt.Next> deed = () -> {
            if (!viewer.actor().role().covers(prompt.role())) {
                throw needs(prompt.role());
            }
            return requireNonNull(prompt.deed()).run(form.answersTo(prompt));
        };
        // Short answers say what was done, such as for how much or to whom. Secrets and long texts stay out of the log.
        String detail = prompt.questions().stream()
                .filter(question -> question.isKept()
                        && question.kind() != Question.Kind.LONG_TEXT
                        && question.kind() != Question.Kind.JSON)
                .filter(question -> !form.get(question.name()).isBlank())
                .map(question -> question.label() + ": " + Text.cut(withoutSecrets(form.get(question.name())), 100))
                .collect(Collectors.joining("; "));
        return viewer.team() == null
                ? deed.get()
                : activity.record(
                        viewer.team(),
                        viewer.actor(),
                        prompt.key() + (detail.isEmpty() ? "" : " (" + detail + ")"),
                        context.path(),
                        deed);
    }

    /** A URL's password and query, and a card number in any field. */
    private static String withoutSecrets(String typed) {
        return CardNumber.maskedIn(
                Text.cut(typed, 500).replaceAll("//[^/]*@", "//").replaceAll("(://[^?#]*)[?#].*", "$1"));
    }

    private void trouble(Context context, Viewer viewer, Rejection rejection) {
        int status = Errors.status(rejection);
        String title = status == 404
                ? "Not found"
                : status == 403 ? "Not allowed" : status >= 500 ? "Something went wrong" : "That did not work";
        show(
                context,
                status,
                viewer,
                Content.of(
                        title,
                        new Block.Notice(rejection.getMessage(), true),
                        new Block.Links("Ways on", List.of(Cell.link("To the dashboard", Visit.ROOT)), null)),
                null);
    }

    private void show(Context context, int status, Viewer viewer, Content content, Frame.@Nullable Refused refused) {
        var shell = new Shell(Words.in(Language.EN), viewer.livery(), null, null, List.of(), Ids.secret());
        var output = new StringOutput();
        templates.render(
                "dashboard/page.jte",
                Map.of(
                        "shell",
                        shell,
                        "frame",
                        new Frame(
                                content,
                                viewer.livery(),
                                viewer.menu(),
                                viewer.actor().role(),
                                sessions.formToken(context),
                                refused)),
                output);
        Responses.send(
                context.header("Content-Security-Policy", shell.policy()),
                status,
                "text/html; charset=utf-8",
                output.toString().getBytes(UTF_8));
    }
}

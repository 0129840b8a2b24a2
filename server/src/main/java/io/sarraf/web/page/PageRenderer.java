package io.sarraf.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.sarraf.web.http.Responses;
import java.util.Map;

/** Writes a {@link PageResponse}, for payers' pages and for the dashboard. */
public final class PageRenderer {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private PageRenderer() {}

    public static void send(Context context, PageResponse response) {
        keepPrivate(context);
        switch (response) {
            case PageResponse.Redirect redirect ->
                Responses.send(context.header("Location", redirect.location()), 303, "text/plain", new byte[0]);
            case PageResponse.Html html -> {
                var output = new StringOutput();
                TEMPLATES.render(
                        html.template() + ".jte", Map.of("layout", html.layout(), "model", html.model()), output);
                context.header("Content-Security-Policy", html.layout().contentSecurityPolicy());
                Responses.send(
                        context,
                        html.status(),
                        "text/html; charset=utf-8",
                        output.toString().getBytes(UTF_8));
            }
        }
    }

    /** A page's URL can be a credential, so it must not be cached or sent to the next site as the referrer. */
    public static void keepPrivate(Context context) {
        context.header("Cache-Control", "no-store").header("Referrer-Policy", "no-referrer");
    }

    public static void redirect(Context context, String location) {
        send(context, new PageResponse.Redirect(location));
    }
}

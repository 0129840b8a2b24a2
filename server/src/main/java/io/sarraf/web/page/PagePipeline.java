package io.sarraf.web.page;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.web.http.ErrorResponses;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.RateLimiter;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds the routes that browsers open. It applies a rate limit per address, and shows errors as pages. */
public final class PagePipeline {
    private static final Pattern API_KEY = Pattern.compile("(?i)bearer\\s+(sk|pk|ak)_.*");

    private final RateLimiter limiter;

    public PagePipeline(RateLimiter limiter) {
        this.limiter = limiter;
    }

    public HttpRoute get(String path, Function<PageRequest, PageResponse> page) {
        return route(HandlerType.GET, path, page);
    }

    public HttpRoute post(String path, Function<PageRequest, PageResponse> page) {
        return route(HandlerType.POST, path, page);
    }

    /** Builds a route whose answer is not HTML, such as data for a page's script. */
    public HttpRoute data(String path, HttpRoute.Access access, Handler handler) {
        return new HttpRoute(HandlerType.GET, path, access, context -> {
            limiter.admitByAddress(context);
            handler.handle(context);
        });
    }

    private HttpRoute route(HandlerType method, String path, Function<PageRequest, PageResponse> page) {
        return new HttpRoute(method, path, HttpRoute.Access.PAGE, context -> {
            if (API_KEY.matcher(String.valueOf(context.header("Authorization"))).matches()) {
                throw new Rejection(
                        Rejection.Kind.FORBIDDEN,
                        "checkout_step_forbidden",
                        "Only the payer's browser can take this step. Send the payer to the URL.");
            }
            PageRequest request = null;
            try {
                limiter.admitByAddress(context);
                request = new PageRequest(context);
                PageRenderer.send(context, page.apply(request));
            } catch (RuntimeException e) {
                PageRenderer.send(
                        context,
                        errorPage(context, request, ErrorResponses.status(ErrorResponses.toRejection(context, e))));
            }
        });
    }

    private static PageResponse errorPage(Context context, @Nullable PageRequest request, int status) {
        Messages messages =
                request == null ? Messages.in(PageRequest.browserLanguage(context)) : request.messages(null);
        if (status == 429 || status == 503) {
            context.header("Retry-After", "1");
        }
        var layout = new PageLayout(
                messages,
                PageBranding.SARRAF,
                null,
                request == null ? null : request.framedBy(),
                List.of(),
                Ids.secret());
        return new PageResponse.Html(
                status,
                "notice",
                layout,
                status == 404 ? "notice.not_found" : status == 429 ? "notice.busy" : "notice.trouble");
    }
}

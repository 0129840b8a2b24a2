package io.sarraf.web.checkout;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.ApiKeys;
import io.sarraf.merchant.Logo;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.secret.Secret;
import io.sarraf.web.http.Asset;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.http.Responses;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Serves the files that our pages load, and those that merchants' pages load: {@code sarraf.js} and the frame of its
 * card fields.
 */
public final class AssetRoutes {
    private static final Map<String, String> FILES = Map.of(
            "/assets/page.css",
            "page.css",
            "/assets/page.js",
            "page.js",
            "/assets/card.js",
            "card.js",
            "/assets/watch.js",
            "watch.js",
            "/assets/fields.js",
            "fields.js",
            "/js/sarraf.js",
            "sarraf.js");

    private final Merchants merchants;
    private final ApiKeys keys;

    public AssetRoutes(Merchants merchants, ApiKeys keys) {
        this.merchants = merchants;
        this.keys = keys;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        List<HttpRoute> routes = new ArrayList<>();
        FILES.forEach((path, file) -> routes.add(
                new HttpRoute(HandlerType.GET, path, HttpRoute.Access.PAGE, Asset.of("/web/" + file)::serve)));
        routes.add(pages.data(PageBranding.LOGOS + "/{merchant}/{logo}", HttpRoute.Access.PAGE, this::logo));
        routes.add(pages.get("/js/card-fields", this::cardFields));
        return routes;
    }

    private void logo(Context context) {
        Logo logo = merchants.logo(context.pathParam("merchant"));
        Responses.send(
                context.header("Cache-Control", "public, max-age=31536000, immutable"),
                200,
                logo.contentType(),
                logo.image());
    }

    private PageResponse cardFields(PageRequest request) {
        String key = request.query().text("key").required();
        ApiKey known = keys.authenticate(new Secret(key))
                .filter(found -> found.kind() == ApiKey.Kind.PUBLISHABLE)
                .orElse(null);
        PageBranding branding = known == null
                ? PageBranding.SARRAF
                : PageBranding.of(
                        merchants.cached(known.tenant().merchantId()),
                        known.tenant().mode());
        // With no key the frame still loads, so that it can tell the developer what is wrong.
        return new PageResponse.Html(
                "fields",
                new PageLayout(request, request.messages(null), branding, List.of()),
                known == null ? "" : key);
    }
}

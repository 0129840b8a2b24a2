package io.sarraf.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.http.HandlerType;
import io.sarraf.web.http.Asset;
import io.sarraf.web.http.HttpRoute;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The API's description, and Swagger UI to browse it. Nothing is loaded from another host. */
public final class DocsRoutes {
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

    private DocsRoutes() {}

    public static List<HttpRoute> routes() {
        Map<String, Supplier<Asset>> assets = Map.of(
                "/openapi.json", DocsRoutes::openApi,
                "/docs", () -> Asset.of("/web/docs.html"),
                "/docs/docs.js", () -> Asset.of("/web/docs.js"),
                "/docs/swagger-ui.js", () -> swaggerUi("swagger-ui-bundle.js"),
                "/docs/swagger-ui.css", () -> swaggerUi("swagger-ui.css"));
        // Each asset is loaded on its first request, because most nodes never get one.
        Map<String, Asset> loaded = new ConcurrentHashMap<>();
        return assets.entrySet().stream()
                .map(asset -> new HttpRoute(HandlerType.GET, asset.getKey(), HttpRoute.Access.PAGE, context -> {
                    context.header("Content-Security-Policy", POLICY);
                    loaded.computeIfAbsent(
                                    asset.getKey(), path -> asset.getValue().get())
                            .serve(context);
                }))
                .toList();
    }

    private static Asset openApi() {
        try {
            return new Asset(
                    "application/json",
                    new YAMLMapper()
                            .readTree(Asset.read("/openapi.yaml"))
                            .toPrettyString()
                            .getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Asset swaggerUi(String file) {
        var webjar = new Properties();
        try {
            webjar.load(new ByteArrayInputStream(Asset.read("/META-INF/maven/org.webjars/swagger-ui/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Asset.of("/META-INF/resources/webjars/swagger-ui/" + webjar.getProperty("version") + "/" + file);
    }
}

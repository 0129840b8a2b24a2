package io.sarraf.web.page;

import io.javalin.http.Context;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Language;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.http.Query;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A browser's request. The URL carries the language and whether the page is in a merchant's modal. These pages use no
 * cookies, because a payer who returns from a bank's site, or pays inside a frame, may have none.
 */
public final class PageRequest {
    private static final String LANGUAGE = "lang";
    private static final String FRAMED_BY = "embed";

    private final Context context;
    private final Query query;

    PageRequest(Context context) {
        this.context = context;
        this.query = new Query(context.queryString());
    }

    public Context context() {
        return context;
    }

    public String path(String name) {
        return context.pathParam(name);
    }

    public Query query() {
        return query;
    }

    public SubmittedForm form() {
        return new SubmittedForm(Query.ofForm(context));
    }

    /** Uses the language that the payer chose, or else the merchant's, or else the browser's. */
    public Messages messages(@Nullable Language merchantLanguage) {
        return Messages.in(query.text(LANGUAGE)
                .value()
                .flatMap(Language::of)
                .or(() -> Optional.ofNullable(merchantLanguage))
                .orElseGet(() -> browserLanguage(context)));
    }

    /** The origin of the page that frames this one. It is written into a header, so only a plain origin is accepted. */
    public @Nullable String framedBy() {
        return query.text(FRAMED_BY)
                .value()
                .filter(origin -> origin.matches("https?://[A-Za-z0-9.-]{1,253}(:\\d{1,5})?"))
                .orElse(null);
    }

    /** Builds a link to a path on this server, which keeps the language and the framing origin. */
    public String link(String path, Map<String, String> more) {
        return link(path, query.text(LANGUAGE).value().flatMap(Language::of).orElse(null), framedBy(), more);
    }

    public static String link(
            String path, @Nullable Language language, @Nullable String framedBy, Map<String, String> more) {
        Map<String, String> parameters = new HashMap<>(more);
        if (language != null) {
            parameters.putIfAbsent(LANGUAGE, EnumNames.of(language));
        }
        if (framedBy != null) {
            parameters.put(FRAMED_BY, framedBy);
        }
        return Urls.withQuery(URI.create(path), parameters).toString();
    }

    /** This same page in another language. */
    public String inLanguage(Language language) {
        Map<String, String> kept = new HashMap<>();
        Stream.of("method", "payment_id", "mode")
                .forEach(name -> query.text(name).value().ifPresent(value -> kept.put(name, value)));
        return link(context.path(), language, framedBy(), kept);
    }

    static Language browserLanguage(Context context) {
        return Optional.ofNullable(context.header("Accept-Language"))
                .flatMap(Language::preferredBy)
                .orElse(Language.EN);
    }
}

package io.sarraf.web.page;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.Ids;
import io.sarraf.platform.text.Urls;
import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What every page is wrapped in.
 *
 * @param request null on an error page, which has no language switch
 * @param exits other sites that a form on this page may lead to
 */
public record Shell(
        Words words,
        Livery livery,
        @Nullable PageRequest request,
        @Nullable String framedBy,
        List<URI> exits,
        String nonce) {
    public Shell(PageRequest request, Words words, Livery livery, List<URI> exits) {
        this(words, livery, request, request.framedBy(), exits, Ids.secret());
    }

    /** Forms may go to any https site, because a browser applies that rule to the redirects to a bank and back too. */
    public String policy() {
        String plainExits = exits.stream()
                .filter(url -> !Urls.isHttps(url))
                .map(url -> " " + Urls.origin(url))
                .distinct()
                .collect(Collectors.joining());
        return "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-" + nonce
                + "'; img-src 'self' data:; connect-src 'self'; frame-src 'self'; base-uri 'none'; "
                + "form-action 'self' https:" + plainExits + "; frame-ancestors "
                + requireNonNullElse(framedBy, "'none'");
    }
}

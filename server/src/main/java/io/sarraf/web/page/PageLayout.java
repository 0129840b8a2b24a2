package io.sarraf.web.page;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.Ids;
import io.sarraf.platform.text.Urls;
import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The data for the layout that every page shares.
 *
 * @param request null on an error page, which has no language switch
 * @param returnUrls other sites that a form on this page may lead to
 */
public record PageLayout(
        Messages messages,
        PageBranding branding,
        @Nullable PageRequest request,
        @Nullable String framedBy,
        List<URI> returnUrls,
        String nonce) {
    public PageLayout(PageRequest request, Messages messages, PageBranding branding, List<URI> returnUrls) {
        this(messages, branding, request, request.framedBy(), returnUrls, Ids.secret());
    }

    /**
     * The policy lets forms go to any https site, because browsers also apply {@code form-action} to the redirects to a
     * bank and back.
     */
    public String contentSecurityPolicy() {
        String httpOrigins = returnUrls.stream()
                .filter(url -> !Urls.isHttps(url))
                .map(url -> " " + Urls.origin(url))
                .distinct()
                .collect(Collectors.joining());
        return "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-" + nonce
                + "'; img-src 'self' data:; connect-src 'self'; frame-src 'self'; base-uri 'none'; "
                + "form-action 'self' https:" + httpOrigins + "; frame-ancestors "
                + requireNonNullElse(framedBy, "'none'");
    }
}

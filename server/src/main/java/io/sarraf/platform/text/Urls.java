package io.sarraf.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Web addresses that merchants give us. */
public final class Urls {
    public static final int MAX_LENGTH = 2048;

    private Urls() {}

    /** An absolute http or https URL with a host and without a user name or password. */
    public static Optional<URI> parseWeb(String text) {
        try {
            var url = new URI(text);
            boolean web = isHttps(url) || "http".equalsIgnoreCase(url.getScheme());
            boolean usable = url.getHost() != null
                    && url.getRawUserInfo() == null
                    && url.getPort() != 0
                    && url.getPort() <= 65_535;
            return web && usable && Text.isStorable(text) ? Optional.of(url) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** Adds parameters to a URL's query, and leaves the rest of it, fragment included, exactly as it was. */
    public static URI withQuery(URI url, Map<String, String> parameters) {
        if (parameters.isEmpty()) {
            return url;
        }
        String[] parts = url.toASCIIString().split("#", 2);
        String separator =
                url.getRawQuery() == null ? "?" : url.getRawQuery().isEmpty() || parts[0].endsWith("&") ? "" : "&";
        String added = new TreeMap<>(parameters)
                .entrySet().stream()
                        .map(parameter -> parameter.getKey() + "=" + encode(parameter.getValue()))
                        .collect(Collectors.joining("&"));
        return URI.create(parts[0] + separator + added + (parts.length > 1 ? "#" + parts[1] : ""));
    }

    public static String encode(String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    public static String origin(URI url) {
        return url.getScheme() + "://" + url.getRawAuthority();
    }

    public static boolean isHttps(URI url) {
        return "https".equalsIgnoreCase(url.getScheme());
    }
}

package io.sarraf.platform.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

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
            return web && usable ? Optional.of(url) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    public static boolean isHttps(URI url) {
        return "https".equalsIgnoreCase(url.getScheme());
    }
}

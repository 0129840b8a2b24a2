package io.sarraf.rail.account;

import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.Urls;
import io.sarraf.rail.Rail;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.function.Function;

/** A kind of rail that the operator can set up for a merchant. */
public interface RailType {
    /** Its {@code type} in the admin API. */
    String name();

    /** The fields of its config that are never shown again. */
    Set<String> secrets();

    /**
     * Checks a config, and connects to nothing.
     *
     * @return makes the adapter, given the rail account's id
     */
    Function<String, Rail> read(Fields config, Mode mode);

    static Duration timeout(Fields config) {
        return Duration.ofMillis(config.number("timeout_ms", 500, 60_000).or(30_000L));
    }

    /** Cards and keys are sent to this URL, so it must be HTTPS unless it is on this machine. */
    static Field<URI> endpoint(Fields config, String name) {
        return config.url(name)
                .check(url -> url.getRawQuery() == null && url.getRawFragment() == null, "must have no query")
                .check(
                        url -> Urls.isHttps(url) || url.getHost().matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]"),
                        "must be https, unless it is on loopback");
    }
}

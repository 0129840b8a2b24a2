package io.sarraf.webhook;

import io.sarraf.merchant.Merchant;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.IpAddresses;
import io.sarraf.platform.text.Urls;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Keeps webhooks away from the operator's own network. A URL is checked when it is given, so that the merchant learns
 * of a mistake at once. The decisive check is {@link #permits}, which runs for each address when a connection is
 * opened, because a name can resolve to another address later.
 */
public final class WebhookTargetGuard {
    private static final Predicate<InetAddress> GLOBAL_IPV6 = IpAddresses.ranges(List.of("2000::/3"));

    /** The special-purpose blocks that are not reachable across the internet, or that tunnel to other addresses. */
    private static final Predicate<InetAddress> NOT_PUBLIC = IpAddresses.ranges(List.of(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.88.99.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3",
            "2001::/23",
            "2001:db8::/32",
            "2002::/16",
            "3fff::/20"));

    /** 2130706433, 0x7f.1 and 0177.0.0.1: resolvers disagree on what they mean. */
    private static final Pattern ODD_LITERAL = Pattern.compile("(.*\\.)?(\\d+|0x\\p{XDigit}*)\\.?|\\[.*");

    private static final Pattern LOCALHOST = Pattern.compile("(.*\\.)?localhost\\.?");

    private final Predicate<InetAddress> allowed;
    private final boolean anyAllowed;

    /** What a connection may reach depends on who it is for and whether it is encrypted. */
    record Reach(boolean sandbox, boolean https) {
        static Reach of(URI url, Merchant merchant) {
            return new Reach(merchant.sandbox(), Urls.isHttps(url));
        }
    }

    /** @param allowedRanges addresses and CIDR blocks that the operator opens to every merchant, over HTTP too */
    public WebhookTargetGuard(List<String> allowedRanges) {
        allowed = IpAddresses.ranges(allowedRanges);
        anyAllowed = !allowedRanges.isEmpty();
    }

    /** Refuses a URL that is clearly not allowed. This check does no DNS lookup. */
    public void check(URI url, Merchant merchant, String param) {
        Reach reach = Reach.of(url, merchant);
        String host = url.getHost().toLowerCase(Locale.ROOT);
        boolean permitted;
        Optional<InetAddress> literal = IpAddresses.literal(host);
        if (literal.isPresent()) {
            permitted = permits(literal.orElseThrow(), reach);
        } else if (LOCALHOST.matcher(host).matches()) {
            permitted = permits(InetAddress.getLoopbackAddress(), reach);
        } else {
            permitted = !ODD_LITERAL.matcher(host).matches() && (reach.https() || anyAllowed);
        }
        if (!permitted) {
            throw Rejection.invalid(
                    param, "must be a public https address" + (merchant.sandbox() ? ", or a loopback one" : ""));
        }
    }

    boolean permits(InetAddress address, Reach reach) {
        boolean isPublic = (address instanceof Inet4Address || GLOBAL_IPV6.test(address)) && !NOT_PUBLIC.test(address);
        return allowed.test(address) || (reach.sandbox() && address.isLoopbackAddress()) || (reach.https() && isPublic);
    }
}

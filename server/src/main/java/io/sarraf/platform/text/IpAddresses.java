package io.sarraf.platform.text;

import io.sarraf.platform.error.StartupFailure;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.util.InetAddressSet;

/** IP addresses as text. */
public final class IpAddresses {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern V4 = Pattern.compile("(" + OCTET + "\\.){3}" + OCTET);
    private static final Pattern V6 = Pattern.compile("\\[?(\\p{XDigit}*:[\\p{XDigit}:.]+)]?");

    private IpAddresses() {}

    /** Reads an address in its usual form. It never looks up a name. */
    public static Optional<InetAddress> literal(String text) {
        Matcher v6 = V6.matcher(text);
        try {
            return V4.matcher(text).matches()
                    ? Optional.of(InetAddress.getByName(text))
                    : v6.matches() ? Optional.of(InetAddress.getByName("[" + v6.group(1) + "]")) : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    /** An IPv4 address, or the /64 of an IPv6 one, since one subscriber has all of that. */
    public static String subscriber(InetAddress address) {
        return address instanceof Inet4Address
                ? address.getHostAddress()
                : HexFormat.ofDelimiter("")
                                .formatHex(address.getAddress(), 0, 8)
                                .replaceAll("(.{4})", "$1:") + ":/64";
    }

    /** @param ranges addresses and CIDR blocks, from the operator or from our own code */
    public static Predicate<InetAddress> ranges(List<String> ranges) {
        var set = new InetAddressSet();
        for (String range : ranges) {
            try {
                // The set would look up whatever is not an address as a name.
                if (literal(range.replaceFirst("/\\d{1,3}$", "")).isEmpty()) {
                    throw new IllegalArgumentException(range);
                }
                set.add(range);
            } catch (IllegalArgumentException e) {
                throw new StartupFailure(range + " is not an address or a CIDR block such as 10.1.0.0/16.", e);
            }
        }
        return set;
    }
}

package io.sarraf.web.http;

import io.javalin.http.Context;
import io.sarraf.platform.text.IpAddresses;
import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a request's client address. {@code X-Forwarded-For} is followed back only through trusted proxies. */
public final class ClientAddress {
    private final Predicate<InetAddress> trusted;

    public ClientAddress(List<String> trustedProxies) {
        trusted = IpAddresses.ranges(trustedProxies);
    }

    /** @return the address in the format of {@link IpAddresses#subscriber} */
    public String of(Context context) {
        InetAddress address =
                IpAddresses.literal(context.req().getRemoteAddr()).orElse(InetAddress.getLoopbackAddress());
        String forwarded = String.join(",", Collections.list(context.req().getHeaders("X-Forwarded-For")));
        for (String hop : List.of(forwarded.split(",", -1)).reversed()) {
            Optional<InetAddress> before = IpAddresses.literal(hop.strip());
            if (!trusted.test(address) || before.isEmpty()) {
                break;
            }
            address = before.orElseThrow();
        }
        return IpAddresses.subscriber(address);
    }
}

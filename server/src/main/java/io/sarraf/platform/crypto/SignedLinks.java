package io.sarraf.platform.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.net.URI;
import java.security.MessageDigest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tokens for URLs that a payer opens. A token names an object and its tenant, so it finds its row with no look-up and
 * needs no cookie, and it is signed, so that knowing an object's id is not enough to open it.
 */
public final class SignedLinks {
    private static final String MERCHANT_PREFIX = "mer_";
    public static final int SIGNATURE_LENGTH = 24;
    private static final Pattern TOKEN = Pattern.compile(
            "([a-z]+_[0-9a-z]{1,40})_([tl])([0-9a-z]{" + Ids.LENGTH + "})[0-9a-f]{" + SIGNATURE_LENGTH + "}");

    private final Keyring keyring;
    private final String baseUrl;

    public record Target(Tenant tenant, String id) {}

    public SignedLinks(Keyring keyring, String baseUrl) {
        this.keyring = keyring;
        this.baseUrl = baseUrl;
    }

    /** @param place the path that the token follows, such as {@code /pay}; the token is valid only there */
    public String token(String place, Tenant tenant, String id) {
        String name =
                id + (tenant.livemode() ? "_l" : "_t") + tenant.merchantId().substring(MERCHANT_PREFIX.length());
        return name + keyring.fingerprint("link " + place, name).substring(0, SIGNATURE_LENGTH);
    }

    public URI url(String place, Tenant tenant, String id) {
        return url(place + "/" + token(place, tenant, id));
    }

    public URI url(String path) {
        return URI.create(baseUrl + path);
    }

    /** @throws Rejection unless we made this token for this place */
    public Target open(String place, String token) {
        Matcher parts = TOKEN.matcher(token);
        if (parts.matches()) {
            var target = new Target(
                    new Tenant(
                            MERCHANT_PREFIX + parts.group(3),
                            Mode.of(parts.group(2).equals("l"))),
                    parts.group(1));
            if (MessageDigest.isEqual(
                    token(place, target.tenant(), target.id()).getBytes(US_ASCII), token.getBytes(US_ASCII))) {
                return target;
            }
        }
        throw Rejection.notFound("link");
    }
}

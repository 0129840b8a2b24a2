package io.sarraf.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.secret.Secret;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** HMAC-SHA256 with a signing secret. */
public final class Signatures {
    private Signatures() {}

    /** By the Standard Webhooks scheme. */
    static String standard(Secret secret, String signed) {
        byte[] key = Base64.getDecoder().decode(secret.reveal().substring(SigningSecrets.PREFIX.length()));
        return "v1," + Base64.getEncoder().encodeToString(hmac(key, signed));
    }

    /** In hex, keyed with the whole secret as text. */
    public static String hex(Secret secret, String body) {
        return HexFormat.of().formatHex(hmac(secret.reveal().getBytes(UTF_8), body));
    }

    private static byte[] hmac(byte[] key, String message) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
            return mac.doFinal(message.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has HMAC-SHA256", e);
        }
    }
}

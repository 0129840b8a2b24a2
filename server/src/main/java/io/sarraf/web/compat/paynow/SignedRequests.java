package io.sarraf.web.compat.paynow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.sarraf.platform.crypto.Digests;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.compat.CompatServices;
import io.sarraf.web.http.JsonBody;
import io.sarraf.webhook.Signatures;
import io.sarraf.webhook.SigningSecrets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** PayNow's request signing. A merchant must sign its requests as soon as it has a signing secret. */
record SignedRequests(CompatServices services) {
    private static final Duration SKEW = Duration.ofMinutes(5);

    void check(Context context, Tenant tenant) {
        List<Secret> secrets = services.secrets().of(tenant, SigningSecrets.REQUESTS);
        if (secrets.isEmpty()) {
            return;
        }
        String timestamp = header(context, "Timestamp");
        String nonce = header(context, "Nonce");
        if (!header(context, "Client-Id").equals(tenant.merchantId())
                || !timestamp.matches("\\d{1,12}")
                || !nonce.matches("[\\w+/=-]{16,64}")
                || Duration.between(
                                        Instant.ofEpochSecond(Long.parseLong(timestamp)),
                                        services.clock().instant())
                                .abs()
                                .compareTo(SKEW)
                        > 0) {
            throw PayNowAnswers.rejected(
                    "A request must carry the merchant's id, a nonce, and a timestamp within five minutes, in the X-PayNow headers.");
        }
        String digest = Digests.hex("SHA-256", JsonBody.bytes(context));
        byte[] given = header(context, "Signature").toLowerCase(Locale.ROOT).getBytes(UTF_8);
        // A client may sign the path with or without the part that is in its base URL.
        boolean signed = Stream.of(context.path(), context.path().substring(PayNow.MOUNT.length()))
                .map(path ->
                        String.join("\n", timestamp, nonce, context.method().name(), path, digest))
                .anyMatch(text -> secrets.stream()
                        .anyMatch(secret -> MessageDigest.isEqual(
                                Signatures.hex(secret, text).getBytes(UTF_8), given)));
        if (!signed) {
            throw PayNowAnswers.rejected("X-PayNow-Signature is wrong.");
        }
        if (!services.expiringSecrets().markOnce(tenant, "nonce " + nonce)) {
            throw PayNowAnswers.rejected("This X-PayNow-Nonce has been used.");
        }
    }

    private static String header(Context context, String name) {
        return requireNonNullElse(context.header("X-PayNow-" + name), "");
    }
}

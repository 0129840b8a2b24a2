package io.sarraf.backoffice.team;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.Futures;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.Text;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** Argon2id, in the PHC string form, which carries its own parameters. */
final class Passwords {
    private static final Pattern HASH = Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$([^$]+)\\$.+");

    /** Each hash takes 19 MB and a core. Hashes run one at a time, so that a flood of sign-ins cannot slow payments. */
    private static final Semaphore HASH_PERMIT = new Semaphore(1, true);

    /** Checked when the user is unknown, so that the response time does not reveal whether an account exists. */
    static final String DUMMY_HASH = "$argon2id$v=19$m=19456,t=2,p=1$AAAAAAAAAAAAAAAAAAAAAA$none";

    private Passwords() {}

    static String hash(Secret password) {
        if (Text.length(password.reveal()) < 12 || Text.length(password.reveal()) > 200) {
            throw Rejection.invalid("password", "must have from 12 to 200 characters");
        }
        return hash(password, 19_456, 2, Ids.randomBytes(16));
    }

    static boolean matches(Secret password, String hash) {
        Matcher parts = HASH.matcher(hash);
        return parts.matches()
                && MessageDigest.isEqual(
                        hash.getBytes(US_ASCII),
                        hash(
                                        password,
                                        Integer.parseInt(parts.group(1)),
                                        Integer.parseInt(parts.group(2)),
                                        Base64.getDecoder().decode(parts.group(3)))
                                .getBytes(US_ASCII));
    }

    private static String hash(Secret password, int kilobytes, int passes, byte[] salt) {
        byte[] hash = new byte[32];
        if (HASH_PERMIT.getQueueLength() > 50) {
            throw Rejection.unavailable("Too many people are signing in. Try again in a moment.");
        }
        HASH_PERMIT.acquireUninterruptibly();
        try {
            var argon2 = new Argon2BytesGenerator();
            argon2.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                    .withMemoryAsKB(kilobytes)
                    .withIterations(passes)
                    .withParallelism(1)
                    .withSalt(salt)
                    .build());
            Futures.onPlatformThread(() -> argon2.generateBytes(
                    Normalizer.normalize(password.reveal(), Normalizer.Form.NFKC)
                            .getBytes(UTF_8),
                    hash));
        } finally {
            HASH_PERMIT.release();
        }
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$argon2id$v=19$m=" + kilobytes + ",t=" + passes + ",p=1$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(hash);
    }
}

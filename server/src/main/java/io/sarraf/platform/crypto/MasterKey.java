package io.sarraf.platform.crypto;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.subtle.AesGcmJce;
import io.sarraf.platform.Ids;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Secret;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;

/** The one key that lives outside the database: 32 random bytes, written in base 64 or hex. */
public final class MasterKey {
    private static final int LENGTH = 32;

    private final byte[] bytes;
    private final String origin;

    private MasterKey(byte[] bytes, String origin) {
        this.bytes = bytes;
        this.origin = origin;
    }

    public static Secret generate() {
        return new Secret(Base64.getEncoder().encodeToString(Ids.randomBytes(LENGTH)));
    }

    /** @param origin where the key was read, for messages */
    public static MasterKey parse(Secret encoded, String origin) {
        String text = encoded.reveal().strip();
        if (text.matches("\\p{XDigit}{64}")) {
            return new MasterKey(HexFormat.of().parseHex(text), origin);
        }
        if (text.matches("[A-Za-z0-9+/]{43}=?")) {
            return new MasterKey(Base64.getDecoder().decode(text), origin);
        }
        throw new StartupFailure("The master key in " + origin
                + " is not 32 bytes in base 64 or hex. `openssl rand -base64 32` makes a new one.");
    }

    Aead aead() throws GeneralSecurityException {
        return new AesGcmJce(bytes);
    }

    @Override
    public String toString() {
        return "master key in " + origin;
    }
}

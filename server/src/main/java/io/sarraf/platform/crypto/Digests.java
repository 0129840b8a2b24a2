package io.sarraf.platform.crypto;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Unkeyed hashes, for data that is not secret. */
public final class Digests {
    private Digests() {}

    public static String hex(String algorithm, byte[] message) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(message));
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(algorithm, e);
        }
    }
}

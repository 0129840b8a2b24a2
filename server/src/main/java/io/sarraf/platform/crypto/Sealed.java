package io.sarraf.platform.crypto;

/** Ciphertext made by the {@link Keyring}. */
public final class Sealed {
    private final byte[] bytes;

    public Sealed(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public String toString() {
        return "[sealed]";
    }
}

package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** The key with which the Finrelay API's card fields are encrypted. */
public final class EncryptionKey extends JsonBacked {
    public enum Padding {
        OAEP_SHA256,
        PKCS1,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public EncryptionKey(JsonObject json) {
        super(json);
    }

    /** In PEM. */
    public String publicKey() {
        return json().text("public_key");
    }

    public Padding padding() {
        return json().constant("padding", Padding.UNRECOGNIZED);
    }
}

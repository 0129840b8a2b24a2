package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What the payer must do. */
public final class NextAction extends JsonBacked {
    public enum Type {
        REDIRECT_TO_3DS,
        REDIRECT,
        DISPLAY_QR,
        ENTER_OTP,
        BANK_TRANSFER,
        /** From a later version of Sarraf. The {@code json()} of the object that it is in has the text. */
        UNRECOGNIZED
    }

    public NextAction(JsonObject json) {
        super(json);
    }

    public Type type() {
        return json().constant("type", Type.UNRECOGNIZED);
    }

    /** Send the payer here. */
    public @Nullable URI redirectUrl() {
        return json().urlOrNull("redirect_url");
    }

    /** Show this as a QR code. */
    public @Nullable String qrPayload() {
        return json().textOrNull("qr_payload");
    }

    public @Nullable TransferInstructions instructions() {
        return json().objectOrNull("instructions", TransferInstructions::new);
    }

    public Instant expiresAt() {
        return json().time("expires_at");
    }
}

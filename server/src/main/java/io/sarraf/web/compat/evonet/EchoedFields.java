package io.sarraf.web.compat.evonet;

import io.sarraf.platform.input.Fields;
import org.jspecify.annotations.Nullable;

/** The request fields that Sarraf only repeats in its answers. They are stored as JSON, so never rename one. */
record EchoedFields(
        @Nullable String merchantTransId,
        @Nullable String merchantTransTime,
        @Nullable String merchantOrderReference,
        @Nullable String metadata,
        @Nullable String walletBrand) {
    static final EchoedFields NONE = new EchoedFields(null, null, null, null, null);

    static EchoedFields read(Fields body) {
        Fields info = body.object("merchantTransInfo").required();
        return new EchoedFields(
                info.text("merchantTransID", 64)
                        .check(id -> id.matches("[\\w.:@-]+"), "must be letters, digits and _ . : @ -")
                        .orNull(),
                info.text("merchantTransTime", 40).orNull(),
                info.text("merchantOrderReference", 128).orNull(),
                body.text("metadata", 512).orNull(),
                body.object("paymentMethod")
                        .value()
                        .flatMap(method -> method.object("e-wallet").value())
                        .flatMap(wallet -> wallet.text("paymentBrand", 64).value())
                        .orElse(null));
    }
}

package io.sarraf.web.compat.finrelay;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.sarraf.platform.input.Fields;
import org.jspecify.annotations.Nullable;

/** The request fields that Sarraf only repeats in its answers. They are stored as JSON, so never rename one. */
record EchoedFields(
        @Nullable String terminalId,
        @Nullable Customer customer,
        @Nullable String customerIp) {
    static final EchoedFields NONE = new EchoedFields(null, null, null);

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Customer(
            @Nullable String id,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String email) {
        static Customer read(Fields given) {
            return new Customer(
                    given.text("id", 255).orNull(),
                    given.text("first_name", 200).orNull(),
                    given.text("last_name", 200).orNull(),
                    given.email("email").orNull());
        }
    }
}

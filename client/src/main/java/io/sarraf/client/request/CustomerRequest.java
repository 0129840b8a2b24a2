package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A new customer, or changes to one. */
public final class CustomerRequest extends JsonBacked {
    private CustomerRequest(JsonObject json) {
        super(json);
    }

    public static CustomerRequest create() {
        return new CustomerRequest(JsonObject.EMPTY);
    }

    /** Your own id, on creation only. If a customer has it already, that one is returned unchanged. */
    public CustomerRequest externalId(@Nullable String value) {
        return with("external_id", value);
    }

    public CustomerRequest email(@Nullable String value) {
        return with("email", value);
    }

    public CustomerRequest name(@Nullable String value) {
        return with("name", value);
    }

    public CustomerRequest phone(@Nullable String value) {
        return with("phone", value);
    }

    public CustomerRequest metadata(@Nullable Map<String, ?> value) {
        return with("metadata", value);
    }

    private CustomerRequest with(String name, @Nullable Object value) {
        return new CustomerRequest(json().with(name, value));
    }
}

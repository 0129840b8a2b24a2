package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import org.jspecify.annotations.Nullable;

/** The operator's own account. */
public final class Debtor extends JsonBacked {
    public Debtor(JsonObject json) {
        super(json);
    }

    public String name() {
        return json().text("name");
    }

    public String iban() {
        return json().text("iban");
    }

    public @Nullable String bic() {
        return json().textOrNull("bic");
    }
}

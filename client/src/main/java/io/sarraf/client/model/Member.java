package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;

/** Someone on a team. */
public final class Member extends JsonBacked {
    public Member(JsonObject json) {
        super(json);
    }

    public String id() {
        return json().text("id");
    }

    public String email() {
        return json().text("email");
    }

    public Role role() {
        return json().constant("role", Role.UNRECOGNIZED);
    }

    public boolean hasTotp() {
        return json().flag("has_totp");
    }
}

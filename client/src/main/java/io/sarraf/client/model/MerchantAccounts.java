package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;

/** The accounts that a merchant may be paid into. */
public final class MerchantAccounts extends JsonBacked {
    public MerchantAccounts(JsonObject json) {
        super(json);
    }

    public List<BankAccount> test() {
        return json().objects("test", BankAccount::new);
    }

    public List<BankAccount> live() {
        return json().objects("live", BankAccount::new);
    }
}

package io.sarraf.client.request;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A merchant's bank accounts. Each mode that is given is replaced. */
public final class MerchantAccountsRequest extends JsonBacked {
    private MerchantAccountsRequest(JsonObject json) {
        super(json);
    }

    public static MerchantAccountsRequest create() {
        return new MerchantAccountsRequest(JsonObject.EMPTY);
    }

    public MerchantAccountsRequest test(@Nullable List<BankAccountRequest> value) {
        return with("test", value);
    }

    public MerchantAccountsRequest live(@Nullable List<BankAccountRequest> value) {
        return with("live", value);
    }

    private MerchantAccountsRequest with(String name, @Nullable Object value) {
        return new MerchantAccountsRequest(json().with(name, value));
    }
}

package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.RailAccount;
import io.sarraf.client.request.RailRequest;
import io.sarraf.client.request.RailUpdate;

/** The rails that merchants are connected to. */
public final class Rails {
    private final ApiCaller caller;

    Rails(ApiCaller caller) {
        this.caller = caller;
    }

    public RailAccount create(String merchantId, RailRequest request) {
        return new RailAccount(caller.post(ApiCaller.path("/admin/v1/merchants/{}/rails", merchantId), request.json()));
    }

    public RailAccount get(String merchantId, String id) {
        return new RailAccount(caller.get(ApiCaller.path("/admin/v1/merchants/{}/rails/{}", merchantId, id)));
    }

    public Listing<RailAccount> list(String merchantId) {
        return caller.list(
                ApiCaller.path("/admin/v1/merchants/{}/rails", merchantId), JsonObject.EMPTY, RailAccount::new);
    }

    public Listing<RailAccount> listAll() {
        return caller.list("/admin/v1/rails", JsonObject.EMPTY, RailAccount::new);
    }

    public RailAccount update(String merchantId, String id, RailUpdate changes) {
        return new RailAccount(caller.send(
                "PATCH", ApiCaller.path("/admin/v1/merchants/{}/rails/{}", merchantId, id), changes.json()));
    }
}

package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Merchant;
import io.sarraf.client.model.MerchantAccounts;
import io.sarraf.client.model.MerchantStatus;
import io.sarraf.client.request.BrandingRequest;
import io.sarraf.client.request.MerchantAccountsRequest;
import io.sarraf.client.request.MerchantRequest;

/** {@code /admin/v1/merchants}. */
public final class Merchants {
    private final ApiCaller caller;

    Merchants(ApiCaller caller) {
        this.caller = caller;
    }

    /** Its keys are not shown again. */
    public Merchant create(MerchantRequest request) {
        return new Merchant(caller.post("/admin/v1/merchants", request.json()));
    }

    public Merchant get(String id) {
        return new Merchant(caller.get(ApiCaller.path("/admin/v1/merchants/{}", id)));
    }

    public Listing<Merchant> list() {
        return caller.list("/admin/v1/merchants", JsonObject.EMPTY, Merchant::new);
    }

    /** Each field that is given is replaced whole. */
    public Merchant update(String id, MerchantRequest changes) {
        return new Merchant(caller.send("PATCH", ApiCaller.path("/admin/v1/merchants/{}", id), changes.json()));
    }

    /** Stops its new payments and its payouts. The merchant does not see the reason. */
    public Merchant suspend(String id, String reason) {
        return update(
                id, MerchantRequest.create().status(MerchantStatus.SUSPENDED).reason(reason));
    }

    public Merchant reactivate(String id) {
        return update(id, MerchantRequest.create().status(MerchantStatus.ACTIVE));
    }

    public Merchant setBranding(String id, BrandingRequest branding) {
        return new Merchant(caller.send("PUT", ApiCaller.path("/admin/v1/merchants/{}/branding", id), branding.json()));
    }

    public MerchantAccounts accounts(String id) {
        return new MerchantAccounts(caller.get(ApiCaller.path("/admin/v1/merchants/{}/accounts", id)));
    }

    public MerchantAccounts setAccounts(String id, MerchantAccountsRequest accounts) {
        return new MerchantAccounts(
                caller.send("PUT", ApiCaller.path("/admin/v1/merchants/{}/accounts", id), accounts.json()));
    }
}

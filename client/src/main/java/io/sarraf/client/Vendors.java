package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Balance;
import io.sarraf.client.model.Vendor;
import io.sarraf.client.request.VendorRequest;
import java.util.List;

/** {@code /v1/vendors}. */
public final class Vendors {
    private final ApiCaller caller;

    Vendors(ApiCaller caller) {
        this.caller = caller;
    }

    public Vendor create(VendorRequest request) {
        return new Vendor(caller.post("/v1/vendors", request.json()));
    }

    public Vendor get(String id) {
        return new Vendor(caller.get(ApiCaller.path("/v1/vendors/{}", id)));
    }

    public Listing<Vendor> list() {
        return caller.list("/v1/vendors", JsonObject.EMPTY, Vendor::new);
    }

    public Vendor update(String id, VendorRequest changes) {
        return new Vendor(caller.send("PATCH", ApiCaller.path("/v1/vendors/{}", id), changes.json()));
    }

    public List<Balance> balances(String id) {
        return caller.get(ApiCaller.path("/v1/vendors/{}/balance", id)).objects("data", Balance::new);
    }
}

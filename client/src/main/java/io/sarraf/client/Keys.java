package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.request.KeyRequest;
import java.time.Duration;

/** Merchants' API keys, and the operator's own. */
public final class Keys {
    private final ApiCaller caller;

    Keys(ApiCaller caller) {
        this.caller = caller;
    }

    public ApiKey create(String merchantId, KeyRequest request) {
        return new ApiKey(caller.post(ApiCaller.path("/admin/v1/merchants/{}/keys", merchantId), request.json()));
    }

    public Listing<ApiKey> list(String merchantId) {
        return caller.list(ApiCaller.path("/admin/v1/merchants/{}/keys", merchantId), JsonObject.EMPTY, ApiKey::new);
    }

    /** @param overlap how long the old one goes on working */
    public ApiKey rotate(String merchantId, String keyId, Duration overlap) {
        return new ApiKey(caller.post(
                ApiCaller.path("/admin/v1/merchants/{}/keys/{}/rotate", merchantId, keyId),
                JsonObject.EMPTY.with("overlap_seconds", overlap.toSeconds())));
    }

    public ApiKey revoke(String merchantId, String keyId) {
        return new ApiKey(caller.post(
                ApiCaller.path("/admin/v1/merchants/{}/keys/{}/revoke", merchantId, keyId), JsonObject.EMPTY));
    }

    public Listing<ApiKey> listAdminKeys() {
        return caller.list("/admin/v1/keys", JsonObject.EMPTY, ApiKey::new);
    }

    public ApiKey rotateAdminKey(String keyId, Duration overlap) {
        return new ApiKey(caller.post(
                ApiCaller.path("/admin/v1/keys/{}/rotate", keyId),
                JsonObject.EMPTY.with("overlap_seconds", overlap.toSeconds())));
    }
}

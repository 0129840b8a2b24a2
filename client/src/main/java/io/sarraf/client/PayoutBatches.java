package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Payout;
import io.sarraf.client.model.PayoutAccount;
import io.sarraf.client.model.PayoutBatch;
import io.sarraf.client.model.ReturnedAccount;
import io.sarraf.client.request.PayoutBatchRequest;
import java.nio.file.Path;
import java.util.List;

/** Paying merchants and vendors what the operator holds for them. */
public final class PayoutBatches {
    private final ApiCaller caller;

    PayoutBatches(ApiCaller caller) {
        this.caller = caller;
    }

    public List<PayoutAccount> accounts(String merchantId) {
        return caller.get(ApiCaller.path("/admin/v1/merchants/{}/payout-accounts", merchantId))
                .objects("data", PayoutAccount::new);
    }

    public void setAccount(String merchantId, String currency, String iban) {
        caller.post(
                ApiCaller.path("/admin/v1/merchants/{}/payout-accounts", merchantId),
                JsonObject.EMPTY.with("currency", currency).with("iban", iban));
    }

    /**
     * If an account in this currency is registered for the merchant's bank payments, batches then pay that one.
     *
     * @return the payout accounts that are left
     */
    public List<PayoutAccount> removeAccount(String merchantId, String currency) {
        return caller.send(
                        "DELETE",
                        ApiCaller.path("/admin/v1/merchants/{}/payout-accounts/{}", merchantId, currency),
                        null)
                .objects("data", PayoutAccount::new);
    }

    /** The accounts of a merchant and its vendors that are held because they returned a payout. */
    public List<ReturnedAccount> returnedAccounts(String merchantId) {
        return caller.get(ApiCaller.path("/admin/v1/merchants/{}/returned-accounts", merchantId))
                .objects("data", ReturnedAccount::new);
    }

    /**
     * Lets batches pay a returned account again.
     *
     * @return the accounts that are still held
     */
    public List<ReturnedAccount> confirmAccount(String merchantId, String iban) {
        return caller.post(
                        ApiCaller.path("/admin/v1/merchants/{}/returned-accounts/confirm", merchantId),
                        JsonObject.EMPTY.with("iban", iban))
                .objects("data", ReturnedAccount::new);
    }

    public PayoutBatch create(PayoutBatchRequest request) {
        return new PayoutBatch(caller.post("/admin/v1/payout-batches", request.json()));
    }

    public PayoutBatch get(String id) {
        return new PayoutBatch(caller.get(ApiCaller.path("/admin/v1/payout-batches/{}", id)));
    }

    public Listing<PayoutBatch> list() {
        return caller.list("/admin/v1/payout-batches", JsonObject.EMPTY, PayoutBatch::new);
    }

    public Listing<Payout> payouts(String id) {
        return caller.list(ApiCaller.path("/admin/v1/payout-batches/{}/payouts", id), JsonObject.EMPTY, Payout::new);
    }

    public Path exportCsv(String id, Path file) {
        return caller.download(ApiCaller.path("/admin/v1/payout-batches/{}/payouts.csv", id), JsonObject.EMPTY, file);
    }

    public Path exportPain001(String id, Path file) {
        return caller.download(ApiCaller.path("/admin/v1/payout-batches/{}/pain001.xml", id), JsonObject.EMPTY, file);
    }

    /** Marks every pending payout of the batch as paid. */
    public PayoutBatch markPaid(String id) {
        return new PayoutBatch(caller.post(ApiCaller.path("/admin/v1/payout-batches/{}/paid", id), JsonObject.EMPTY));
    }

    public Payout markPaid(String id, String payoutId) {
        return new Payout(caller.post(
                ApiCaller.path("/admin/v1/payout-batches/{}/payouts/{}/paid", id, payoutId), JsonObject.EMPTY));
    }

    /** Marks a payout as returned. Its money goes back to the balance, and its account is held until it is confirmed. */
    public Payout markReturned(String id, String payoutId, String reason) {
        return new Payout(caller.post(
                ApiCaller.path("/admin/v1/payout-batches/{}/payouts/{}/returned", id, payoutId),
                JsonObject.EMPTY.with("reason", reason)));
    }
}

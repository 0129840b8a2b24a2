package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.Customer;
import io.sarraf.client.model.SavedCard;
import io.sarraf.client.request.CustomerRequest;

/** {@code /v1/customers}. */
public final class Customers {
    private final ApiCaller caller;

    Customers(ApiCaller caller) {
        this.caller = caller;
    }

    public Customer create(CustomerRequest request) {
        return new Customer(caller.post("/v1/customers", request.json()));
    }

    public Customer get(String id) {
        return new Customer(caller.get(ApiCaller.path("/v1/customers/{}", id)));
    }

    public Listing<Customer> list() {
        return caller.list("/v1/customers", JsonObject.EMPTY, Customer::new);
    }

    public Listing<Customer> listByEmail(String email) {
        return caller.list("/v1/customers", JsonObject.EMPTY.with("email", email), Customer::new);
    }

    public Customer update(String id, CustomerRequest changes) {
        return new Customer(caller.send("PATCH", ApiCaller.path("/v1/customers/{}", id), changes.json()));
    }

    /** Erases their cards too, and cancels their mandates. */
    public void delete(String id) {
        caller.send("DELETE", ApiCaller.path("/v1/customers/{}", id), null);
    }

    /** As {@link Cards#save}, for this customer. */
    public SavedCard saveCard(String id, String token, String currency) {
        return new SavedCard(caller.post(
                ApiCaller.path("/v1/customers/{}/payment-methods", id),
                JsonObject.EMPTY.with("token", token).with("currency", currency)));
    }

    public Listing<SavedCard> cards(String id) {
        return caller.list(ApiCaller.path("/v1/customers/{}/payment-methods", id), JsonObject.EMPTY, SavedCard::new);
    }

    public void deleteCard(String id, String cardId) {
        caller.send("DELETE", ApiCaller.path("/v1/customers/{}/payment-methods/{}", id, cardId), null);
    }
}

package io.sarraf.web.identity;

import io.sarraf.identity.AccountLinking;
import io.sarraf.identity.Identity;
import io.sarraf.identity.IdentityStore;
import io.sarraf.identity.SandboxRegistry;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.http.ApiRequest;

/** Reads the handles and accounts that requests to the registry name. */
public final class RegistryFields {
    private RegistryFields() {}

    public static AccountLinking.VerifiedAccount account(Fields body, Mode mode) {
        return new AccountLinking.VerifiedAccount(
                iban(body.text("iban", 100), mode).required(),
                Input.choiceInAnyCase(body.text("account_type", 20), Identity.AccountType.class)
                        .or(Identity.AccountType.CURRENT),
                body.name("bank_customer_ref").required());
    }

    /** The {@code {handle}} in the path. */
    public static String handle(ApiRequest request) {
        return Identity.parseHandle(request.path("handle")).orElseThrow(IdentityStore::notFound);
    }

    public static Field<Secret> iban(Field<String> field, Mode mode) {
        return field.parse(typed -> SandboxRegistry.parseIban(mode, typed), "is not a valid IBAN")
                .map(Secret::new);
    }
}

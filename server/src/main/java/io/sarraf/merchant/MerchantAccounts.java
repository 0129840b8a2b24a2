package io.sarraf.merchant;

import io.sarraf.platform.Json;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.ShortLivedCache;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bank accounts that the operator has registered to each merchant. A bank payment can go to no other. */
public final class MerchantAccounts {
    private final Database database;
    private final ShortLivedCache<Tenant, List<BankAccount>> cache =
            new ShortLivedCache<>(tenant -> Optional.of(list(tenant)));

    /** @param bank a participant's handle */
    public record BankAccount(String bank, String iban, Currency currency) {}

    public MerchantAccounts(Database database) {
        this.database = database;
    }

    /** @param accounts the first in each currency is the one used when a payment names none */
    public void replace(Tenant tenant, List<BankAccount> accounts) {
        database.update(Sql.of(
                "insert into merchant_accounts (merchant_id, livemode, accounts) values (?, ?, ?::json) on conflict (merchant_id, livemode) do update set accounts = excluded.accounts",
                tenant,
                Json.store(accounts)));
        database.afterCommit(cache::clear);
    }

    public List<BankAccount> list(Tenant tenant) {
        return database.first(
                        Sql.of("select accounts from merchant_accounts where merchant_id = ? and livemode = ?", tenant),
                        row -> List.of(row.json("accounts", BankAccount[].class)))
                .orElse(List.of());
    }

    public Optional<BankAccount> defaultAccount(Tenant tenant, Currency currency) {
        return in(tenant, currency).findFirst();
    }

    /** @return null only in test mode, for a merchant with no accounts, whose payments can go only to the sandbox */
    public @Nullable BankAccount defaultUnlessSandbox(Tenant tenant, Currency currency, String param) {
        return !tenant.livemode() && cache.get(tenant).orElseThrow().isEmpty()
                ? null
                : defaultAccount(tenant, currency).orElseThrow(() -> notRegistered(currency, param));
    }

    public BankAccount registered(Tenant tenant, Currency currency, String iban, String param) {
        return in(tenant, currency)
                .filter(account -> account.iban().equals(iban))
                .findFirst()
                .orElseThrow(() -> notRegistered(currency, param));
    }

    private static Rejection notRegistered(Currency currency, String param) {
        return new Rejection(
                Rejection.Kind.FORBIDDEN,
                "destination_not_registered",
                "The money must go to a " + currency + " account that the operator has registered to this merchant.",
                param);
    }

    private Stream<BankAccount> in(Tenant tenant, Currency currency) {
        return cache.get(tenant).orElseThrow().stream()
                .filter(account -> account.currency().equals(currency));
    }
}

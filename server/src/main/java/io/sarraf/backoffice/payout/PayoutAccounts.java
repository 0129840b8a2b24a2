package io.sarraf.backoffice.payout;

import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.tenant.Tenant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** Where the operator pays each merchant. Only the operator can change it. */
public record PayoutAccounts(Database database, MerchantAccounts registered) {
    public record PayoutAccount(String currency, String iban) {}

    public void set(String merchantId, Currency currency, String iban) {
        database.update(Sql.of(
                "insert into payout_accounts (merchant_id, currency, iban) values (?, ?, ?) on conflict (merchant_id, currency) do update set iban = excluded.iban",
                merchantId,
                currency,
                iban));
    }

    public List<PayoutAccount> list(String merchantId) {
        return database.list(
                Sql.of("select * from payout_accounts where merchant_id = ? order by currency", merchantId),
                row -> new PayoutAccount(row.text("currency"), row.text("iban")));
    }

    /** The merchant's payout account. The fallback is the account that its bank payments go to. */
    Optional<String> of(Tenant tenant, Currency currency) {
        return list(tenant.merchantId()).stream()
                .filter(account -> account.currency().equals(currency.getCurrencyCode()))
                .map(PayoutAccount::iban)
                .findFirst()
                .or(() -> registered.list(tenant).stream()
                        .filter(account -> account.currency().equals(currency))
                        .map(MerchantAccounts.BankAccount::iban)
                        .findFirst());
    }
}

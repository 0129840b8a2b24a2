package io.sarraf.backoffice.payout;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the operator pays each merchant. Only the operator can change it. */
public record PayoutAccounts(Database database, MerchantAccounts registered) {
    public record PayoutAccount(String currency, String iban) {}

    /** An account that has returned a payout. Nothing is paid to it until the operator confirms it. */
    public record ReturnedAccount(
            boolean livemode,
            String iban,
            String payoutId,
            @Nullable String vendor,
            String name,
            @Nullable String reason) {}

    /** By giving an account, the operator also confirms it. */
    public void set(String merchantId, Currency currency, String iban) {
        confirm(merchantId, iban);
        database.update(Sql.of(
                "insert into payout_accounts (merchant_id, currency, iban) values (?, ?, ?) on conflict (merchant_id, currency) do update set iban = excluded.iban",
                merchantId,
                currency,
                iban));
    }

    public void remove(String merchantId, Currency currency) {
        if (database.update(Sql.of(
                        "delete from payout_accounts where merchant_id = ? and currency = ?", merchantId, currency))
                == 0) {
            throw Rejection.notFound("payout account");
        }
    }

    /** Lets batches pay this account again. Returns false if it was not held. */
    public boolean confirm(String merchantId, String iban) {
        return database.update(
                        Sql.of("delete from returned_accounts where merchant_id = ? and iban = ?", merchantId, iban))
                > 0;
    }

    public List<ReturnedAccount> returned(String merchantId) {
        return database.list(
                Sql.of("""
    select payouts.* from returned_accounts join payouts using (merchant_id, livemode)
    where merchant_id = ? and payouts.id = payout_id order by payout_id desc""", merchantId),
                row -> new ReturnedAccount(
                        row.flag("livemode"),
                        row.text("iban"),
                        row.text("id"),
                        row.textOrNull("vendor_id"),
                        row.text("name"),
                        row.textOrNull("reason")));
    }

    Set<String> returnedIbans(Tenant tenant) {
        return Set.copyOf(database.list(
                Sql.of("select iban from returned_accounts " + OF_TENANT, tenant), row -> row.text("iban")));
    }

    /** Holds the account in the commit that returns its payout. */
    static void markReturned(Commit commit, Payout payout) {
        commit.add(Sql.of("""
    insert into returned_accounts (merchant_id, livemode, iban, payout_id) select ?, ?, ?, ? from guard
    on conflict (merchant_id, livemode, iban) do update set payout_id = excluded.payout_id""", payout.tenant(), payout.iban(), payout.id()));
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

package io.sarraf.vault;

import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Ids;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.jobs.DueRows;
import io.sarraf.platform.jobs.RetentionJob;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Single-use tokens for cards. With a token, a card number goes from the payer's browser to Sarraf, and the merchant
 * never sees it.
 */
public final class CardTokens {
    public static final RetentionJob.Rule SPENT_RETENTION = new RetentionJob.Rule(
            "spent_card_tokens", true, "id", now -> Ids.lowestAt("tok", now.minus(Duration.ofDays(7))), "");

    public static final EncryptedColumn NUMBERS = new EncryptedColumn("card_tokens", "sealed_card", Vault.LABEL, "id");
    public static final EncryptedColumn CVCS = new EncryptedColumn("card_token_cvcs", "sealed_cvc", "cvc", "id");

    private static final Duration LIFETIME = Duration.ofMinutes(15);
    private static final String THIS_TOKEN = "where merchant_id = ? and livemode = ? and id = ?";
    private static final String SPENT = "spent_card_tokens";

    private final Database database;
    private final Keyring keyring;
    private final Vault vault;
    private final Merchants merchants;

    public record Token(String id, boolean livemode, CardSummary card, Instant expiresAt, Instant createdAt) {}

    public CardTokens(Database database, Keyring keyring, Vault vault, Merchants merchants) {
        this.database = database;
        this.keyring = keyring;
        this.vault = vault;
        this.merchants = merchants;
    }

    public Token create(Tenant tenant, Card card, Instant now) {
        var token = new Token(Ids.next("tok", now), tenant.livemode(), card.summary(), now.plus(LIFETIME), now);
        var commit = new Commit(Sql.of(
                "insert into card_tokens (merchant_id, livemode, id, sealed_card, expires_at, due_at) values (?, ?, ?, ?, ?, ?)",
                tenant,
                token.id(),
                vault.encrypt(card, tenant, token.id()),
                token.expiresAt(),
                token.expiresAt()));
        Secret cvc = card.cvc();
        if (cvc != null) {
            commit.add(Sql.of(
                    "insert into card_token_cvcs (merchant_id, livemode, id, sealed_cvc) select ?, ?, ?, ? from guard",
                    tenant,
                    token.id(),
                    keyring.encrypt(cvc.reveal(), cvcContext(tenant, token.id()))));
        }
        commit.runOn(database);
        return token;
    }

    /**
     * Passes the token's card to the work, together with some writes that the work must add to its first commit. Those
     * writes erase the card, and make the commit fail if another request has used the token meanwhile.
     */
    public <T> T spend(Tenant tenant, String id, String param, BiFunction<Card, Consumer<Commit>, T> work) {
        Card card = database.first(
                        Sql.of("""
                select t.sealed_card, c.sealed_cvc from card_tokens t left join card_token_cvcs c using (merchant_id, livemode, id)
                """ + THIS_TOKEN + " and expires_at > ?", tenant, id, merchants.now(tenant)), row -> {
                            Ciphertext cvc = row.ciphertextOrNull("sealed_cvc");
                            return vault.decrypt(row.ciphertext("sealed_card"), tenant, id)
                                    .with(cvc == null ? null : keyring.decrypt(cvc, cvcContext(tenant, id)));
                        })
                .orElseThrow(() -> unusable(tenant, id, param));
        try {
            return work.apply(card, commit -> {
                commit.add(Sql.of(
                        "insert into " + SPENT
                                + " (merchant_id, livemode, id, expired) select ?, ?, ?, false from guard",
                        tenant,
                        id));
                erase(commit, tenant, id);
            });
        } catch (DatabaseFailure e) {
            throw e.isDuplicateIn(SPENT) ? unusable(tenant, id, param) : e;
        }
    }

    public void expire(DueRows.Due token) {
        var commit = new Commit(Sql.of(
                "insert into " + SPENT
                        + " (merchant_id, livemode, id, expired) values (?, ?, ?, true) on conflict do nothing",
                token.tenant(),
                token.id()));
        erase(commit, token.tenant(), token.id());
        commit.runOn(database);
    }

    private static void erase(Commit commit, Tenant tenant, String id) {
        for (String table : List.of("card_tokens", "card_token_cvcs")) {
            commit.add(
                    Sql.of("delete from " + table + " " + THIS_TOKEN + " and exists (select from guard)", tenant, id));
        }
    }

    private Rejection unusable(Tenant tenant, String id, String param) {
        return database.first(
                        Sql.of("select expired from " + SPENT + " " + THIS_TOKEN, tenant, id)
                                .add("union all select true from card_tokens " + THIS_TOKEN, tenant, id),
                        row -> row.flag("expired"))
                .map(expired -> expired
                        ? new Rejection(
                                Rejection.Kind.CONFLICT,
                                "token_expired",
                                "A token lasts 15 minutes, and this one has expired.",
                                param)
                        : new Rejection(
                                Rejection.Kind.CONFLICT,
                                "token_used",
                                "A token can be used once, and this one has been.",
                                param))
                .orElseGet(() -> Rejection.notFound("token", param));
    }

    private static String cvcContext(Tenant tenant, String id) {
        return CVCS.context(tenant, id);
    }
}

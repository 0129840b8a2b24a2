package io.sarraf.rail.adapter.openwave;

import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.adapter.openwave.Transfer.Stage;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Currency;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code bank_transfers} table. Each update names the stages that it may start from, so an outdated result changes
 * nothing.
 */
public final class TransferStore {
    public static final EncryptedColumn PAYER_IBANS =
            new EncryptedColumn("bank_transfers", "sealed_payer_iban", "payer iban", "operation_id");

    private static final String THIS_TRANSFER = "where merchant_id = ? and livemode = ? and operation_id = ?";

    private final Database database;
    private final Keyring keyring;

    public TransferStore(Database database, Keyring keyring) {
        this.database = database;
        this.keyring = keyring;
    }

    Transfer open(RailRequest request, String payerBank, Secret payerIban, String merchantBank, String merchantIban) {
        Tenant tenant = request.tenant();
        return database.one(
                Sql.of(
                        """
                insert into bank_transfers (merchant_id, livemode, operation_id, stage, payer_bank, sealed_payer_iban, merchant_bank, merchant_iban,
                    to_payer, amount, currency)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                        tenant,
                        request.operationId(),
                        Stage.ASKING,
                        payerBank,
                        keyring.encrypt(payerIban.reveal(), PAYER_IBANS.context(tenant, request.operationId())),
                        merchantBank,
                        merchantIban,
                        !request.kind().isAttempt(),
                        request.amount(),
                        request.currency()),
                this::map);
    }

    Optional<Transfer> find(Tenant tenant, String operationId) {
        return database.first(Sql.of("select * from bank_transfers " + THIS_TRANSFER, tenant, operationId), this::map);
    }

    Transfer recordChallenge(Transfer transfer, PayerAction action, String challenge) {
        return updateOrReload(
                transfer, Sql.of("action = ?::json, challenge = ?", Json.store(action), challenge), Stage.ASKING);
    }

    /** @return empty if someone else has ordered it, or ended it */
    Optional<Transfer> order(Transfer transfer, Instant expiresAt) {
        return update(transfer, Sql.of("stage = ?, order_expires_at = ?", Stage.ORDERED, expiresAt), Stage.ASKING);
    }

    Transfer consented(Transfer transfer) {
        return updateOrReload(transfer, Sql.of("stage = ?", Stage.DONE), Stage.ASKING);
    }

    /** Records that the money has left or arrived. An arrival is recorded even if the transfer was marked as failed. */
    Transfer moved(Transfer transfer, boolean arrived, @Nullable String transferRef, @Nullable String lypayRef) {
        return updateOrReload(
                transfer,
                Sql.of(
                        "stage = ?, transfer_ref = coalesce(transfer_ref, ?), lypay_ref = coalesce(lypay_ref, ?)",
                        arrived ? Stage.DONE : Stage.SETTLING,
                        transferRef,
                        lypayRef),
                arrived
                        ? new Stage[] {Stage.ORDERED, Stage.SETTLING, Stage.FAILED, Stage.DONE}
                        : new Stage[] {Stage.ORDERED});
    }

    Transfer failed(Transfer transfer, Failure failure, Stage... from) {
        return updateOrReload(
                transfer, Sql.of("stage = ?, failure = ?::json", Stage.FAILED, Json.store(failure)), from);
    }

    private Transfer updateOrReload(Transfer transfer, Sql assignments, Stage... from) {
        return update(transfer, assignments, from)
                .or(() -> find(transfer.tenant(), transfer.operationId()))
                .orElseThrow();
    }

    private Optional<Transfer> update(Transfer transfer, Sql assignments, Stage... from) {
        return database.first(
                Sql.of("update bank_transfers set")
                        .add(assignments)
                        .add(
                                THIS_TRANSFER + " and stage = any(?) returning *",
                                transfer.tenant(),
                                transfer.operationId(),
                                Stream.of(from).map(EnumNames::of).toList()),
                this::map);
    }

    private Transfer map(Row row) throws SQLException {
        return TransferBuilder.builder()
                .tenant(row.tenant())
                .operationId(row.text("operation_id"))
                .stage(row.constant("stage", Stage.class))
                .payerBank(row.text("payer_bank"))
                .payerIban(keyring.decrypt(
                        row.ciphertext("sealed_payer_iban"),
                        PAYER_IBANS.context(row.tenant(), row.text("operation_id"))))
                .merchantBank(row.text("merchant_bank"))
                .merchantIban(row.text("merchant_iban"))
                .toPayer(row.flag("to_payer"))
                .amount(row.number("amount"))
                .currency(Currency.getInstance(row.text("currency")))
                .action(row.jsonOrNull("action", PayerAction.class))
                .challenge(row.textOrNull("challenge"))
                .orderExpiresAt(row.timeOrNull("order_expires_at"))
                .transferRef(row.textOrNull("transfer_ref"))
                .lypayRef(row.textOrNull("lypay_ref"))
                .failure(row.jsonOrNull("failure", Failure.class))
                .build();
    }
}

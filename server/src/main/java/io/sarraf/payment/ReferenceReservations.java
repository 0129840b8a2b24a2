package io.sarraf.payment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.loop.Responder;
import io.sarraf.platform.db.Commit;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.DatabaseFailure;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * References that can be used only once. A reference is reserved in the commit that starts what it names, so a
 * duplicate request starts nothing.
 */
public final class ReferenceReservations {
    public static final String DUPLICATE = "duplicate_reference";
    private static final String SELECT = "select * from unique_references where merchant_id = ? and livemode = ?";

    private final Database database;

    /**
     * @param subject the part of the payment that the reference names, or null for the operation that the request
     *     starts
     * @param memo the fields that its API must echo: a JSON object, as text
     */
    public record Reservation(
            String scope,
            String reference,
            String paymentId,
            @Nullable String subject,
            String memo) {}

    public ReferenceReservations(Database database) {
        this.database = database;
    }

    /** @throws Rejection with the code {@link #DUPLICATE} if the reference has been used; nothing is changed then */
    public <T> T reserve(
            Tenant tenant, Reservation reservation, Responder<T> responder, Function<Responder<T>, T> command) {
        try {
            return command.apply(new Reserving<>(tenant, reservation, responder));
        } catch (DatabaseFailure e) {
            throw e.isDuplicateIn("unique_references") ? duplicate() : e;
        } catch (Rejection e) {
            // A repeated capture is refused because of the state that the first one left. "Duplicate" is the more
            // useful error.
            throw e.kind() == Rejection.Kind.CONFLICT
                            && find(tenant, reservation.scope(), reservation.reference())
                                    .isPresent()
                    ? duplicate()
                    : e;
        }
    }

    public Optional<Reservation> find(Tenant tenant, String scope, String reference) {
        return database.first(
                Sql.of(SELECT + " and scope = ? and reference = ?", tenant, scope, reference),
                ReferenceReservations::map);
    }

    public Optional<Reservation> findBySubject(Tenant tenant, String scope, String paymentId, String subject) {
        return database.first(
                Sql.of(SELECT + " and scope = ? and payment_id = ? and subject = ?", tenant, scope, paymentId, subject),
                ReferenceReservations::map);
    }

    private static Rejection duplicate() {
        return Rejection.conflict(DUPLICATE, "This reference has been used before.");
    }

    private static Reservation map(Row row) throws SQLException {
        return new Reservation(
                row.text("scope"),
                row.text("reference"),
                row.text("payment_id"),
                row.text("subject"),
                row.text("memo"));
    }

    private record Reserving<T>(Tenant tenant, Reservation reservation, Responder<T> responder)
            implements Responder<T> {
        @Override
        public T render(Payment payment, @Nullable Operation operation) {
            return responder.render(payment, operation);
        }

        @Override
        public void beforeRailCall(Commit commit, Operation operation) {
            insert(commit, requireNonNullElse(reservation.subject(), operation.id()));
            responder.beforeRailCall(commit, operation);
        }

        @Override
        public void beforeReroute(Commit commit, Operation operation) {
            responder.beforeReroute(commit, operation);
        }

        @Override
        public void withoutRailCall(Commit commit, T answer) {
            insert(commit, requireNonNull(reservation.subject()));
            responder.withoutRailCall(commit, answer);
        }

        @Override
        public void afterRailCall(Commit commit, T answer) {
            responder.afterRailCall(commit, answer);
        }

        @Override
        public void afterRailCall(T answer) {
            responder.afterRailCall(answer);
        }

        private void insert(Commit commit, String subject) {
            commit.add(Sql.of(
                    "insert into unique_references (merchant_id, livemode, scope, reference, payment_id, subject, memo) select ?, ?, ?, ?, ?, ?, ?::json from guard",
                    tenant,
                    reservation.scope(),
                    reservation.reference(),
                    reservation.paymentId(),
                    subject,
                    reservation.memo()));
        }
    }
}

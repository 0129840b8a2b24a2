package io.sarraf.customer;

import static io.sarraf.platform.db.Sql.OF_TENANT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Page;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A merchant's records of its payers. */
public final class Customers {

    private final Database database;
    private final InstantSource clock;

    public record Customer(
            String id,
            boolean livemode,
            @Nullable String externalId,
            @Nullable String email,
            @Nullable String name,
            @Nullable String phone,
            @JsonRawValue String metadata,
            Instant createdAt) {}

    /** A null field is left out of a new customer, and is left unchanged in an update. */
    public record Details(
            @Nullable String email,
            @Nullable String name,
            @Nullable String phone,
            @Nullable String metadata) {}

    public Customers(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    /** @param externalId the merchant's own id; if a customer has it already, that one is given back unchanged */
    public Customer create(Tenant tenant, @Nullable String externalId, Details details) {
        Instant now = clock.instant();
        return database.first(
                        Sql.of(
                                """
            insert into customers (merchant_id, livemode, id, external_id, email, name, phone, metadata, created_at)
            values (?, ?, ?, ?, ?, ?, ?, ?::json, ?) on conflict do nothing returning *""",
                                tenant,
                                Ids.next("cus", now),
                                externalId,
                                details.email(),
                                details.name(),
                                details.phone(),
                                requireNonNullElse(details.metadata(), "{}"),
                                now),
                        Customers::map)
                .or(() -> findExternal(tenant, requireNonNull(externalId)))
                .orElseThrow(() -> Rejection.unavailable("The customer was deleted while it was being made."));
    }

    public Optional<Customer> findExternal(Tenant tenant, String externalId) {
        return database.first(
                Sql.of("select * from customers " + OF_TENANT + " and external_id = ?", tenant, externalId),
                Customers::map);
    }

    public Optional<Customer> findByPrefix(Tenant tenant, String idPrefix) {
        return database.first(
                Sql.of(
                        "select * from customers " + OF_TENANT + " and id between ? and ?",
                        tenant,
                        idPrefix,
                        idPrefix + "~"),
                Customers::map);
    }

    public Optional<Customer> find(Tenant tenant, String id) {
        return database.first(
                Sql.of("select * from customers " + OF_TENANT + " and id = ?", tenant, id), Customers::map);
    }

    public Customer get(Tenant tenant, String id) {
        return find(tenant, id).orElseThrow(() -> Rejection.notFound("customer"));
    }

    public Page<Customer> list(Tenant tenant, @Nullable String email, Page.Request page) {
        return database.page(
                Sql.of("select * from customers " + OF_TENANT, tenant).addIfGiven("and lower(email) = lower(?)", email),
                page,
                Customers::map,
                Customer::id);
    }

    public Customer update(Tenant tenant, String id, Details details) {
        return existing(Sql.of(
                        "update customers set email = coalesce(?, email), name = coalesce(?, name), phone = coalesce(?, phone), metadata = coalesce(?::json, metadata)",
                        details.email(),
                        details.name(),
                        details.phone(),
                        details.metadata())
                .add(OF_TENANT + " and id = ? returning *", tenant, id));
    }

    /** @return the ids of the customer's cards, which are erased with them */
    public List<String> delete(Tenant tenant, String id) {
        return database.inTransaction(() -> {
            existing(Sql.of("delete from customers " + OF_TENANT + " and id = ? returning *", tenant, id));
            return database.list(
                    Sql.of("delete from saved_cards " + OF_TENANT + " and customer_id = ? returning id", tenant, id),
                    row -> row.text("id"));
        });
    }

    private Customer existing(Sql sql) {
        return database.first(sql, Customers::map).orElseThrow(() -> Rejection.notFound("customer"));
    }

    private static Customer map(Row row) throws SQLException {
        return new Customer(
                row.text("id"),
                row.flag("livemode"),
                row.textOrNull("external_id"),
                row.textOrNull("email"),
                row.textOrNull("name"),
                row.textOrNull("phone"),
                row.text("metadata"),
                row.time("created_at"));
    }
}

package io.sarraf.identity;

import io.sarraf.platform.crypto.EncryptedColumn;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Ciphertext;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads identities, and changes one at a time under its row's lock, with an audit entry. */
public final class IdentityStore {
    public static final EncryptedColumn IBANS =
            new EncryptedColumn("identity_links", "sealed_iban", "linked iban", "handle", "bank");

    private static final String THIS_HANDLE = "where livemode = ? and handle = ?";

    private final Database database;
    private final Keyring keyring;
    private final IdentityAudit audit;
    private final InstantSource clock;

    /** The writes of one change. */
    final class Edit {
        private final Identity identity;

        private Edit(Identity identity) {
            this.identity = identity;
        }

        /** The identity as it was before this change. */
        Identity identity() {
            return identity;
        }

        void set(String assignments, @Nullable Object... values) {
            database.update(Sql.of("update identities set " + assignments, values)
                    .add(THIS_HANDLE, identity.mode() == Mode.LIVE, identity.handle()));
        }

        void put(Identity.Link link) {
            Tenant registry = Tenant.operator(identity.mode());
            Secret iban = link.iban();
            database.update(Sql.of(
                    """
                    insert into identity_links (merchant_id, livemode, handle, bank, state, sealed_iban, account_type, customer_ref, linked_at)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (merchant_id, livemode, handle, bank) do update
                    set (state, sealed_iban, account_type, customer_ref, linked_at) =
                        (excluded.state, excluded.sealed_iban, excluded.account_type, excluded.customer_ref, excluded.linked_at)""",
                    registry,
                    identity.handle(),
                    link.bank(),
                    link.state(),
                    iban == null
                            ? null
                            : keyring.encrypt(iban.reveal(), IBANS.context(registry, identity.handle(), link.bank())),
                    link.type(),
                    link.customerRef(),
                    link.linkedAt()));
        }

        /** Leaves nothing by which a former holder, or their bank, could get back in. */
        void forgetHolder() {
            database.update(Sql.of(
                    "delete from identity_links where merchant_id = ? and livemode = ? and handle = ?",
                    Tenant.operator(identity.mode()),
                    identity.handle()));
            set("default_bank = null, customer_chose = false, hidden = false");
            endSessions();
        }

        void endSessions() {
            database.update(Sql.of(
                    "delete from owner_sessions " + THIS_HANDLE, identity.mode() == Mode.LIVE, identity.handle()));
            set("link_code_digest = null, link_code_until = null");
        }
    }

    public IdentityStore(Database database, Keyring keyring, IdentityAudit audit, InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.audit = audit;
        this.clock = clock;
    }

    public static Rejection notFound() {
        return new Rejection(Rejection.Kind.NOT_FOUND, "alias_not_found", "There is no such alias.");
    }

    static Rejection retired() {
        return Rejection.conflict("handle_retired", "This handle has been retired, and is never issued again.");
    }

    /** Uses one statement, so that the identity and its links come from the same snapshot. */
    public Optional<Identity> find(Mode mode, String handle) {
        List<Identity.Link> links = new ArrayList<>();
        Tenant registry = Tenant.operator(mode);
        return database
                .list(Sql.of("""
                select * from identities i left join identity_links l on l.merchant_id = ? and l.livemode = ? and l.handle = i.handle
                where i.livemode = ? and i.handle = ? order by l.linked_at""", registry, registry.livemode(), handle), row -> {
                    String bank = row.textOrNull("bank");
                    if (bank != null) {
                        Ciphertext iban = row.ciphertextOrNull("sealed_iban");
                        links.add(new Identity.Link(
                                bank,
                                row.constant("state", Identity.Link.State.class),
                                iban == null ? null : keyring.decrypt(iban, IBANS.context(registry, handle, bank)),
                                row.constant("account_type", Identity.AccountType.class),
                                row.text("customer_ref"),
                                row.time("linked_at")));
                    }
                    String code = row.textOrNull("link_code_digest");
                    return IdentityBuilder.builder()
                            .mode(mode)
                            .handle(handle)
                            .displayName(row.text("display_name"))
                            .retired(row.flag("retired"))
                            .held(row.flag("held"))
                            .hidden(row.flag("hidden"))
                            .customerChose(row.flag("customer_chose"))
                            .links(List.copyOf(links))
                            .createdAt(row.time("created_at"))
                            .updatedAt(row.time("updated_at"))
                            .defaultBank(row.textOrNull("default_bank"))
                            .linkCode(code == null ? null : new Identity.LinkCode(code, row.time("link_code_until")))
                            .build();
                })
                .reversed()
                .stream()
                .findFirst();
    }

    public long countActive(Mode mode) {
        return database.one(Sql.of("""
                select count(*) from identities i where livemode = ? and not retired and not held and exists
                    (select from identity_links l where l.merchant_id = ? and l.livemode = ? and l.handle = i.handle and state = 'active')""", mode == Mode.LIVE, Tenant.operator(mode)), row -> row.number("count"));
    }

    /**
     * Inserts the handle if it is new, and runs the work with whether it was. If the work throws, the insert is rolled
     * back.
     */
    <T> T claiming(Mode mode, String handle, String displayName, Function<Boolean, T> work) {
        Instant now = clock.instant();
        return database.inTransaction(() -> work.apply(database.update(Sql.of(
                        "insert into identities (livemode, handle, display_name, created_at, updated_at) values (?, ?, ?, ?, ?) on conflict do nothing",
                        mode == Mode.LIVE,
                        handle,
                        displayName,
                        now,
                        now))
                == 1));
    }

    /** @return the identity afterwards */
    Identity change(
            Mode mode, String handle, String actor, String action, @Nullable String detail, Consumer<Edit> work) {
        return database.inTransaction(() -> {
            database.update(Sql.of(
                    "update identities set updated_at = ? " + THIS_HANDLE, clock.instant(), mode == Mode.LIVE, handle));
            Identity identity = find(mode, handle).orElseThrow(IdentityStore::notFound);
            if (identity.retired()) {
                throw retired();
            }
            work.accept(new Edit(identity));
            audit.record(mode, handle, actor, action, detail);
            return find(mode, handle).orElseThrow();
        });
    }
}

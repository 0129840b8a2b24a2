package io.sarraf.merchant;

import io.sarraf.platform.Json;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A merchant's points of sale, for APIs whose requests name one. */
public final class Terminals {
    public static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{5,20}");

    /** Every merchant has this terminal in test mode, until they change it. */
    private static final Terminal SAMPLE = new Terminal("TERM001", true, true, false, List.of(Feature.values()));

    private static final String SELECT = "select terminal from terminals where merchant_id = ? and livemode = ?";

    private final Database database;

    public enum Feature {
        AUTHORIZE,
        PURCHASE,
        PAYMENT,
        CAPTURE,
        VOID,
        REFUND,
        TOKENIZATION
    }

    /**
     * @param accepting whether it takes new payments; one that does not can still capture, void and refund
     * @param strict whether requests must have every field that the stricter version of their guide requires
     */
    public record Terminal(String id, boolean active, boolean accepting, boolean strict, List<Feature> features) {
        public void requireActive() {
            if (!active) {
                throw Rejection.conflict("terminal_inactive", "The terminal is not active.");
            }
        }

        /** For a new payment. */
        public void requireAccepting() {
            requireActive();
            if (!accepting) {
                throw Rejection.conflict("terminal_not_accepting", "The terminal is not accepting payments.");
            }
        }
    }

    public Terminals(Database database) {
        this.database = database;
    }

    public Terminal put(Tenant tenant, Terminal terminal) {
        database.update(Sql.of("""
            insert into terminals (merchant_id, livemode, id, terminal) values (?, ?, ?, ?::json)
            on conflict (merchant_id, livemode, id) do update set terminal = excluded.terminal""", tenant, terminal.id(), Json.store(terminal)));
        return terminal;
    }

    public Optional<Terminal> find(Tenant tenant, String id) {
        return database.first(Sql.of(SELECT + " and id = ?", tenant, id), Terminals::map)
                .or(() -> Optional.of(SAMPLE)
                        .filter(sample -> !tenant.livemode() && sample.id().equals(id)));
    }

    public List<Terminal> list(Tenant tenant) {
        Map<String, Terminal> byId = new TreeMap<>(tenant.livemode() ? Map.of() : Map.of(SAMPLE.id(), SAMPLE));
        database.list(Sql.of(SELECT, tenant), Terminals::map).forEach(terminal -> byId.put(terminal.id(), terminal));
        return List.copyOf(byId.values());
    }

    private static Terminal map(Row row) throws SQLException {
        return row.json("terminal", Terminal.class);
    }
}

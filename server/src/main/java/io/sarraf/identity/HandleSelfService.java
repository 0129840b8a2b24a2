package io.sarraf.identity;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.platform.Ids;
import io.sarraf.platform.crypto.Keyring;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a customer may do with their own handle, once a code from one of its banks has shown that it is theirs. */
public final class HandleSelfService {
    private static final Duration SESSION_LIFETIME = Duration.ofMinutes(15);
    private static final Duration LINK_CODE_LIFETIME = Duration.ofHours(1);
    private static final int MAX_TRIES = 3;
    private static final int MAX_CODES_AN_HOUR = 5;
    private static final String SIMULATED_CODE = "123456";

    private final Database database;
    private final Keyring keyring;
    private final IdentityStore store;
    private final Participants participants;
    private final CoreBankingClient coreBanking;
    private final InstantSource clock;

    private record SendCode(String sessionId, String payerIban, String purpose) {}

    private record VerifyCode(String sessionId, String otpToken, String otpCode) {}

    private record Session(Mode mode, String handle, String bank, String otpToken) {
        static Session map(Row row) throws SQLException {
            return new Session(
                    Mode.of(row.flag("livemode")), row.text("handle"), row.text("bank"), row.text("otp_token"));
        }
    }

    public HandleSelfService(
            Database database,
            Keyring keyring,
            IdentityStore store,
            Participants participants,
            CoreBankingClient coreBanking,
            InstantSource clock) {
        this.database = database;
        this.keyring = keyring;
        this.store = store;
        this.participants = participants;
        this.coreBanking = coreBanking;
        this.clock = clock;
    }

    /**
     * Has the bank of {@code name} or {@code name@bank} send its customer a code.
     *
     * @return the session's secret, also when no code was sent, so that the page does not reveal that a hidden handle
     *     exists
     */
    public Secret begin(Mode mode, String alias) {
        var secret = new Secret(Ids.secret());
        String[] parts = alias.strip().toLowerCase(Locale.ROOT).split("@", 2);
        Identity.parseHandle(parts[0])
                .flatMap(handle -> store.find(mode, handle))
                .filter(identity -> !identity.held())
                .ifPresent(identity -> identity.usableLinks().stream()
                        .filter(link -> parts.length == 1 || link.bank().equals(parts[1]))
                        .min(Comparator.comparing(link -> !link.bank().equals(identity.defaultBank())))
                        .filter(link -> reserve(secret, identity, link))
                        .ifPresent(link -> sendCode(secret, participants.bank(mode, link.bank()), link)));
        return secret;
    }

    public boolean prove(Secret secret, Secret code) {
        String digest = digest(secret);
        Session session = database.first(
                        Sql.of(
                                "update owner_sessions set tries = tries + 1 where digest = ? and tries < ? and created_at > ? returning *",
                                digest,
                                MAX_TRIES,
                                clock.instant().minus(SESSION_LIFETIME)),
                        Session::map)
                .orElse(null);
        if (session == null) {
            return false;
        }
        Participant bank = participants.bank(session.mode(), session.bank());
        boolean right = bank.isSimulated()
                ? code.reveal().equals(SIMULATED_CODE)
                : coreBanking.call(
                                        bank,
                                        "verify-otp",
                                        new VerifyCode(reference(secret), session.otpToken(), code.reveal()))
                                instanceof CoreBankingClient.Reply.Accepted(JsonNode body)
                        && body.path("verified").booleanValue();
        return right
                && database.update(Sql.of("update owner_sessions set proved = true where digest = ?", digest)) == 1;
    }

    /** The session's identity. It is empty until the code has been verified, and after the session has ended. */
    public Optional<Identity> owned(Secret secret) {
        return database.first(
                        Sql.of(
                                "select * from owner_sessions where digest = ? and proved and created_at > ?",
                                digest(secret),
                                clock.instant().minus(SESSION_LIFETIME)),
                        Session::map)
                .flatMap(session -> store.find(session.mode(), session.handle()));
    }

    public void chooseDefault(Secret secret, String bank) {
        change(secret, "default_set", bank, edit -> {
            if (edit.identity().usableLinks().stream()
                    .noneMatch(link -> link.bank().equals(bank))) {
                throw Rejection.invalid("bank", "has no usable account linked to this handle");
            }
            edit.set("default_bank = ?, customer_chose = true", bank);
        });
    }

    public void hide(Secret secret, boolean hidden) {
        change(secret, hidden ? "hidden" : "shown", null, edit -> edit.set("hidden = ?", hidden));
    }

    /** A code that lets one more bank link an account, once, within the hour. */
    public Secret newLinkCode(Secret secret) {
        String code = Ids.secret().substring(0, 12).toUpperCase(Locale.ROOT).replaceAll("(.{4})(?=.)", "$1-");
        change(
                secret,
                "link_code_issued",
                null,
                edit -> edit.set(
                        "link_code_digest = ?, link_code_until = ?",
                        AccountLinking.digestOf(code, keyring),
                        clock.instant().plus(LINK_CODE_LIFETIME)));
        return new Secret(code);
    }

    private void change(Secret secret, String action, @Nullable String detail, Consumer<IdentityStore.Edit> work) {
        Identity identity = owned(secret).orElseThrow(() -> Rejection.notFound("session"));
        store.change(identity.mode(), identity.handle(), IdentityAudit.CUSTOMER, action, detail, edit -> {
            // Check again under the lock, because a hold or a reassignment may have just ended the session.
            if (owned(secret).isEmpty()) {
                throw Rejection.notFound("session");
            }
            work.accept(edit);
        });
    }

    /**
     * Counts the code against the handle's hourly limit before it is sent. The limit stops floods of messages to a
     * phone, and long runs of guesses.
     */
    private boolean reserve(Secret secret, Identity identity, Identity.Link link) {
        Instant now = clock.instant();
        String thisHandle = "where livemode = ? and handle = ?";
        boolean live = identity.mode() == Mode.LIVE;
        return database.inTransaction(() -> {
            database.one(
                    Sql.of("select handle from identities " + thisHandle + " for update", live, identity.handle()),
                    row -> true);
            database.update(Sql.of(
                    "delete from owner_sessions " + thisHandle + " and created_at < ?",
                    live,
                    identity.handle(),
                    now.minus(Duration.ofHours(1))));
            return database.update(Sql.of(
                                    "insert into owner_sessions (digest, livemode, handle, bank, otp_token, created_at) select ?, ?, ?, ?, '', ?",
                                    digest(secret),
                                    live,
                                    identity.handle(),
                                    link.bank(),
                                    now)
                            .add(
                                    "where (select count(*) from owner_sessions " + thisHandle + ") < ?",
                                    live,
                                    identity.handle(),
                                    MAX_CODES_AN_HOUR))
                    == 1;
        });
    }

    private void sendCode(Secret secret, Participant bank, Identity.Link link) {
        if (coreBanking.call(
                        bank,
                        "send-otp",
                        new SendCode(
                                reference(secret), requireNonNull(link.iban()).reveal(), "IDENTITY"))
                instanceof CoreBankingClient.Reply.Accepted(JsonNode body)) {
            database.update(Sql.of(
                    "update owner_sessions set otp_token = ? where digest = ?",
                    body.path("otp_token").asText(),
                    digest(secret)));
        }
    }

    private String reference(Secret secret) {
        return "own_" + digest(secret).substring(0, 32);
    }

    private String digest(Secret secret) {
        return keyring.fingerprint("owner session", secret.reveal());
    }
}

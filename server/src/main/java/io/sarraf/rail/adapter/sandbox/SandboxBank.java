package io.sarraf.rail.adapter.sandbox;

import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.jobs.RetentionJob;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.RailRequest;
import java.net.URI;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sandbox's simulated bank. It stores the attempts that wait for a payer, and knows nothing of Sarraf's payments.
 */
public final class SandboxBank {
    /** Where its pages are served. */
    public static final String PAGES = "/sandbox/bank";

    public static final String CODE = "123456";

    public static final RetentionJob.Rule RETENTION = new RetentionJob.Rule(
            "sandbox_attempts", true, "operation_id", now -> Ids.lowestAt("op", now.minus(Duration.ofDays(90))), "");

    private static final int MAX_WRONG_CODES = 3;
    private static final String THIS_ATTEMPT = "where merchant_id = ? and livemode = ? and operation_id = ?";

    private final Database database;
    private final SignedLinks links;

    /** @param failure the decline that the bank will give; null if it will approve */
    public record Entry(
            PayerAction action,
            int wrongCodes,
            boolean authenticated,
            @Nullable Failure failure,
            @Nullable Instant decidedAt,
            Approval.@Nullable Transfer transfer) {
        public int triesLeft() {
            return MAX_WRONG_CODES - wrongCodes;
        }

        /** Whether the issuer's challenge is over, one way or the other. */
        public boolean isChallengeOver() {
            return authenticated || decidedAt != null;
        }

        public Outcome outcome(String operationId, Instant now) {
            String reference = reference(operationId);
            if (decidedAt == null) {
                return new Outcome.NeedsPayer(reference, action);
            }
            if (now.isBefore(decidedAt)) {
                return new Outcome.Pending(reference, new Approval(null, null, transfer));
            }
            return failure != null
                    ? new Outcome.Declined(failure)
                    : new Outcome.Approved(
                            reference,
                            new Approval(
                                    action instanceof PayerAction.ThreeDSecure ? Approval.Flow.CHALLENGE : null,
                                    seriesReference(operationId),
                                    transfer,
                                    action instanceof PayerAction.ThreeDSecure ? authCode(operationId) : null));
        }
    }

    public SandboxBank(Database database, SignedLinks links) {
        this.database = database;
        this.links = links;
    }

    static String reference(String operationId) {
        return "sbx_" + operationId;
    }

    static String authCode(String operationId) {
        return Integer.toString(1_000_000 + Math.floorMod(operationId.hashCode(), 1_000_000))
                .substring(1);
    }

    static String seriesReference(String operationId) {
        return "series_" + operationId;
    }

    public URI pageOf(Tenant tenant, String operationId) {
        return links.url(PAGES, tenant, operationId);
    }

    public Optional<Entry> find(Tenant tenant, String operationId) {
        return database.first(
                Sql.of("select * from sandbox_attempts " + THIS_ATTEMPT, tenant, operationId), SandboxBank::map);
    }

    /** The cardholder answers the issuer's challenge. The right code charges nothing yet. */
    public Entry answerChallenge(Tenant tenant, String operationId, String code, Instant now) {
        boolean right = code.equals(CODE);
        database.update(Sql.of(
                        "update sandbox_attempts set authenticated = ?, wrong_codes = wrong_codes + ?",
                        right,
                        right ? 0 : 1)
                .add(
                        THIS_ATTEMPT + " and not authenticated and wrong_codes < ?",
                        tenant,
                        operationId,
                        MAX_WRONG_CODES));
        Entry entry = find(tenant, operationId).orElseThrow();
        if (entry.triesLeft() == 0) {
            decide(tenant, operationId, false, now);
            return find(tenant, operationId).orElseThrow();
        }
        return entry;
    }

    /**
     * Approves or declines at once, whatever result was planned. Returns the outcome that the bank reports to Sarraf.
     */
    public Outcome decide(Tenant tenant, String operationId, boolean approve, Instant now) {
        Optional<Entry> entry = find(tenant, operationId);
        boolean challenge = entry.filter(found -> found.action() instanceof PayerAction.ThreeDSecure)
                .isPresent();
        Failure failure = challenge
                ? new Failure(FailureCode.AUTHENTICATION_FAILED, null)
                : new Failure(FailureCode.BANK_DECLINED, "05");
        // Money that has moved cannot be declined afterwards.
        database.update(Sql.of(
                        "update sandbox_attempts set failure = ?::json, decided_at = ?",
                        approve ? null : Json.store(failure),
                        now)
                .add(
                        THIS_ATTEMPT + " and (decided_at is null or decided_at > ? or failure is not null)",
                        tenant,
                        operationId,
                        now));
        return find(tenant, operationId)
                .map(decided -> decided.outcome(operationId, now))
                .orElse(approve ? new Outcome.Approved(reference(operationId)) : new Outcome.Declined(failure));
    }

    Outcome await(
            RailRequest request,
            PayerAction action,
            @Nullable Failure plannedFailure,
            int delaySeconds,
            Approval.@Nullable Transfer transfer) {
        database.update(Sql.of(
                "insert into sandbox_attempts (merchant_id, livemode, operation_id, action, failure, delay_seconds, transfer) values (?, ?, ?, ?::json, ?::json, ?, ?::json)",
                request.tenant(),
                request.operationId(),
                Json.store(action),
                plannedFailure == null ? null : Json.store(plannedFailure),
                delaySeconds,
                transfer == null ? null : Json.store(transfer)));
        return new Outcome.NeedsPayer(reference(request.operationId()), action);
    }

    Outcome replaceAction(RailRequest request, PayerAction action) {
        return change(request, Sql.of("action = ?::json", Json.store(action)));
    }

    /** The payer has done their part, so the bank gives the planned result after the attempt's delay. */
    Outcome proceed(RailRequest request) {
        return change(
                request,
                Sql.of(
                        // By way of UTC, since Citus refuses what could depend on the session's time zone.
                        "decided_at = coalesce(decided_at, timezone('UTC', timezone('UTC', ?::timestamptz) + delay_seconds * interval '1 second'))",
                        request.now()));
    }

    private Outcome change(RailRequest request, Sql assignment) {
        return database.one(
                        Sql.of("update sandbox_attempts set")
                                .add(assignment)
                                .add(THIS_ATTEMPT + " returning *", request.tenant(), request.operationId()),
                        SandboxBank::map)
                .outcome(request.operationId(), request.now());
    }

    private static Entry map(Row row) throws SQLException {
        return new Entry(
                row.json("action", PayerAction.class),
                row.integer("wrong_codes"),
                row.flag("authenticated"),
                row.jsonOrNull("failure", Failure.class),
                row.timeOrNull("decided_at"),
                row.jsonOrNull("transfer", Approval.Transfer.class));
    }
}

package io.sarraf.simulation;

import io.sarraf.payment.core.Command;
import io.sarraf.payment.core.Operation;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.Route;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A bank with its own records, which can do exactly what its route declares. Unless that includes deduplication, it
 * charges for a request each time that it arrives.
 */
final class ModelBank {
    /** A rail remembers requests for longer than it declares, as Stripe does. */
    private static final Duration MEMORY_BEYOND_DECLARED = Duration.ofHours(2);

    private static final Outcome DECLINED = new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, "05"));

    final Route route;
    private final RandomGenerator random;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> denied = new HashSet<>();
    private final Set<String> reversed = new HashSet<>();
    private long chargedBack;

    private static final class Entry {
        final Operation operation;
        final Instant firstSeen;
        Outcome state;
        int timesDone;

        Entry(Operation operation, Instant firstSeen) {
            this.operation = operation;
            this.firstSeen = firstSeen;
        }
    }

    ModelBank(Route route, RandomGenerator random) {
        this.route = route;
        this.random = random;
    }

    Outcome receive(Operation operation, Instant now) {
        Capabilities capabilities = route.capabilities();
        Entry entry = entries.computeIfAbsent(operation.id(), id -> new Entry(operation, now));
        boolean remembered = capabilities.deduplicatesSeconds() > 0
                && now.isBefore(entry.firstSeen
                        .plusSeconds(capabilities.deduplicatesSeconds())
                        .plus(MEMORY_BEYOND_DECLARED));
        boolean advice = switch (operation.kind()) {
            case VOID, REVERSAL -> capabilities.reverses();
            case CAPTURE -> capabilities.repeatsCaptures();
            default -> false;
        };
        if (entry.state != null && (remembered || advice)) {
            return entry.state;
        }
        int roll = random.nextInt(10);
        if (roll == 0 && !advice) {
            entry.state = new Outcome.Pending(operation.id());
        } else if (roll < 4 && operation.kind().isAttempt()) {
            Instant expiry = now.plusSeconds(600);
            entry.state = new Outcome.NeedsPayer(
                    operation.id(),
                    switch (roll) {
                        case 1 -> new PayerAction.EnterCode("•••", expiry);
                        case 2 -> new PayerAction.ThreeDSecure(URI.create("https://bank.example"), expiry);
                        default -> new PayerAction.Scan("qr", expiry);
                    });
        } else {
            decide(entry);
        }
        return entry.state;
    }

    Outcome receive(Operation operation, PayerStep step) {
        Entry entry = entries.get(operation.id());
        if (entry.state instanceof Outcome.NeedsPayer && !(step instanceof PayerStep.NewCode)) {
            if (step instanceof PayerStep.Code && random.nextInt(3) == 0) {
                return new Outcome.Declined(new Failure(FailureCode.INVALID_OTP, null));
            } else if (random.nextInt(5) == 0) {
                entry.state = new Outcome.Pending(operation.id());
            } else {
                decide(entry);
            }
        }
        return entry.state;
    }

    Optional<Outcome> lookUp(String operationId) {
        Optional<Outcome> state = Optional.ofNullable(entries.get(operationId)).map(entry -> entry.state);
        if (state.filter(ModelBank::isFinal).isEmpty()) {
            denied.add(operationId);
        }
        return state;
    }

    /** Whether an inquiry about the operation has been answered without a final outcome. */
    boolean hasDenied(String operationId) {
        return denied.contains(operationId);
    }

    /** Decides what it had left pending, or lets the payer pay a QR code. */
    Optional<Command.RecordOutcome> decideNextPending(Instant now) {
        return entries.values().stream()
                .filter(entry -> entry.state instanceof Outcome.Pending
                        || (entry.state instanceof Outcome.NeedsPayer needs
                                && needs.action() instanceof PayerAction.Scan scan
                                && now.isBefore(scan.expiresAt())))
                .findFirst()
                .map(entry -> {
                    decide(entry);
                    return new Command.RecordOutcome(entry.operation.id(), entry.state, null);
                });
    }

    void chargeBack(long amount) {
        chargedBack += amount;
    }

    /** The operator undoes the operation by hand. */
    void undo(String operationId) {
        reversed.add(operationId);
    }

    /** Whether the operation was carried out and has not been reversed. */
    boolean hasDone(String operationId) {
        return entries.containsKey(operationId)
                && entries.get(operationId).timesDone > 0
                && !reversed.contains(operationId);
    }

    int maxTimesDone() {
        return entries.values().stream()
                .filter(entry -> direction(entry) != 0 || entry.operation.kind() == OperationKind.AUTHORIZE)
                .mapToInt(entry -> entry.timesDone)
                .max()
                .orElse(0);
    }

    /** The payer's money that it has taken and not given back. */
    long taken() {
        return effectiveEntries()
                        .mapToLong(entry -> direction(entry) * entry.operation.amount() * entry.timesDone)
                        .sum()
                - chargedBack;
    }

    boolean stillHolds() {
        return effectiveEntries()
                .anyMatch(hold -> hold.operation.kind() == OperationKind.AUTHORIZE
                        && effectiveEntries()
                                .noneMatch(end -> hold.operation.id().equals(end.operation.parentId())));
    }

    static boolean isFinal(Outcome outcome) {
        return outcome instanceof Outcome.Approved || outcome.equals(DECLINED);
    }

    private Stream<Entry> effectiveEntries() {
        return entries.values().stream().filter(entry -> hasDone(entry.operation.id()));
    }

    private void decide(Entry entry) {
        if (reversed.contains(entry.operation.id()) || random.nextInt(8) == 0) {
            entry.state = DECLINED;
            return;
        }
        entry.state = new Outcome.Approved(entry.operation.id());
        entry.timesDone++;
        if (entry.operation.kind() == OperationKind.REVERSAL) {
            reversed.add(entry.operation.parentId());
        }
    }

    private static int direction(Entry entry) {
        return switch (entry.operation.kind()) {
            case SALE, CAPTURE -> 1;
            case REFUND, RETURN -> -1;
            case AUTHORIZE, VERIFY, VOID, REVERSAL -> 0;
        };
    }
}

package io.sarraf.backoffice.reconciliation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.sarraf.backoffice.reconciliation.Reconciliation.Finding;
import io.sarraf.backoffice.reconciliation.Reconciliation.Result;
import io.sarraf.ledger.Ledger;
import io.sarraf.ledger.LedgerEntry;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.vault.CardNumber;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reconciles one file, a batch of lines at a time. Each line <em>claims</em> the money movement that it settles. Claims
 * are stored in the database, so each movement counts once, across files of any size.
 */
final class ReconciliationRun {
    private static final int BATCH = 1_000;
    private static final int MAX_CANDIDATES = 5_000;

    /**
     * Added to a movement's id in the claim of a line that has another amount. The movement itself stays unclaimed, so
     * a later, corrected line can still match it.
     */
    private static final String DIFFERS = " differs";

    private final ReconciliationStore.Writer writer;
    private final PaymentSearch search;
    private final Ledger ledger;
    private final List<String> merchantIds;
    private final Mode mode;
    private final Map<Result, Long> results = new EnumMap<>(Result.class);
    private final Set<String> rails = new HashSet<>();
    private final List<FileLine> batch = new ArrayList<>();
    private final LongSummaryStatistics days = new LongSummaryStatistics();
    private boolean hasTypes;
    private boolean hasRefunds;
    private @Nullable Long lines;
    private long serial;

    ReconciliationRun(
            ReconciliationStore.Writer writer,
            PaymentSearch search,
            Ledger ledger,
            List<String> merchantIds,
            Mode mode) {
        this.writer = writer;
        this.search = search;
        this.ledger = ledger;
        this.merchantIds = merchantIds;
        this.mode = mode;
    }

    void reconcile(SettlementFile file, FileOptions options, Instant now) throws IOException {
        writer.clear();
        lines = file.scan(() -> write(List.of()));
        hasTypes = file.hasTypes();
        hasRefunds = hasTypes;
        file.read(line -> {
            batch.add(line);
            if (batch.size() == BATCH) {
                match();
            }
        });
        match();
        if (options.rail() != null) {
            if (!rails.isEmpty() && !rails.contains(options.rail())) {
                throw Sheet.unreadable("No line is about the rail that was given. They are about "
                        + String.join(", ", new TreeSet<>(rails)) + ".");
            }
            rails.clear();
            rails.add(options.rail());
        }
        Instant from = options.from() != null
                ? startOf(options.from())
                : days.getCount() > 0 ? startOf(LocalDate.ofEpochDay(days.getMin())) : Instant.EPOCH;
        Instant until = options.to() != null
                ? startOf(options.to().plusDays(1))
                : days.getCount() > 0 ? startOf(LocalDate.ofEpochDay(days.getMax() + 1)) : now;
        merchantIds.forEach(merchantId -> findMissing(new Tenant(merchantId, mode), from, until));
        writer.finish();
    }

    private void match() {
        List<Payment> payments = search.findByAnyReference(
                merchantIds,
                mode,
                batch.stream().flatMap(line -> line.references().stream()).collect(Collectors.toSet()),
                MAX_CANDIDATES);
        if (payments.size() == MAX_CANDIDATES) {
            throw Sheet.unreadable(
                    "From line " + batch.getFirst().number()
                            + ", thousands of payments share a reference. Use the column that has the payment's id or the rail's reference.");
        }
        Map<String, List<MoneyMovement>> byName = new HashMap<>();
        Set<String> possible =
                batch.stream().map(ReconciliationRun::claimOf).collect(Collectors.toCollection(HashSet::new));
        payments.stream().flatMap(MoneyMovement::of).forEach(movement -> {
            movement.references()
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(movement));
            possible.addAll(List.of(movement.id(), movement.id() + DIFFERS));
        });
        Set<String> claimed = new HashSet<>(writer.claimedAmong(possible));
        List<ReconciliationStore.Found> found = new ArrayList<>();
        for (FileLine line : batch) {
            List<MoneyMovement> candidates = line.references().stream()
                    .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                    .filter(movement -> movement.type() == line.type())
                    .toList();
            // A movement whose own id is on the line is preferred to other movements of the same payment.
            List<MoneyMovement> named = candidates.stream()
                    .filter(movement -> line.references().contains(movement.id()))
                    .toList();
            found.add(matchLine(line, named.isEmpty() ? candidates : named, claimed));
            hasRefunds |= line.type() == FileLine.Type.REFUND;
            Optional.ofNullable(line.date()).ifPresent(date -> days.accept(date.toEpochDay()));
        }
        batch.clear();
        write(found);
    }

    private ReconciliationStore.Found matchLine(FileLine line, List<MoneyMovement> candidates, Set<String> claimed) {
        Predicate<MoneyMovement> free = movement -> !claimed.contains(movement.id());
        MoneyMovement best = candidates.stream()
                .min(Comparator.comparing((MoneyMovement movement) -> !movement.agreesWith(line))
                        .thenComparing(movement -> !free.test(movement))
                        .thenComparing(movement -> claimed.contains(movement.id() + DIFFERS)))
                .orElse(null);
        Result result =
                best == null ? Result.NOT_IN_GATEWAY : best.agreesWith(line) ? Result.MATCHED : Result.AMOUNT_DIFFERS;
        String claim = best == null ? claimOf(line) : result == Result.MATCHED ? best.id() : best.id() + DIFFERS;
        boolean first = claimed.add(claim);
        if (best != null) {
            rails.add(best.rail());
        }
        return new ReconciliationStore.Found(
                finding(first ? result : Result.DUPLICATE, line, best), first ? claim : null);
    }

    /** The ledger has every movement in order of time. Those that no line of any file has claimed are missing. */
    private void findMissing(Tenant tenant, Instant from, Instant until) {
        Set<String> before = Set.of();
        for (String cursor = LedgerEntry.lowestIdAt(from); ; ) {
            List<LedgerEntry> entries = ledger.entriesBetween(tenant, cursor, LedgerEntry.lowestIdAt(until), BATCH);
            if (entries.isEmpty()) {
                return;
            }
            cursor = entries.getLast().id();
            Set<String> ids = entries.stream()
                    .filter(entry -> switch (entry.kind()) {
                        case CAPTURE, LATE_MONEY -> true;
                        case REFUND, LATE_MONEY_RETURNED -> hasRefunds;
                        case DISPUTE_LOST -> hasTypes;
                        default -> false;
                    })
                    .map(LedgerEntry::operationId)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            Set<String> missing = new HashSet<>(ids);
            // A split refund has several ledger entries, which can fall on two pages.
            missing.removeAll(before);
            before = ids;
            writer.claimedAmong(ids.stream()
                            .flatMap(id -> Stream.of(id, id + DIFFERS))
                            .toList())
                    .forEach(claim -> missing.remove(claim.replace(DIFFERS, "")));
            write(
                    missing.isEmpty()
                            ? List.of()
                            : search
                                    .findByAnyReference(List.of(tenant.merchantId()), mode, missing, MAX_CANDIDATES)
                                    .stream()
                                    .flatMap(MoneyMovement::of)
                                    .filter(movement -> missing.contains(movement.id())
                                            && (rails.isEmpty() || rails.contains(movement.rail())))
                                    .map(movement -> new ReconciliationStore.Found(
                                            finding(Result.NOT_IN_FILE, null, movement), null))
                                    .toList());
        }
    }

    private void write(List<ReconciliationStore.Found> found) {
        found.forEach(each -> results.merge(each.finding().result(), 1L, Long::sum));
        writer.add(found, Reconciliation.Counts.of(lines, results));
    }

    private Finding finding(Result result, @Nullable FileLine line, @Nullable MoneyMovement movement) {
        Optional<FileLine> ofFile = Optional.ofNullable(line);
        Optional<Payment> payment = Optional.ofNullable(movement).map(MoneyMovement::payment);
        String gatewayCurrency =
                payment.map(each -> each.terms().currency().getCurrencyCode()).orElse(null);
        return FindingBuilder.builder()
                .id("ln_" + Long.toString(1_000_000_000L + ++serial).substring(1))
                .result(result)
                .type(EnumNames.of(
                        line != null ? line.type() : requireNonNull(movement).type()))
                .currency(line != null ? line.currency().getCurrencyCode() : requireNonNull(gatewayCurrency))
                .line(ofFile.map(FileLine::number).orElse(null))
                .reference(ofFile.map(FileLine::reference)
                        .map(reference -> movement == null ? CardNumber.maskedIn(reference) : reference)
                        .or(() -> payment.map(each -> each.terms().reference()))
                        .orElse(null))
                .amount(ofFile.map(FileLine::amount).orElse(null))
                .fee(ofFile.map(FileLine::fee).orElse(null))
                .date(ofFile.map(FileLine::date).map(LocalDate::toString).orElse(null))
                .merchantId(payment.map(each -> each.tenant().merchantId()).orElse(null))
                .paymentId(payment.map(Payment::id).orElse(null))
                .gatewayAmount(movement == null ? null : movement.amount())
                .gatewayCurrency(gatewayCurrency)
                .build();
    }

    private static String claimOf(FileLine unknown) {
        return UUID.nameUUIDFromBytes(unknown.content().getBytes(UTF_8)).toString();
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}

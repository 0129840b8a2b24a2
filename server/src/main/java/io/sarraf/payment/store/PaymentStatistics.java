package io.sarraf.payment.store;

import io.sarraf.ledger.RunningTotals;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.FailureCode;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A merchant's payment statistics, by the UTC day of creation. It reads running totals, never the payments. */
public final class PaymentStatistics {
    private static final String FAILURE = "failure/";

    private final RunningTotals totals;

    /** @param failed how many ended unpaid after someone had tried to pay */
    public record Day(String date, String currency, long paid, long failed, BigInteger captured, BigInteger refunded) {}

    public record Reason(FailureCode code, long attempts) {}

    public record Report(List<Day> days, List<Reason> failures) {}

    public PaymentStatistics(RunningTotals totals) {
        this.totals = totals;
    }

    /** What a change adds to the figures. */
    static Map<String, Long> change(Payment before, Payment after) {
        Map<String, Long> change = new HashMap<>();
        if (!after.terms().isVerification()) {
            String day = prefix(LocalDate.ofInstant(after.createdAt(), ZoneOffset.UTC));
            count(after, (name, amount) -> change.merge(day + name, amount, Long::sum));
            count(before, (name, amount) -> change.merge(day + name, -amount, Long::sum));
            change.values().removeIf(amount -> amount == 0);
        }
        return change;
    }

    public Report between(Tenant tenant, LocalDate from, LocalDate to) {
        Map<String, Map<String, BigInteger>> days = new TreeMap<>();
        Map<FailureCode, Long> failures = new EnumMap<>(FailureCode.class);
        for (RunningTotals.Total total : totals.between(tenant, prefix(from), prefix(to) + "~")) {
            String[] parts = total.name().split("/", 3);
            if (parts[2].startsWith(FAILURE)) {
                failures.merge(
                        EnumNames.find(FailureCode.class, parts[2].substring(FAILURE.length()))
                                .orElseThrow(),
                        total.amount().longValue(),
                        Long::sum);
            } else {
                days.computeIfAbsent(parts[1] + total.currency(), key -> new HashMap<>())
                        .put(parts[2], total.amount());
            }
        }
        return new Report(
                days.entrySet().stream()
                        .map(day -> day(day.getKey(), name -> day.getValue().getOrDefault(name, BigInteger.ZERO)))
                        .toList(),
                failures.entrySet().stream()
                        .map(reason -> new Reason(reason.getKey(), reason.getValue()))
                        .filter(reason -> reason.attempts() > 0)
                        .sorted(Comparator.comparingLong(Reason::attempts).reversed())
                        .toList());
    }

    private static Day day(String dateAndCurrency, Function<String, BigInteger> figure) {
        return new Day(
                dateAndCurrency.substring(0, 10),
                dateAndCurrency.substring(10),
                figure.apply("paid").longValue(),
                figure.apply("failed").longValue(),
                figure.apply("captured"),
                figure.apply("refunded"));
    }

    private static void count(Payment payment, BiConsumer<String, Long> figure) {
        PaymentStatus status = payment.status();
        if (status.isPaid()) {
            figure.accept("paid", 1L);
            figure.accept("captured", payment.amountCaptured());
            figure.accept("refunded", payment.amountRefunded());
        } else if (!status.isUndecided()
                && payment.attempt().flatMap(Operation::failure).isPresent()) {
            figure.accept("failed", 1L);
        }
        payment.attempts()
                .forEach(attempt -> attempt.failure()
                        .ifPresent(failure -> figure.accept(FAILURE + EnumNames.of(failure.code()), 1L)));
    }

    private static String prefix(LocalDate day) {
        return "day/" + day + "/";
    }
}

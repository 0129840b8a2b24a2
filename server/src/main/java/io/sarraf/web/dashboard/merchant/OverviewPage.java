package io.sarraf.web.dashboard.merchant;

import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardPage;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Block;
import io.sarraf.web.dashboard.view.Cell;
import io.sarraf.web.dashboard.view.Chart;
import io.sarraf.web.dashboard.view.PageContent;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A merchant's first page: volume, success rate and why attempts fail. */
public final class OverviewPage {
    public static final List<DashboardPage> PAGES = List.of(DashboardPage.inMenu("", "Overview", OverviewPage::show));

    private OverviewPage() {}

    private static PageContent show(DashboardRequest request) {
        String days = List.of("7", "90").contains(request.query("days")) ? request.query("days") : "30";
        ApiObject report = request.get("/v1/statistics?days=" + days);
        List<String> dates = LocalDate.parse(report.text("from"))
                .datesUntil(LocalDate.parse(report.text("to")).plusDays(1))
                .map(LocalDate::toString)
                .toList();
        Map<String, Long> paidIn = report.items("days").stream()
                .collect(Collectors.groupingBy(
                        day -> day.text("currency"), TreeMap::new, Collectors.summingLong(day -> day.number("paid"))));
        String currency = paidIn.containsKey(request.query("currency"))
                ? request.query("currency")
                : paidIn.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(null);
        var periods = new Block.Links(
                "Period",
                Stream.of("7", "30", "90")
                        .map(count -> Cell.link(
                                count + " days",
                                request.url("?days=" + count + (currency == null ? "" : "&currency=" + currency))))
                        .toList(),
                days + " days");
        if (currency == null) {
            return PageContent.of(
                    "Overview",
                    periods,
                    new Block.Notice(
                            "Nobody has tried to pay in this period. A payment link is the quickest way to start.",
                            false),
                    new Block.Links(
                            "Ways to start",
                            List.of(
                                    Cell.link("Make a payment link", request.url("/links")),
                                    Cell.link("Read the API reference", "/docs")),
                            null));
        }
        Map<String, ApiObject> byDate = report.items("days").stream()
                .filter(day -> day.is("currency", currency))
                .collect(Collectors.toMap(day -> day.text("date"), day -> day));
        BiFunction<String, String, BigInteger> figure = (date, name) -> Optional.ofNullable(byDate.get(date))
                .map(day -> day.at(name).json().bigIntegerValue())
                .orElse(BigInteger.ZERO);
        Function<String, BigInteger> total =
                name -> dates.stream().map(date -> figure.apply(date, name)).reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger best =
                dates.stream().map(date -> figure.apply(date, "captured")).reduce(BigInteger.ZERO, BigInteger::max);
        long commonest = report.items("failures").stream()
                .mapToLong(reason -> reason.number("attempts"))
                .max()
                .orElse(1);
        return PageContent.of(
                "Overview",
                periods,
                paidIn.size() < 2
                        ? null
                        : new Block.Links(
                                "Currency",
                                paidIn.keySet().stream()
                                        .map(code ->
                                                Cell.link(code, request.url("?days=" + days + "&currency=" + code)))
                                        .toList(),
                                currency),
                new Block.Figures(Block.Facts.of(
                        null,
                        "Captured",
                        ApiObject.money(total.apply("captured"), currency),
                        "Payments",
                        String.format(Locale.ENGLISH, "%,d", total.apply("paid")),
                        "Success rate",
                        rate("", total.apply("paid"), total.apply("failed")).value(),
                        "Refunded",
                        ApiObject.money(total.apply("refunded"), currency))),
                new Chart(
                        "Volume by day",
                        dates.stream()
                                .map(date -> new Chart.Bar(
                                        date,
                                        ApiObject.money(figure.apply(date, "captured"), currency),
                                        figure.apply(date, "captured").doubleValue() / Math.max(1, best.doubleValue())))
                                .toList(),
                        false,
                        ApiObject.money(best, currency)),
                new Chart(
                        "Success rate by day",
                        dates.stream()
                                .map(date -> rate(date, figure.apply(date, "paid"), figure.apply(date, "failed")))
                                .toList(),
                        false,
                        "100%"),
                report.items("failures").isEmpty()
                        ? null
                        : new Chart(
                                "Why attempts failed, in all currencies",
                                report.items("failures").stream()
                                        .map(reason -> new Chart.Bar(
                                                reason.label("code"),
                                                reason.count("attempts").text(),
                                                reason.number("attempts") / (double) commonest))
                                        .toList(),
                                true,
                                ""));
    }

    private static Chart.Bar rate(String label, BigInteger paid, BigInteger failed) {
        double tried = paid.add(failed).doubleValue();
        return tried == 0
                ? new Chart.Bar(label, "No payments", 0)
                : new Chart.Bar(
                        label,
                        String.format(Locale.ENGLISH, "%.1f%%", 100 * paid.doubleValue() / tried),
                        paid.doubleValue() / tried);
    }
}

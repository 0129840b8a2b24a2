package io.sarraf.web.api.payment;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sarraf.backoffice.CsvWriter;
import io.sarraf.backoffice.PaymentExport;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.merchant.PayoutPolicy;
import io.sarraf.payment.store.PaymentFilter;
import io.sarraf.payment.store.PaymentStatistics;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Download;
import io.sarraf.web.http.HttpRoute;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** The API key's merchant account, its payment statistics, and the export of its payments. */
public final class ReportRoutes {
    private final PaymentStatistics statistics;
    private final PaymentExport export;
    private final Merchants merchants;

    /** The operator's reason for a suspension is left out, because it may tell of a suspicion. */
    private record AccountView(
            String id,
            String name,
            boolean livemode,
            Merchant.Status status,
            int payoutDelayDays,
            PayoutPolicy.Reserve reserve,
            Map<String, Long> overdraftLimit,
            String timeZone,
            boolean uniqueReferences) {
        static AccountView of(Merchant merchant, Tenant tenant) {
            PayoutPolicy policy = merchant.payoutPolicy();
            return new AccountView(
                    merchant.id(),
                    merchant.name(),
                    tenant.livemode(),
                    merchant.status(),
                    policy.delayDays(),
                    policy.reserve(),
                    policy.overdraftLimit(),
                    merchant.timeZone().getId(),
                    merchant.uniqueReferencesSince() != null);
        }
    }

    private record StatisticsView(
            String from, String to, @JsonUnwrapped PaymentStatistics.Report report) {}

    public ReportRoutes(PaymentStatistics statistics, PaymentExport export, Merchants merchants) {
        this.statistics = statistics;
        this.export = export;
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get(
                        "/v1/account",
                        request -> () -> Answer.ok(AccountView.of(request.merchant(), request.tenant()))),
                pipeline.get("/v1/statistics", this::statistics),
                pipeline.get("/v1/exports/payments.csv", this::export));
    }

    private ApiAction statistics(ApiRequest request) {
        LocalDate to =
                request.query().date("to").or(LocalDate.ofInstant(merchants.now(request.tenant()), ZoneOffset.UTC));
        LocalDate from = to.minusDays(request.query().number("days", 1, 366).or(30L) - 1);
        return () -> Answer.ok(
                new StatisticsView(from.toString(), to.toString(), statistics.between(request.tenant(), from, to)));
    }

    private ApiAction export(ApiRequest request) {
        PaymentFilter filter = PaymentRoutes.filter(request.query());
        CsvWriter.Style style =
                request.query().choice("style", CsvWriter.Style.class).or(CsvWriter.Style.COMMA);
        return () -> Download.send(
                request,
                "payments.csv",
                CsvWriter.CONTENT_TYPE,
                out -> export.write(request.tenant(), filter, style, out));
    }
}

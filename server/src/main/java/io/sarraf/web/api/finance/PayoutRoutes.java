package io.sarraf.web.api.finance;

import io.javalin.http.HandlerType;
import io.sarraf.backoffice.CsvWriter;
import io.sarraf.backoffice.payout.Payout;
import io.sarraf.backoffice.payout.PayoutAccounts;
import io.sarraf.backoffice.payout.PayoutBatch;
import io.sarraf.backoffice.payout.PayoutBatches;
import io.sarraf.backoffice.payout.PayoutFiles;
import io.sarraf.backoffice.payout.Payouts;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.Page;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.Ibans;
import io.sarraf.platform.text.Text;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.Download;
import io.sarraf.web.http.HttpRoute;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code /v1/payouts}, and the operator's batches of them. */
public final class PayoutRoutes {
    private static final String ALL = "/admin/v1/payout-batches";
    private static final String ONE = ALL + "/{id}";
    private static final String ACCOUNTS = "/admin/v1/merchants/{id}/payout-accounts";

    private static final String RETURNED = "/admin/v1/merchants/{id}/returned-accounts";

    private final Payouts payouts;
    private final PayoutBatches batches;
    private final PayoutAccounts accounts;
    private final Merchants merchants;

    public PayoutRoutes(Payouts payouts, PayoutBatches batches, PayoutAccounts accounts, Merchants merchants) {
        this.payouts = payouts;
        this.batches = batches;
        this.accounts = accounts;
        this.merchants = merchants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.get("/v1/payouts", request -> request.paged(page -> payouts.list(request.tenant(), page))),
                pipeline.get(
                        "/v1/payouts/{id}", request -> () -> Answer.ok(payouts.get(request.tenant(), request.id()))),
                pipeline.admin(HandlerType.GET, ACCOUNTS, request -> () -> accountsOf(merchants.get(request.id()))),
                pipeline.admin(HandlerType.POST, ACCOUNTS, this::setAccount),
                pipeline.admin(HandlerType.DELETE, ACCOUNTS + "/{currency}", this::removeAccount),
                pipeline.admin(
                        HandlerType.GET, RETURNED, request -> () -> returnedAccountsOf(merchants.get(request.id()))),
                pipeline.admin(HandlerType.POST, RETURNED + "/confirm", this::confirmAccount),
                pipeline.admin(HandlerType.POST, ALL, this::create),
                pipeline.admin(HandlerType.GET, ALL, this::list),
                pipeline.admin(HandlerType.GET, ONE, request -> () -> Answer.ok(batches.get(request.id()))),
                pipeline.admin(
                        HandlerType.GET,
                        ONE + "/payouts",
                        request -> request.paged(page ->
                                payouts.inBatch(batches.get(request.id()).id(), page))),
                pipeline.admin(HandlerType.GET, ONE + "/payouts.csv", this::csv),
                pipeline.admin(HandlerType.GET, ONE + "/pain001.xml", request -> () -> {
                    PayoutFiles files = files(request);
                    return Download.send(request, files.name() + ".xml", "application/xml", files::writePain001);
                }),
                pipeline.admin(
                        HandlerType.POST, ONE + "/paid", request -> () -> Answer.ok(batches.markPaid(request.id()))),
                pipeline.admin(
                        HandlerType.POST,
                        ONE + "/payouts/{payout_id}/paid",
                        request -> () -> mark(request, Payout.Status.PAID, null)),
                pipeline.admin(HandlerType.POST, ONE + "/payouts/{payout_id}/returned", request -> {
                    String reason = request.body().name("reason").required();
                    return () -> mark(request, Payout.Status.RETURNED, reason);
                }));
    }

    private ApiAction create(ApiRequest request) {
        Fields body = request.body();
        Mode mode = body.choice("mode", Mode.class).required();
        Currency currency = body.currency("currency").required();
        Fields payer = body.object("debtor").required();
        var debtor = new PayoutBatch.Debtor(
                payer.name("name").required(),
                iban(payer),
                payer.text("bic", 20)
                        .map(typed -> Text.compact(typed).toUpperCase(Locale.ROOT))
                        .check(bic -> bic.matches("[A-Z]{6}[A-Z2-9][A-NP-Z0-9]([A-Z0-9]{3})?"), "is not a BIC")
                        .orNull());
        long min = body.amount("min_amount").or(1L);
        Merchant only = body.text("merchant_id", 255).map(merchants::get).orNull();
        return () -> Answer.created(batches.create(mode, currency, debtor, min, only));
    }

    private ApiAction list(ApiRequest request) {
        Mode mode = request.query().choice("mode", Mode.class).orNull();
        return request.paged(page -> batches.list(mode, page));
    }

    private ApiAction csv(ApiRequest request) {
        CsvWriter.Style style =
                request.query().choice("style", CsvWriter.Style.class).or(CsvWriter.Style.COMMA);
        return () -> {
            PayoutFiles files = files(request);
            return Download.send(
                    request, files.name() + ".csv", CsvWriter.CONTENT_TYPE, out -> files.writeCsv(out, style));
        };
    }

    private ApiAction setAccount(ApiRequest request) {
        Merchant merchant = merchants.get(request.id());
        Currency currency = request.body().currency("currency").required();
        String iban = iban(request.body());
        return () -> {
            accounts.set(merchant.id(), currency, iban);
            return accountsOf(merchant);
        };
    }

    private ApiAction removeAccount(ApiRequest request) {
        Merchant merchant = merchants.get(request.id());
        Currency currency =
                Amounts.currency(request.path("currency")).orElseThrow(() -> Rejection.notFound("payout account"));
        return () -> {
            accounts.remove(merchant.id(), currency);
            return accountsOf(merchant);
        };
    }

    private ApiAction confirmAccount(ApiRequest request) {
        Merchant merchant = merchants.get(request.id());
        String iban = iban(request.body());
        return () -> {
            if (!accounts.confirm(merchant.id(), iban)) {
                throw Rejection.notFound("returned account", "iban");
            }
            return returnedAccountsOf(merchant);
        };
    }

    private Answer returnedAccountsOf(Merchant merchant) {
        return Answer.ok(Page.whole(accounts.returned(merchant.id())));
    }

    private Answer accountsOf(Merchant merchant) {
        return Answer.ok(Page.whole(accounts.list(merchant.id())));
    }

    private Answer mark(ApiRequest request, Payout.Status status, @Nullable String reason) {
        return Answer.ok(payouts.mark(request.id(), request.path("payout_id"), status, reason));
    }

    private PayoutFiles files(ApiRequest request) {
        PayoutBatch batch = batches.get(request.id());
        return PayoutFiles.of(batch, batches.payouts(batch));
    }

    private static String iban(Fields fields) {
        return fields.text("iban", 100)
                .parse(Ibans::parse, "is not a valid IBAN")
                .required();
    }
}

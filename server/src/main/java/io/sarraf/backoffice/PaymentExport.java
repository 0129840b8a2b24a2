package io.sarraf.backoffice;

import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.store.PaymentFilter;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.platform.Page;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/** Payments as a spreadsheet. It is read page by page, so it holds neither memory nor a connection while the reader is slow. */
public record PaymentExport(PaymentSearch search) {
    private static final int PAGE = 1_000;

    public void write(Tenant tenant, PaymentFilter filter, CsvWriter.Style style, OutputStream out) throws IOException {
        try (var sheet = new CsvWriter(
                out,
                style,
                "id",
                "created_at_utc",
                "status",
                "reference",
                "description",
                "customer_email",
                "currency",
                "amount",
                "captured",
                "refunded",
                "disputed",
                "fee",
                "net",
                "method",
                "rail",
                "rail_reference",
                "failure_code")) {
            String cursor = null;
            do {
                Page<Payment> page = search.list(tenant, filter, new Page.Request(PAGE, cursor));
                for (Payment payment : page.data()) {
                    row(sheet, payment);
                }
                cursor = page.nextCursor();
            } while (cursor != null);
        }
    }

    private static void row(CsvWriter sheet, Payment payment) throws IOException {
        PaymentTerms terms = payment.terms();
        Function<Long, BigDecimal> major = amount -> Amounts.major(amount, terms.currency());
        Optional<Operation> attempt = payment.attempt();
        long disputed = payment.cases().merchantShareDisputed();
        sheet.row(
                payment.id(),
                payment.createdAt(),
                payment.status(),
                terms.reference(),
                terms.description(),
                terms.customerEmail(),
                terms.currency(),
                major.apply(terms.amount()),
                major.apply(payment.amountCaptured()),
                major.apply(payment.amountRefunded()),
                major.apply(disputed),
                major.apply(payment.fee()),
                major.apply(payment.amountCaptured() - payment.amountRefunded() - disputed - payment.fee()),
                attempt.map(Operation::attempt)
                        .map(Attempt::method)
                        .map(method -> method.card() == null
                                ? EnumNames.of(method.type())
                                : EnumNames.of(method.card().brand()) + " "
                                        + method.card().last4())
                        .orElse(null),
                attempt.map(operation -> operation.route().account()).orElse(null),
                attempt.map(Operation::railReference).orElse(null),
                payment.failure().map(Failure::code).orElse(null));
    }
}

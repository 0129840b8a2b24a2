package io.sarraf.backoffice.reconciliation;

import static io.sarraf.testing.Testing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReconciliationTest {
    private static final String HEADER = "reference,amount,currency\n";
    private static final String CLEAN =
            HEADER + "café-1,1234.50,MAD\nb,12.345,LYD\nc,19.99,MAD\nunknown,5.00,MAD\nc,19.99,MAD\n";
    private static final String COUNTS =
            "{status: 'done', matched: 2, amount_differs: 1, not_in_gateway: 1, not_in_file: 1, duplicates: 1}";

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    static Stream<Arguments> forms() throws IOException {
        String french =
                "Relevé de décembre\r\n\r\nRéférence;Montant;Devise\r\ncafé-1;1 234,50;MAD\r\nb;12,345;lyd\r\n c ;19,99;MAD\r\n;;\r\nunknown;5;MAD\r\nc;19,99;MAD\r\nTotal;1 291,83;\r\n";
        return Stream.of(
                arguments("clean", CLEAN.getBytes(UTF_8), ""),
                arguments("byte-order mark", ("\uFEFF" + CLEAN).getBytes(UTF_8), ""),
                arguments("UTF-16 with tabs", CLEAN.replace(',', '\t').getBytes(StandardCharsets.UTF_16), ""),
                arguments("UTF-16 with no mark", CLEAN.getBytes(StandardCharsets.UTF_16LE), ""),
                arguments(
                        "a code page, semicolons, decimal commas, a title and a total",
                        french.getBytes(Charset.forName("windows-1252")),
                        ""),
                arguments(
                        "Arabic",
                        CLEAN.replace(HEADER, "المرجع,المبلغ,العملة\n").getBytes(Charset.forName("windows-1256")),
                        ""),
                arguments(
                        "Arabic digits and thousands",
                        CLEAN.replace("1234.50", "\"1,234.50\"")
                                .replace("19.99", "١٩٫٩٩")
                                .getBytes(UTF_8),
                        ""),
                arguments(
                        "mapped",
                        CLEAN.replace(HEADER, "Order no.,Sum paid,Unit\n").getBytes(UTF_8),
                        "?reference_column=order+no&amount_column=Sum+paid&currency_column=unit"),
                arguments("xlsx", workbook(), ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void howeverAFileWasSavedTheResultIsTheSame(String form, byte[] file, String query) {
        shop.pay("{reference: 'café-1', amount: 123450}");
        String differing =
                shop.pay("{reference: 'b', amount: 12000, currency: 'LYD'}").id();
        shop.pay("{reference: 'c', amount: 1999}");
        String missing = shop.pay("{reference: 'd'}").id();
        shop.hold();

        Response result =
                shop.api().send("POST", "/v1/reconciliations" + query, file).is(201, COUNTS);

        lines(result, "")
                .is(
                        200,
                        "{data: [{result: 'matched', amount: 123450}, {result: 'amount_differs', amount: 12345, gateway_amount: 12000, payment_id: ?}, {result: 'matched'}, {result: 'not_in_gateway'}, {result: 'duplicate'}, {result: 'not_in_file', payment_id: ?}]}",
                        differing,
                        missing);
        assertThat(shop.reconcile(CLEAN, "").is(201, COUNTS).id())
                .as("the same file again")
                .isEqualTo(result.id());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reference;amount;currency~a;7;LYD~b;1.250;LYD | Line 3: the amount \"1.250\" could have three decimals",
                "reference,amount,currency~a,1.234,MAD | Line 2: the amount \"1.234\" is too large, or has more decimals than MAD",
                "reference,amount,currency~a,12,50,MAD | Line 2 has more cells",
                "reference,amount,currency~a,,MAD | Line 2: the amount is missing",
                "reference,amount,currency~a,1,4242424242424242 | Line 2: the currency \"…\" is not",
                "reference,amount,currency,date~a,1,MAD,01/02/2027 | Line 2: the date \"01/02/2027\" could have the day or the month first",
                "reference,amount,currency~a,1,MAD~\"b,1,MAD | Line 3: a quote is opened",
                "reference,amount~a,1 | no currency column",
                "what,is,this~a,1,MAD | No header"
            })
    void whatCannotBeReadForCertainIsRefusedByLineAndCause(String file, String message) {
        assertThat(shop.reconcile(file.replace('~', '\n'), "")
                        .isError(400, "invalid_file")
                        .text("/error/message"))
                .contains(message);
        shop.api().get("/v1/reconciliations").is(200, "{data: []}");
    }

    @Test
    void anAmbiguousAmountIsSettledByTheUserOrByAnotherLine() {
        String file = "reference;amount;currency\na;1.250;LYD\n";

        lines(shop.reconcile(file, "?decimal=point"), "").is(200, "{data: [{amount: 1250}]}");
        lines(shop.reconcile(file, "?decimal=comma"), "").is(200, "{data: [{amount: 1250000}]}");
        lines(shop.reconcile(file + "b;0,5;LYD", ""), "").is(200, "{data: [{amount: 1250000}, {amount: 500}]}");
    }

    @Test
    void overlappingFilesCountEachLineOnceAndLinesAlikeButForTheirReferenceBoth() {
        Stream.of("a", "b", "shared", "shared").forEach(reference -> shop.pay("{reference: ?}", reference));

        shop.reconcile(HEADER + "a,90,MAD\nb,90,MAD\nstray,1,MAD", "")
                .is(201, "{matched: 2, not_in_gateway: 1, not_in_file: 2, duplicates: 0}");
        shop.reconcile(HEADER + "b,90,MAD\nstray,1,MAD\n" + "shared,90,MAD\n".repeat(3), "")
                .is(201, "{matched: 2, not_in_gateway: 0, not_in_file: 0, duplicates: 3}");
    }

    @Test
    void refundsAndDisputesAreFoundByAnyOfTheirNamesAndDatesBoundWhatIsMissing() {
        shop.pay("{reference: 'long ago'}");
        shop.advance(Duration.ofDays(3));
        String id = shop.pay().id();
        Response refund = shop.refund(id, "{amount: 1000}");
        shop.refund(id, "{amount: 2000}");
        shop.refund(id, "{amount: 3000}");
        shop.dispute(id, "{amount: 500}");
        String day = refund.text("/created_at").substring(0, 10);

        Response result = shop.reconcile(
                        "reference,amount,currency,type,fee,date\n"
                                + Stream.of(
                                                shop.get(id).text("/operations/0/rail_reference")
                                                        + ",90.00,MAD,sale,-2.50",
                                                refund.text("/rail_reference") + ",10,MAD,Refund,",
                                                id + ",(20.00),MAD,,",
                                                id + ",-5,MAD,chargeback,")
                                        .map(line -> line + "," + day)
                                        .collect(Collectors.joining("\n")),
                        "")
                .is(201, "{matched: 4, not_in_file: 1}");

        lines(result, "?result=not_in_file").is(200, "{data: [{type: 'refund', gateway_amount: 3000}]}");
        lines(result, "?limit=1").is(200, "{data: [{line: 2, fee: -250}], has_more: true}");
    }

    @Test
    void aLargeFileRunsInTheBackgroundAndOneOverTheLimitIsRefusedUnread() {
        shop.pay("{reference: 'a rather long order reference 7'}");
        String file = HEADER
                + IntStream.range(0, 14_000)
                        .mapToObj(i -> "a rather long order reference " + i % 13_000 + ",90.00,MAD\n")
                        .collect(Collectors.joining());

        String id = shop.reconcile(file, "").is(201, "{status: 'running'}").id();
        eventually(
                () -> shop.api()
                        .get("/v1/reconciliations/" + id)
                        .is(
                                200,
                                "{status: 'done', lines: 14000, lines_done: 14000, matched: 1, not_in_gateway: 12999, duplicates: 1000}"));

        String broken = shop.reconcile(file.replace("order", "other") + "x,much,MAD", "")
                .id();
        eventually(() -> shop.api()
                .get("/v1/reconciliations/" + broken)
                .is(200, "{status: 'failed', error: ?}", "Line 14002: the amount \"much\" is not an amount."));
        shop.reconcile(HEADER + "a rather long other reference 1,90,MAD", "")
                .is(201, "{not_in_gateway: 1, duplicates: 0}");
        assertThat(shop.api().declare("/v1/reconciliations", Reconciler.MAX_FILE_BYTES + 1))
                .contains(" 413 ");
    }

    @Test
    void aLostDisputeIsMissingAnIdIsTheFallbackReferenceAndNoCardNumberIsKept() {
        String id = shop.pay().id();
        shop.pay("{reference: 'Caf\u00e9'}");
        shop.api()
                .post("/v1/disputes/" + shop.dispute(id, "{amount: 500}").id() + "/accept")
                .is(200);
        String file = "id,reference,amount,currency,type\n" + id
                + ",,90,MAD,sale\n,Cafe\u0301,90,MAD,sale\n,4242424242424242,1,MAD,sale\n";

        lines(shop.reconcile(file, "").is(201, "{matched: 2}"), "")
                .is(200, "{data: [{}, {}, {reference: '…4242'}, {result: 'not_in_file', type: 'dispute'}]}");
        shop.reconcile(file + ",,2,MAD,sale", "").is(400, "{error: {message: 'Line 5: the reference is missing.'}}");
        shop.reconcile(file, "?rail=nope").is(201, "{status: 'failed'}");
    }

    @Test
    void theOperatorsFileSpansMerchants() {
        try (var own = new TestGateway(List.of())) {
            List<Shop> shops = List.of(own.newShop(), own.newShop());
            String file = HEADER
                    + shops.stream().map(each -> each.pay().id() + ",90,MAD\n").collect(Collectors.joining());

            String id = own.admin
                    .send("POST", "/admin/v1/reconciliations?mode=test", file.getBytes(UTF_8))
                    .is(201, "{matched: 2}")
                    .id();

            assertThat(own.admin
                            .get("/admin/v1/reconciliations/" + id + "/lines")
                            .each("/data", "merchant_id"))
                    .containsExactly(shops.get(0).id(), shops.get(1).id());
            shops.getFirst().reconcile(file, "").is(201, "{matched: 1, not_in_gateway: 1}");
        }
    }

    @Test
    void lateMoneyThatTheFileLacksIsMissing() {
        String id = shop.checkout("{currency: 'LYD', payment_method: {type: 'qr_code'}}")
                .id();
        shop.cancel(id).is(200);
        shop.complete(id, "approve");
        eventually(() -> assertThat(shop.history(id)).contains("payment.late_success_reversed"));

        Response result = shop.reconcile(
                        "reference,amount,currency,type\n" + id + ",9.000,LYD,refund", "?decimal=point")
                .is(201, "{matched: 1, not_in_file: 1}");
        lines(result, "?result=not_in_file").is(200, "{data: [{type: 'payment', gateway_amount: 9000}]}");
    }

    @Test
    void aCardNumberInTheWrongColumnIsNotQuotedInAnyScript() {
        assertThat(shop.reconcile(HEADER + "a,1.00,٤٢٤٢.٤٢٤٢.٤٢٤٢.٤٢٤٢", "")
                        .http()
                        .body())
                .contains("Line 2")
                .doesNotContain("٤٢٤٢", "4242.4242");
    }

    private Response lines(Response reconciliation, String query) {
        return shop.api().get("/v1/reconciliations/" + reconciliation.id() + "/lines" + query);
    }

    static byte[] workbook() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Settlement");
            Worksheet sheet = book.newWorksheet("Lines");
            List<String> rows = CLEAN.lines().toList();
            for (int row = 0; row < rows.size(); row++) {
                List<String> cells = List.of(rows.get(row).split(","));
                sheet.value(row + 2, 1, cells.get(0));
                sheet.value(row + 2, 4, cells.get(2));
                if (row == 0) {
                    sheet.value(2, 3, cells.get(1));
                } else {
                    sheet.value(row + 2, 3, new BigDecimal(cells.get(1).replace("19.99", "19.989999999999998")));
                }
            }
        }
        return bytes.toByteArray();
    }
}

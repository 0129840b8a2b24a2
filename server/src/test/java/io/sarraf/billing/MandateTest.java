package io.sarraf.billing;

import static io.sarraf.testing.Testing.concurrently;
import static io.sarraf.testing.Testing.eventually;
import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.app.Node;
import io.sarraf.testing.Api;
import io.sarraf.testing.FakeBankRail;
import io.sarraf.testing.HtmlPage;
import io.sarraf.testing.Response;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MandateTest {
    private static final String MANDATES = "/v1/mandates";
    private static final String NO_FUNDS_OFF_SESSION = "4000000000000341";

    /** A year that the test clock can always be moved forward to, with no 29 February. */
    private final int year = IntStream.iterate(LocalDate.now(ZoneOffset.UTC).getYear() + 1, next -> next + 1)
            .filter(next -> next % 4 != 0)
            .findFirst()
            .orElseThrow();

    private final TestGateway gateway = TestGateway.shared();
    private final Shop shop = gateway.newShop();

    @Test
    void aYearFrom31JanuaryOnTwoNodesIsOneChargeAPeriod() {
        List<String> dates = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> YearMonth.of(year, month).atEndOfMonth().toString())
                .toList();
        try (Node second = gateway.anotherNode()) {
            String id = active(
                    Shop.APPROVED,
                    "{auto_charge: true, charge_amount: 4500, start_date: '" + year
                            + "-01-31', time_zone: 'Africa/Casablanca'}");
            assertThat(get(id).body().path("upcoming").valueStream().map(JsonNode::asText))
                    .containsExactlyElementsOf(dates);
            assertThat(dates).contains(year + "-02-28", year + "-03-31", year + "-04-30");

            for (int month = 0; month < 12; month++) {
                moveTo(LocalDate.parse(dates.get(month))
                        .atTime(0, 0, 1)
                        .atZone(ZoneId.of("Africa/Casablanca"))
                        .toInstant());
                awaitCharges(id, month + 1);
            }

            assertThat(localDates(id, "Africa/Casablanca")).isEqualTo(dates);
            new Api(second.baseUrl(), shop.api().key()).get("/v1/balance").is(200, "{data: [{amount: 54000}]}");
        }
        gateway.assertAuditIsClean();
    }

    @Test
    void theMerchantsOwnChargeDoesNotSkipMissedPeriods() {
        moveAwayFromMidnight();
        String id = active(Shop.APPROVED, "{auto_charge: true, interval: 'day'}");
        awaitCharges(id, 1);
        // This stops the workers from charging it, as an outage would.
        gateway.database.sql("update mandates set due_at = null where id = ?", id);
        shop.advance(Duration.ofDays(5));

        charge(id, "{}").isError(409, "earlier_charges_due");

        gateway.database.sql("update mandates set due_at = created_at where id = ?", id);
        awaitCharges(id, 6);
    }

    @Test
    void aSuspendedMerchantChargesNothingAndThenOnlyTheCurrentPeriod() {
        moveAwayFromMidnight();
        String id = active(Shop.APPROVED, "{auto_charge: true, interval: 'day'}");
        awaitCharges(id, 1);

        shop.change(gateway.admin, "{status: 'suspended'}").is(200);
        shop.advance(Duration.ofDays(3));
        awaitCharges(id, 1);
        charge(id, "{}").isError(403, "merchant_suspended");

        shop.change(gateway.admin, "{status: 'active'}").is(200);
        awaitCharges(id, 2);
        assertThat(events(id)).doesNotContain("mandate.charge_failed");
    }

    @Test
    void aMandateUsesItsMerchantsTimeZoneAndMayRepeatOnlyItsOwnReference() {
        shop.change(gateway.admin, "{time_zone: 'Africa/Tripoli', unique_references: true}")
                .is(200);
        String id = active(Shop.APPROVED, "{interval: 'on_demand', reference: 'plan-1'}");

        get(id).is(200, "{time_zone: 'Africa/Tripoli'}");
        charge(id, "{}").is(201, "{status: 'captured'}");
        charge(id, "{reference: 'plan-1'}").is(201, "{status: 'captured'}");
        charge(id, "{reference: 'invoice-1'}").is(201, "{status: 'captured'}");
        charge(id, "{reference: 'invoice-1'}").isError(409, "reference_already_paid");
    }

    @Test
    void aRetryIsShownToThePayerAndLapsesWithItsPeriod() {
        String id = active(NO_FUNDS_OFF_SESSION, "{auto_charge: true, interval: 'week'}");
        awaitCharges(id, 1);
        payersPage(id).shows("Next charge " + get(id).text("/next_charge_at").substring(0, 10));

        shop.advance(Duration.ofDays(8));

        awaitCharges(id, 2);
    }

    @Test
    void theConsentPageNeverPromisesAChargeInThePast() {
        moveAwayFromMidnight();
        String id = create("{auto_charge: true}").id();

        shop.advance(Duration.ofDays(3));

        payersPage(id).shows("Next charge " + LocalDate.ofInstant(now(), ZoneOffset.UTC));
    }

    @Test
    void deletingACustomerEndsTheirMandatesAndErasesTheCardsGivenForThem() {
        String customer = shop.api().post("/v1/customers").id();
        String id = active(Shop.APPROVED, "{customer: '" + customer + "'}");
        String other = active(Shop.APPROVED, "{}");

        shop.api().send("DELETE", "/v1/customers/" + customer, new byte[0]).is(200);

        get(id).is(200, "{status: 'canceled', canceled_by: 'customer_deleted'}");
        get(other).is(200, "{status: 'active'}");
        eventually(() -> assertThat(
                        gateway.database.sql("select mandate_id from saved_cards where merchant_id = ?", shop.id()))
                .containsExactly(other));
    }

    @Test
    void periodsThatWereMissedAreEachChargedOnce() {
        String id = active(Shop.APPROVED, "{auto_charge: true, interval: 'week'}");

        shop.advance(Duration.ofDays(22));

        awaitCharges(id, 4);
        assertThat(events(id))
                .containsExactly(
                        "mandate.created",
                        "mandate.activated",
                        "mandate.charge_succeeded",
                        "mandate.charge_succeeded",
                        "mandate.charge_succeeded",
                        "mandate.charge_succeeded");
    }

    @ParameterizedTest
    @CsvSource({"Africa/Cairo, true", "America/Havana, false"})
    void aMidnightThatIsSkippedOrRepeatedGivesOneChargeOnTheLocalDate(ZoneId zone, boolean skipped) {
        var change = Stream.iterate(
                        zone.getRules().nextTransition(Instant.now().plus(Duration.ofDays(3))),
                        last -> zone.getRules().nextTransition(last.getInstant()))
                .filter(transition -> transition.isGap() == skipped)
                .findFirst()
                .orElseThrow();
        LocalDate day = change.getDateTimeAfter().toLocalDate();
        assertThat(zone.getRules().getValidOffsets(day.atStartOfDay())).hasSize(skipped ? 0 : 2);
        String id = active(
                Shop.APPROVED,
                "{auto_charge: true, interval: 'day', start_date: '" + day + "', time_zone: '" + zone + "'}");

        for (int minutes : List.of(-90, -30, 1, 30, 90)) {
            moveTo(change.getInstant().plus(Duration.ofMinutes(minutes)));
            awaitCharges(id, minutes > 0 || (!skipped && minutes > -60) ? 1 : 0);
        }

        assertThat(localDates(id, zone.getId())).containsExactly(day.toString());
    }

    @Test
    void chargesSentAtOnceAreHeldToTheLimitAndTheFrequency() {
        String id = active(Shop.APPROVED, "{}");
        charge(id, "{amount: 5001}").isError(409, "amount_too_high");

        List<Response> answers = concurrently(20, i -> charge(id, "{amount: 5000}"));

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 201)
                .hasSize(19)
                .allSatisfy(answer -> answer.isError(409, "period_already_charged"));
        shop.advance(Duration.ofDays(31));
        charge(id, "{amount: 1, reference: 'february'}")
                .is(
                        201,
                        "{status: 'captured', mandate: ?, off_session_type: 'subscription', reference: 'february'}",
                        id);
        shop.assertBalance(5001, 5001);
    }

    @Test
    void aRepeatedChargeIsReplayedAndNotRefusedForItsOwnPeriod() {
        String path = MANDATES + "/" + active(Shop.APPROVED, "{}") + "/charges";

        String first = shop.api().idempotent("k").post(path).is(201).id();

        shop.api().idempotent("k").post(path).is(201, "{id: ?}", first);
    }

    @Test
    void onDemandHasALimitAndNoFrequency() {
        String id = active(Shop.APPROVED, "{interval: 'on_demand'}");

        concurrently(10, i -> charge(id, "{}"))
                .forEach(answer -> answer.is(201, "{status: 'captured', off_session_type: 'unscheduled'}"));

        eventually(() -> assertThat(events(id))
                .filteredOn("mandate.charge_succeeded"::equals)
                .hasSize(10));
    }

    @Test
    void anUndecidedChargeHoldsItsPeriodAndADeclinedOneFreesIt() {
        String silent = active("4000000000006801", "{}");
        String empty = active(NO_FUNDS_OFF_SESSION, "{}");

        charge(silent, "{}").is(201, "{status: 'processing'}");
        charge(silent, "{}").isError(409, "period_already_charged");
        charge(empty, "{}").is(201, "{status: 'failed'}");
        charge(empty, "{}").is(201, "{status: 'failed'}");
    }

    @Test
    void aSoftDeclineIsRetriedAfter1And3And7DaysAndThenThePeriodIsLeft() {
        String id = active(NO_FUNDS_OFF_SESSION, "{auto_charge: true}");
        awaitCharges(id, 1);

        for (int tries = 2; tries <= 4; tries++) {
            moveTo(Instant.parse(get(id).text("/next_charge_at")));
            awaitCharges(id, tries);
        }

        List<Instant> times = charges(id).each("/data", "created_at").reversed().stream()
                .map(Instant::parse)
                .toList();
        assertThat(times.stream()
                        .map(time -> Duration.between(times.getFirst(), time).toDays()))
                .containsExactly(0L, 1L, 3L, 7L);
        Response mandate = get(id).is(200, "{status: 'active', last_charge: {failure_code: 'insufficient_funds'}}");
        assertThat(mandate.text("/next_charge_at"))
                .startsWith(LocalDate.parse(mandate.text("/start_date"))
                        .plusMonths(1)
                        .toString());
    }

    @Test
    void aCardThatHasExpiredEndsTheMandate() {
        String token = shop.api()
                .post("/v1/tokens", "{card: {number: ?, exp_month: 1, exp_year: ?}}", Shop.APPROVED, year)
                .id();
        String id = create("{auto_charge: true, start_date: '" + year + "-03-01', payment_method_id: '"
                        + shop.api()
                                .post("/v1/payment-methods", "{token: ?}", token)
                                .id() + "'}")
                .id();
        complete(id, "approve").is(200, "{status: 'active'}");
        charge(id, "{}").isError(409, "mandate_not_started");

        moveTo(Instant.parse(year + "-06-01T00:00:00Z"));

        eventually(() -> get(id).is(200, "{status: 'canceled', canceled_by: 'bank', upcoming: []}"));
        charges(id).is(200, "{data: [{failure: {code: 'expired_card'}}]}");
    }

    @Test
    void theConsentPageShowsTheTermsAndACardMustPassItsChallenge() {
        Response mandate =
                create("{return_url: 'https://shop.example/club?a=1'}").is(201, "{status: 'pending_consent'}");
        charge(mandate.id(), "{}").isError(409, "invalid_state");

        HtmlPage challenge = HtmlPage.open(mandate.text("/consent_url"))
                .shows("5.000 LYD", "Once a month", "Allow Atlas Books")
                .card(Shop.APPROVED)
                .shows("Confirm that it is you");
        get(mandate.id()).is(200, "{status: 'pending_consent'}");
        HtmlPage done = challenge.code("123456").shows("Recurring payments are on", "Visa •••• 4242");

        assertThat(done.href("Return to"))
                .isEqualTo("https://shop.example/club?a=1&mandate_id=" + mandate.id() + "&status=active");
        assertThat(shop.paymentIds())
                .as("the verification is no payment of the merchant's")
                .isEmpty();
        shop.api().get("/v1/payment-methods").is(200, "{data: []}");
        shop.assertNoMoneyMoved();
    }

    @Test
    void aCardGivenForAMandateCannotBeChargedOutsideItAndIsErasedWithIt() {
        String id = active(Shop.APPROVED, "{}");
        List<String> cards = gateway.database.sql("select id from saved_cards where mandate_id = ?", id);

        shop.pay("{payment_method: null, payment_method_id: ?, off_session: true}", cards.getFirst())
                .is(404);
        shop.api().post(MANDATES + "/" + id + "/cancel").is(200, "{status: 'canceled', canceled_by: 'merchant'}");

        charge(id, "{}").isError(409, "invalid_state");
        eventually(() -> assertThat(gateway.database.sql("select id from saved_cards where mandate_id = ?", id))
                .isEmpty());
    }

    @Test
    void anAccountAgreesByCodeIsChargedWithoutOneAndItsPayerCanCancel() {
        Response mandate = create("{}");
        HtmlPage.open(mandate.text("/consent_url"))
                .click("Account")
                .account("andalus", "LY53027001000000000000011")
                .shows("Once a month")
                .code("123456");
        eventually(() -> get(mandate.id()).is(200, "{status: 'active', payment_method: {type: 'bank_account'}}"));

        charge(mandate.id(), "{}").is(201, "{status: 'captured', payment_method: {account: {last4: '0011'}}}");
        HtmlPage page = HtmlPage.open(mandate.text("/consent_url"));
        page.submit("do", "cancel").shows("are off");
        page.submit("do", "cancel").shows("are off");

        get(mandate.id()).is(200, "{status: 'canceled', canceled_by: 'payer'}");
    }

    @Test
    void aDeclinedOrRefusedOrForgottenConsentLeavesNoActiveMandate() {
        Response declined = create("{auto_charge: true}");
        Response refused = create("{}");

        HtmlPage.open(declined.text("/consent_url")).card("4000000000000002").shows("was declined");
        complete(declined.id(), "decline").is(200, "{status: 'pending_consent'}");
        HtmlPage.open(refused.text("/consent_url")).submit("do", "cancel").shows("are off");
        shop.advance(Duration.ofDays(7));

        eventually(() -> assertThat(events(declined.id())).containsExactly("mandate.created", "mandate.canceled"));
        get(declined.id()).is(200, "{canceled_by: 'no_consent'}");
        assertThat(gateway.database.sql("select id from saved_cards where merchant_id = ?", shop.id()))
                .isEmpty();
        assertThat(shop.paymentIds()).isEmpty();
    }

    @Test
    void aMandateCanceledDuringItsChallengeStaysCanceledAndKeepsNoCard() {
        Response mandate = create("{}");
        HtmlPage challenge = HtmlPage.open(mandate.text("/consent_url")).card(Shop.APPROVED);

        shop.api().post(MANDATES + "/" + mandate.id() + "/cancel").is(200);

        challenge.code("123456").shows("are off");
        eventually(() -> assertThat(gateway.database.sql("select id from saved_cards where merchant_id = ?", shop.id()))
                .isEmpty());
    }

    @Test
    void aSavedCardIsShownForConsentAndDeletingItCancelsTheMandate() {
        String card = shop.save(Shop.APPROVED);
        Response mandate = create("{payment_method_id: '" + card + "'}");
        HtmlPage.open(mandate.text("/consent_url"))
                .shows("Charges will go to Visa •••• 4242")
                .submit()
                .code("123456")
                .shows("are on");

        shop.api().send("DELETE", "/v1/payment-methods/" + card, new byte[0]).is(200);

        get(mandate.id()).is(200, "{status: 'canceled', canceled_by: 'card_deleted'}");
    }

    @Test
    void noChargeStartsOnceACancellationHasBeenAnswered() {
        String id = active(Shop.APPROVED, "{interval: 'on_demand'}");

        List<Response> answers = concurrently(12, i -> {
            if (i > 0) {
                return charge(id, "{}");
            }
            shop.api().post(MANDATES + "/" + id + "/cancel").is(200);
            return charges(id);
        });

        assertThat(charges(id).each("/data", "id")).isEqualTo(answers.getFirst().each("/data", "id"));
        get(id).is(200, "{status: 'canceled'}");
    }

    @Test
    void aConsentCannotBeGivenOnARailThatCannotAuthenticate() {
        HtmlPage.open(create("{currency: '" + FakeBankRail.INQUIRES + "'}").text("/consent_url"))
                .card(Shop.APPROVED)
                .shows("could not confirm that it was you");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{interval: 'hour'} | interval",
                "{charge_amount: 5001} | charge_amount",
                "{time_zone: 'Mars/Olympus'} | time_zone",
                "{start_date: '2027-02-30'} | start_date",
                "{start_date: '9999-01-01'} | start_date",
                "{interval: 'on_demand', auto_charge: true} | auto_charge",
                "{webhook_url: 'https://127.0.0.2/'} | webhook_url"
            })
    void badTermsAreRefused(String changes, String param) {
        create(changes).isInvalid(param);
    }

    private Response create(String changes) {
        return shop.api()
                .post(
                        MANDATES,
                        json("{amount: 5000, currency: 'LYD', interval: 'month'}")
                                .<JsonNode>setAll(json(changes)));
    }

    private String active(String card, String changes) {
        Response mandate = create(changes).is(201);
        HtmlPage.open(mandate.text("/consent_url")).card(card).code("123456").shows("are on");
        return mandate.id();
    }

    private HtmlPage payersPage(String id) {
        return HtmlPage.open(get(id).text("/consent_url"));
    }

    private Response get(String id) {
        return shop.api().get(MANDATES + "/" + id);
    }

    private Response complete(String id, String outcome) {
        return shop.api().post("/v1/test/mandates/" + id + "/complete", "{outcome: ?}", outcome);
    }

    private Response charge(String id, String body) {
        return shop.api().post(MANDATES + "/" + id + "/charges", body);
    }

    private Response charges(String id) {
        return shop.api().get(MANDATES + "/" + id + "/charges?limit=100");
    }

    private List<String> events(String id) {
        return shop.api()
                .get("/v1/events?limit=100&object_id=" + id)
                .each("/data", "type")
                .reversed();
    }

    private List<String> localDates(String id, String zone) {
        return charges(id).each("/data", "created_at").reversed().stream()
                .map(time -> LocalDate.ofInstant(Instant.parse(time), ZoneId.of(zone))
                        .toString())
                .toList();
    }

    /** Waits until the workers have nothing more to do for now, so that an extra charge would be seen. */
    private void awaitCharges(String id, int count) {
        eventually(() -> assertThat(gateway.database.sql(
                        "select due_at > ?::timestamptz + interval '1 minute' from mandates where id = ?",
                        now().toString(),
                        id))
                .containsExactly("t"));
        assertThat(charges(id).each("/data", "id")).hasSize(count);
    }

    private Instant now() {
        return Instant.parse(shop.api().get("/v1/test/clock").text("/now"));
    }

    private void moveAwayFromMidnight() {
        moveTo(now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofHours(36)));
    }

    private void moveTo(Instant time) {
        shop.advance(Duration.between(now(), time).plusSeconds(1));
    }
}

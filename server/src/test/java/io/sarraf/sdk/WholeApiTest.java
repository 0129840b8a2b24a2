package io.sarraf.sdk;

import static io.sarraf.testing.Testing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.sarraf.client.CompatibleApis;
import io.sarraf.client.FraudRules;
import io.sarraf.client.Listing;
import io.sarraf.client.Merchants;
import io.sarraf.client.PayoutBatches;
import io.sarraf.client.Reconciliations;
import io.sarraf.client.Sarraf;
import io.sarraf.client.SarrafAdmin;
import io.sarraf.client.Teams;
import io.sarraf.client.WebhookEndpoints;
import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.model.AdjustedAgainst;
import io.sarraf.client.model.Adjustment;
import io.sarraf.client.model.ApiKey;
import io.sarraf.client.model.Block;
import io.sarraf.client.model.BlockType;
import io.sarraf.client.model.CaptureMethod;
import io.sarraf.client.model.Customer;
import io.sarraf.client.model.DisputeFile;
import io.sarraf.client.model.DisputeStatus;
import io.sarraf.client.model.EncryptionKey;
import io.sarraf.client.model.Event;
import io.sarraf.client.model.EventType;
import io.sarraf.client.model.Funds;
import io.sarraf.client.model.HeldBack;
import io.sarraf.client.model.HoldReason;
import io.sarraf.client.model.Interval;
import io.sarraf.client.model.LedgerEntry;
import io.sarraf.client.model.LineResult;
import io.sarraf.client.model.Mandate;
import io.sarraf.client.model.MandateStatus;
import io.sarraf.client.model.Member;
import io.sarraf.client.model.Merchant;
import io.sarraf.client.model.MerchantStatus;
import io.sarraf.client.model.MethodType;
import io.sarraf.client.model.Operation;
import io.sarraf.client.model.PartyFunds;
import io.sarraf.client.model.Payment;
import io.sarraf.client.model.PaymentLink;
import io.sarraf.client.model.PaymentStatus;
import io.sarraf.client.model.PayoutBatch;
import io.sarraf.client.model.Permission;
import io.sarraf.client.model.RailAccount;
import io.sarraf.client.model.Reconciliation;
import io.sarraf.client.model.ReconciliationLine;
import io.sarraf.client.model.ReturnedAccount;
import io.sarraf.client.model.Role;
import io.sarraf.client.model.SavedCard;
import io.sarraf.client.model.TerminalFeature;
import io.sarraf.client.model.TokenSource;
import io.sarraf.client.model.Vendor;
import io.sarraf.client.model.Verdict;
import io.sarraf.client.request.AdjustmentRequest;
import io.sarraf.client.request.BankAccountRequest;
import io.sarraf.client.request.BrandingRequest;
import io.sarraf.client.request.CardRequest;
import io.sarraf.client.request.ChargeRequest;
import io.sarraf.client.request.CustomerRequest;
import io.sarraf.client.request.DebtorRequest;
import io.sarraf.client.request.DisputeRequest;
import io.sarraf.client.request.EventFilter;
import io.sarraf.client.request.FeesRequest;
import io.sarraf.client.request.FundsFilter;
import io.sarraf.client.request.KeyRequest;
import io.sarraf.client.request.LedgerFilter;
import io.sarraf.client.request.MandateRequest;
import io.sarraf.client.request.MerchantAccountsRequest;
import io.sarraf.client.request.MerchantRequest;
import io.sarraf.client.request.NetworkTokenRequest;
import io.sarraf.client.request.PaymentFilter;
import io.sarraf.client.request.PaymentLinkRequest;
import io.sarraf.client.request.PaymentRequest;
import io.sarraf.client.request.PayoutBatchRequest;
import io.sarraf.client.request.RailRequest;
import io.sarraf.client.request.RailUpdate;
import io.sarraf.client.request.RateLimitsRequest;
import io.sarraf.client.request.ReconciliationOptions;
import io.sarraf.client.request.ReserveRequest;
import io.sarraf.client.request.ResolveRequest;
import io.sarraf.client.request.RiskSettingsRequest;
import io.sarraf.client.request.RoutingRulesRequest;
import io.sarraf.client.request.SplitRequest;
import io.sarraf.client.request.TerminalRequest;
import io.sarraf.client.request.VendorRequest;
import io.sarraf.client.request.WebhookEndpointRequest;
import io.sarraf.testing.DashboardUser;
import io.sarraf.testing.FaultyProxy;
import io.sarraf.testing.OpenApiContract;
import io.sarraf.testing.Shop;
import io.sarraf.testing.TestGateway;
import io.sarraf.testing.Testing;
import io.sarraf.testing.WebhookReceiver;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks the client against the OpenAPI description: it calls every operation, and has a reader or a setter for every
 * field.
 */
class WholeApiTest {
    private static final Duration HOUR = Duration.ofHours(1);

    @Test
    void everyOperationIsCalledAndEveryFieldOfEveryAnswerIsRead(@TempDir Path scratch) throws IOException {
        try (var gateway = new TestGateway(List.of("127.0.0.1"));
                var proxy = new FaultyProxy(gateway.node.baseUrl());
                var receiver = new WebhookReceiver()) {
            SarrafAdmin admin = SarrafAdmin.of(proxy.url(), gateway.admin.key());
            Merchant merchant = read(admin.merchants()
                    .create(MerchantRequest.create()
                            .name("Atlas")
                            .fees(FeesRequest.create().percentBps(100).fixed(Map.of("MAD", 5L)))));
            Sarraf sarraf = Sarraf.of(proxy.url(), merchant.test().secretKey());

            String endpoint = endpoints(sarraf, receiver);
            payments(sarraf);
            customers(sarraf);
            settings(sarraf);
            events(sarraf, endpoint);
            disputes(sarraf, admin, scratch);
            payouts(sarraf, admin, scratch);
            terms(sarraf, admin);
            funds(sarraf, admin);
            team(admin, merchant.id());
            operate(admin, merchant.id());

            OpenApiContract.DESCRIPTION
                    .path("paths")
                    .propertyStream()
                    .forEach(path -> path.getValue()
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .filter(key -> !key.equals("parameters"))
                            .forEach(method -> assertThat(proxy.calls.stream()
                                            .anyMatch(call -> call.method().equalsIgnoreCase(method)
                                                    && call.path()
                                                            .matches(path.getKey()
                                                                    .replaceAll("\\{\\w+}", "[^/]+"))))
                                    .as("%s %s is called", method, path.getKey())
                                    .isTrue()));
        }
    }

    @Test
    void everyDescribedFieldAndValueHasItsName() {
        OpenApiContract.DESCRIPTION
                .at("/components/schemas")
                .propertyStream()
                .forEach(schema -> Stream.of("model.", "request.")
                        .flatMap(place -> load(place + schema.getKey()).stream())
                        .forEach(type -> {
                            if (type.isEnum()) {
                                assertThat(Stream.of(type.getEnumConstants())
                                                .map(constant ->
                                                        constant.toString().toLowerCase(Locale.ROOT)))
                                        .containsAll(schema.getValue()
                                                .path("enum")
                                                .valueStream()
                                                .map(JsonNode::asText)
                                                .toList());
                                return;
                            }
                            List<String> given = type.getPackageName().endsWith("request")
                                    ? schema.getValue()
                                            .path("required")
                                            .valueStream()
                                            .map(JsonNode::asText)
                                            .toList()
                                    : List.of();
                            assertThat(methodsOf(type))
                                    .as(type.getName())
                                    .containsAll(schema.getValue()
                                            .path("properties")
                                            .propertyStream()
                                            .map(Map.Entry::getKey)
                                            .filter(field -> !given.contains(field)
                                                    && !(type == PaymentRequest.class
                                                            && field.equals("payment_method")))
                                            .map(field -> field.replace("_", ""))
                                            .toList());
                        }));
    }

    @Test
    void everyKindOfLedgerEntryHasItsName() {
        assertThat(OpenApiContract.DESCRIPTION
                        .at("/components/schemas/LedgerEntry/properties/kind/enum")
                        .valueStream()
                        .map(kind -> LedgerEntry.Kind.valueOf(kind.asText().toUpperCase(Locale.ROOT))))
                .hasSize(LedgerEntry.Kind.values().length - 1);
    }

    private static void payments(Sarraf sarraf) {
        Vendor vendor = read(sarraf.vendors().create(VendorRequest.create().name("Fez")));
        assertThat(sarraf.vendors().update(vendor.id(), VendorRequest.create().shareBps(5000)))
                .isEqualTo(sarraf.vendors().get(vendor.id()))
                .isIn(read(sarraf.vendors().list()));
        PaymentRequest hold = ClientTest.SALE
                .captureMethod(CaptureMethod.MANUAL)
                .splits(List.of(SplitRequest.of(vendor.id())))
                .metadata(Map.of("cart", List.of(1, "two")));
        Payment payment =
                sarraf.payments().capture(sarraf.payments().create(hold).id(), 8000);
        assertThat(payment.metadata()).isEqualTo(Map.of("cart", List.of(1, "two")));
        assertThat(read(sarraf.vendors().balances(vendor.id())).getFirst().amount())
                .isEqualTo(4000);
        assertThat(read(sarraf.ledger().balances()).getFirst().amount()).isEqualTo(3915);
        assertThat(sarraf.refunds().create(payment.id()))
                .isIn(read(sarraf.refunds().list(payment.id())));
        assertThat(read(sarraf.payments().get(payment.id())).operations())
                .extracting(Operation::kind)
                .containsExactly(Operation.Kind.AUTHORIZE, Operation.Kind.CAPTURE, Operation.Kind.REFUND);
        assertThat(sarraf.payments().cancel(sarraf.payments().create(hold).id()).status())
                .isEqualTo(PaymentStatus.CANCELED);
        assertThat(read(sarraf.payments()
                        .list(PaymentFilter.create()
                                .status(PaymentStatus.REFUNDED)
                                .createdFrom(payment.createdAt()))))
                .hasSize(1);
        assertThat(read(sarraf.ledger().entries(LedgerFilter.create().paymentId(payment.id()))))
                .isNotEmpty();
        Payment transfer =
                read(sarraf.payments().create(PaymentRequest.of(100, "LYD").method(MethodType.BANK_TRANSFER)));
        assertThat(sarraf.sandbox().completePayment(transfer.id(), true).status())
                .isEqualTo(PaymentStatus.CAPTURED);
        assertThat(read(sarraf.payments()
                                .create(PaymentRequest.of(100, "MAD")
                                        .networkToken(NetworkTokenRequest.of(Shop.APPROVED, 1, 2060)
                                                .source(TokenSource.GOOGLE_PAY))))
                        .status()
                        .isPaid())
                .isTrue();
        PaymentLink link = sarraf.paymentLinks()
                .setActive(
                        sarraf.paymentLinks()
                                .create(PaymentLinkRequest.of("MAD"))
                                .id(),
                        false);
        assertThat(sarraf.paymentLinks().get(link.id()))
                .returns(false, PaymentLink::active)
                .isIn(read(sarraf.paymentLinks().list()));
    }

    private static void customers(Sarraf sarraf) {
        Supplier<String> token =
                () -> read(sarraf.cards().tokenize(ClientTest.CARD)).id();
        Customer customer = sarraf.customers()
                .update(
                        sarraf.customers().create(CustomerRequest.create()).id(),
                        CustomerRequest.create().name("Atlas Reader"));
        assertThat(sarraf.customers().get(customer.id()))
                .isEqualTo(customer)
                .isIn(read(sarraf.customers().list()));
        SavedCard card = sarraf.customers().saveCard(customer.id(), token.get(), "MAD");
        assertThat(read(sarraf.customers().cards(customer.id())))
                .containsExactly(sarraf.cards().get(card.id()));
        Mandate mandate = sarraf.mandates()
                .create(MandateRequest.of(500, "MAD", Interval.MONTH).paymentMethodId(card.id()));
        sarraf.sandbox().completeMandate(mandate.id(), true);
        assertThat(sarraf.mandates()
                        .charge(mandate.id(), ChargeRequest.create())
                        .id())
                .isEqualTo(
                        read(sarraf.mandates().charges(mandate.id())).getFirst().id());
        assertThat(read(sarraf.mandates().list(MandateStatus.ACTIVE)))
                .extracting(Mandate::id)
                .containsExactly(sarraf.mandates().get(mandate.id()).id());
        assertThat(read(sarraf.mandates().cancel(mandate.id())).canceledBy()).isEqualTo(Mandate.CanceledBy.MERCHANT);
        sarraf.customers().deleteCard(customer.id(), card.id());
        sarraf.customers().delete(customer.id());
        sarraf.cards().delete(sarraf.cards().save(token.get(), "MAD").id());
        assertThat(sarraf.cards().list()).isEmpty();
    }

    private static String endpoints(Sarraf sarraf, WebhookReceiver receiver) {
        WebhookEndpoints endpoints = sarraf.webhookEndpoints();
        String id = read(endpoints.create(WebhookEndpointRequest.create().url(URI.create(receiver.url()))))
                .id();
        assertThat(endpoints.update(id, WebhookEndpointRequest.create().events(List.of("payment.*"))))
                .isEqualTo(endpoints.get(id))
                .isIn(read(endpoints.list()));
        assertThat(read(endpoints.rotateSecret(id, HOUR)).secret())
                .isNotEqualTo(endpoints.rotateOwnUrlSecret(HOUR).secret());
        return id;
    }

    private static void events(Sarraf sarraf, String endpoint) {
        Event event = read(sarraf.events().list(EventFilter.create().type(EventType.PAYMENT_REFUNDED)))
                .getFirst();
        assertThat(event.refund().orElseThrow().amount()).isEqualTo(8000);
        assertThat(sarraf.events().resend(event.id(), endpoint))
                .isEqualTo(sarraf.events().get(event.id()));
        eventually(
                () -> assertThat(read(sarraf.events().deliveries(event.id()))).isNotEmpty());
        sarraf.webhookEndpoints().delete(endpoint);
    }

    private static void settings(Sarraf sarraf) {
        FraudRules rules = sarraf.fraudRules();
        assertThat(read(rules.update(RiskSettingsRequest.create().declineAbove(90))))
                .isEqualTo(rules.settings());
        Block block = rules.block(BlockType.BIN, "999999");
        assertThat(read(rules.blocks())).containsExactly(block);
        rules.unblock(block.id());
        CompatibleApis apis = sarraf.compatibleApis();
        assertThat(apis.setTerminal("TILL_1", TerminalRequest.create().features(List.of(TerminalFeature.REFUND))))
                .isIn(read(apis.terminals()));
        assertThat(read(apis.setPadding(EncryptionKey.Padding.PKCS1))).isEqualTo(apis.encryptionKey());
        assertThat(List.of(
                        read(apis.requireSigning(HOUR)).required(),
                        apis.stopSigning().required()))
                .containsExactly(true, false);
        assertThat(read(sarraf.sandbox().advanceClock(HOUR)).offsetSeconds())
                .isEqualTo(sarraf.sandbox().clock().offsetSeconds())
                .isEqualTo(3600);
    }

    private static void operate(SarrafAdmin admin, String id) {
        Merchants merchants = admin.merchants();
        merchants.update(
                id,
                MerchantRequest.create().rateLimits(RateLimitsRequest.create().writesPerSecond(7)));
        assertThat(merchants.setBranding(id, BrandingRequest.create().color("#112233")))
                .isEqualTo(merchants.get(id))
                .isIn(read(merchants.list()));
        assertThat(read(merchants.setAccounts(
                        id,
                        MerchantAccountsRequest.create()
                                .test(List.of(BankAccountRequest.of("andalus", "LY81027001000000099900001", "LYD"))))))
                .isEqualTo(merchants.accounts(id));
        RailAccount rail = admin.rails()
                .create(
                        id,
                        RailRequest.of(
                                "stripe",
                                ApiKey.Mode.LIVE,
                                Map.of("secret_key", "sk_unused", "api_base", "http://127.0.0.1:1")));
        assertThat(admin.rails()
                        .update(
                                id,
                                rail.id(),
                                RailUpdate.create()
                                        .rules(RoutingRulesRequest.create().methods(List.of(MethodType.CARD)))))
                .isEqualTo(admin.rails().get(id, rail.id()))
                .isIn(read(admin.rails().list(id)));
        ApiKey key =
                read(admin.keys().create(id, KeyRequest.of(ApiKey.Mode.LIVE).permissions(List.of(Permission.READ))));
        assertThat(admin.keys()
                        .revoke(id, admin.keys().rotate(id, key.id(), HOUR).id()))
                .isIn(read(admin.keys().list(id)));
        assertThat(admin.keys()
                        .rotateAdminKey(
                                read(admin.keys().listAdminKeys()).getFirst().id(), HOUR)
                        .key())
                .startsWith("ak_");
        assertThat(read(admin.audit()).ok()).isTrue();
        assertThat(read(admin.vault()).rotating()).isFalse();
        assertThat(admin.rotateVault().rotating()).isTrue();
        assertThat(read(admin.health()).status()).isEqualTo("ok");
        assertThat(admin.metrics()).contains("sarraf_http_requests");
    }

    private static void disputes(Sarraf sarraf, SarrafAdmin admin, Path scratch) throws IOException {
        String merchant = read(sarraf.account()).id();
        String payment = sarraf.payments().create(ClientTest.SALE).id();
        Supplier<String> opened = () -> sarraf.sandbox()
                .dispute(payment, DisputeRequest.create().amount(10))
                .id();
        String id = admin.casework()
                .openDispute(merchant, payment, DisputeRequest.create().amount(10))
                .id();
        sarraf.disputes().giveEvidence(id, "Delivered.");
        Path csv = sarraf.payments().exportCsv(PaymentFilter.create().q(payment), scratch.resolve("payments.csv"));
        DisputeFile file = read(sarraf.disputes().addFile(id, csv)).files().getFirst();
        assertThat(sarraf.disputes().downloadFile(id, file.id(), scratch.resolve("copy")))
                .hasSameBinaryContentAs(csv);
        assertThat(admin.casework().closeDispute(merchant, id, true))
                .isEqualTo(sarraf.disputes().get(id));
        assertThat(List.of(
                        sarraf.disputes().accept(opened.get()).status(),
                        sarraf.sandbox().closeDispute(opened.get(), false).status()))
                .containsOnly(DisputeStatus.LOST);
        assertThat(read(sarraf.disputes().list(DisputeStatus.LOST)))
                .hasSize(2)
                .isEqualTo(read(admin.casework().disputes(DisputeStatus.LOST)));
        assertThat(read(sarraf.ledger().statistics(7)).days()).isNotEmpty();

        Path settlement = Files.writeString(scratch.resolve("settlement.csv"), "id;sum\n" + payment + ";90,00");
        for (Reconciliations files : List.of(sarraf.reconciliations(), admin.reconciliations(ApiKey.Mode.TEST))) {
            Reconciliation result = files.upload(
                    settlement,
                    ReconciliationOptions.create().amountColumn("sum").currency("MAD"));
            assertThat(files.get(result.id())).isEqualTo(result).isIn(read(files.list()));
            assertThat(read(files.lines(result.id(), LineResult.MATCHED)))
                    .extracting(ReconciliationLine::paymentId)
                    .containsExactly(payment);
        }
        String stuck = sarraf.payments()
                .cancel(sarraf.payments()
                        .create(ClientTest.SALE
                                .card(CardRequest.of("4000000000006827", 1, 2060))
                                .captureMethod(CaptureMethod.MANUAL))
                        .id())
                .id();
        admin.casework()
                .resolve(
                        merchant,
                        stuck,
                        ResolveRequest.of(
                                read(admin.casework().queue())
                                        .getFirst()
                                        .troubles()
                                        .getFirst()
                                        .subject(),
                                Verdict.SETTLED,
                                "By phone."));
        assertThat(read(sarraf.payments().get(stuck)).resolutions()).hasSize(1);
    }

    private static void payouts(Sarraf sarraf, SarrafAdmin admin, Path scratch) {
        PayoutBatches batches = admin.payoutBatches();
        String merchant = sarraf.account().id();
        batches.setAccount(merchant, "MAD", "LY53027001000000000000011");
        String id = batches.create(PayoutBatchRequest.of(
                        ApiKey.Mode.TEST,
                        "MAD",
                        DebtorRequest.of(
                                "Operator",
                                read(batches.accounts(merchant)).getFirst().iban())))
                .id();
        assertThat(batches.get(id)).isIn(read(batches.list()));
        String payout = read(batches.payouts(id)).getFirst().id();
        assertThat(batches.exportCsv(id, scratch.resolve("batch.csv")))
                .content()
                .contains(payout);
        assertThat(batches.exportPain001(id, scratch.resolve("batch.xml")))
                .content()
                .contains("CstmrCdtTrfInitn");
        assertThat(batches.markPaid(id).pending()).isZero();
        assertThat(batches.markPaid(id, payout)).isIn(read(sarraf.ledger().payouts()));
        assertThat(batches.markReturned(id, payout, "Closed"))
                .isEqualTo(sarraf.ledger().payout(payout));
        ReturnedAccount returned = read(batches.returnedAccounts(merchant)).getFirst();
        assertThat(returned.payoutId()).isEqualTo(payout);
        assertThat(batches.confirmAccount(merchant, returned.iban())).isEmpty();
    }

    private static void terms(Sarraf sarraf, SarrafAdmin admin) {
        Merchants merchants = admin.merchants();
        String id = sarraf.account().id();
        merchants.update(
                id,
                MerchantRequest.create()
                        .payoutDelayDays(7)
                        .reserve(ReserveRequest.of(1000, 90))
                        .overdraftLimit(Map.of("MAD", 0L))
                        .timeZone("Africa/Tripoli")
                        .uniqueReferences(true));
        assertThat(read(merchants.suspend(id, "Under review")).suspension().reason())
                .isEqualTo("Under review");
        var account = read(sarraf.account());
        assertThat(List.<Object>of(
                        account.status(),
                        account.payoutDelayDays(),
                        account.reserve().percentBps(),
                        account.reserve().days(),
                        account.overdraftLimit(),
                        account.timeZone(),
                        account.uniqueReferences()))
                .containsExactly(MerchantStatus.SUSPENDED, 7, 1000, 90, Map.of("MAD", 0L), "Africa/Tripoli", true);
        assertThat(merchants.reactivate(id).suspension()).isNull();
        assertThat(merchants
                        .update(id, MerchantRequest.create().reserve(ReserveRequest.none()))
                        .reserve()
                        .days())
                .isZero();
    }

    private static void funds(Sarraf sarraf, SarrafAdmin admin) {
        String merchant = sarraf.account().id();
        String vendor =
                sarraf.vendors().create(VendorRequest.create().name("Safi")).id();
        admin.adjustments()
                .create(
                        merchant,
                        AdjustmentRequest.of(ApiKey.Mode.TEST, 50_000, "MAD", AdjustedAgainst.BANK, "Deposit"));
        Adjustment debit = admin.adjustments()
                .create(
                        merchant,
                        AdjustmentRequest.of(ApiKey.Mode.TEST, -300, "MAD", AdjustedAgainst.SUSPENSE, "A loss")
                                .vendor(vendor));
        assertThat(read(admin.adjustments().list(merchant, null)))
                .contains(debit)
                .isEqualTo(read(sarraf.ledger().adjustments()));
        assertThat(admin.adjustments().list(merchant, ApiKey.Mode.LIVE)).isEmpty();
        Funds funds = read(admin.funds(
                        FundsFilter.of(ApiKey.Mode.TEST).merchantId(merchant).limit(5)))
                .stream()
                .filter(each -> each.currency().equals("MAD"))
                .findFirst()
                .orElseThrow();
        assertThat(funds.debts()).extracting(PartyFunds::vendor).contains(vendor);

        PayoutBatch batch = read(admin.payoutBatches()
                .create(PayoutBatchRequest.of(
                        ApiKey.Mode.TEST, "MAD", DebtorRequest.of("Operator", "LY53027001000000000000011"))));
        assertThat(batch.heldBack()).extracting(HeldBack::reason).contains(HoldReason.DEBT);
        assertThat(read(sarraf.ledger().balances()))
                .anyMatch(balance -> !balance.heldBack().isEmpty());
        assertThat(admin.payoutBatches().removeAccount(merchant, "MAD")).isEmpty();

        String lost =
                sarraf.disputes().list(DisputeStatus.LOST).iterator().next().id();
        assertThat(read(admin.casework().closeDispute(merchant, lost, true)).reversedAt())
                .isNotNull();
        assertThat(read(sarraf.ledger().entries(LedgerFilter.create())))
                .extracting(LedgerEntry::kind)
                .contains(LedgerEntry.Kind.ADJUSTMENT, LedgerEntry.Kind.DISPUTE_REVERSED);
    }

    private static void team(SarrafAdmin admin, String merchant) {
        Teams teams = admin.teams();
        DashboardUser.join(
                teams.invite(merchant, "member@shop.example", Role.ADMIN).url().toString());
        Member member = read(teams.members(merchant)).getFirst();
        assertThat(teams.setRole(merchant, member.id(), Role.MANAGER).role()).isEqualTo(Role.MANAGER);
        teams.remove(merchant, member.id());
        teams.withdraw("operator", read(teams.resetPassword(member.email())).id());
        assertThat(teams.invitations("operator")).isEmpty();
        assertThat(read(teams.activity(merchant))).isNotEmpty();
        assertThat(admin.rails().listAll()).isEmpty();
    }

    private static <T> List<T> read(Listing<T> listing) {
        return read(listing.stream().toList());
    }

    /** Calls every reader, all the way down. None may fail or meet a value that it has no name for. */
    private static <T> T read(T value) {
        if (value instanceof List<?> items) {
            items.forEach(WholeApiTest::read);
        } else if (value instanceof JsonBacked backed) {
            assertThat(methodsOf(value.getClass()))
                    .containsAll(backed.json().toMap().keySet().stream()
                            .map(field -> field.replace("_", ""))
                            .toList());
            Stream.of(value.getClass().getMethods())
                    .filter(method -> !method.getDeclaringClass().isAssignableFrom(JsonBacked.class))
                    .forEach(method -> read(Testing.<Object>unchecked(() -> method.invoke(value))));
        } else if (value instanceof Enum<?> constant) {
            assertThat(constant.name()).isNotEqualTo("UNRECOGNIZED");
        }
        return value;
    }

    private static List<String> methodsOf(Class<?> type) {
        return Stream.of(type.getMethods())
                .map(Method::getName)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName("io.sarraf.client." + name));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}

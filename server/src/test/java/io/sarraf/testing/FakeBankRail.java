package io.sarraf.testing;

import static io.sarraf.testing.Testing.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.platform.Json;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Approval;
import io.sarraf.rail.Capabilities;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.Rail;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.Route;
import io.sarraf.rail.account.RailAccount;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.vault.Card;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** The adapter for the test {@link FakeBank}. The currency chooses what kind of rail it is. */
public record FakeBankRail(String url, String currencyCode, Capabilities capabilities) implements Rail {
    public static final String INQUIRES = "SEK";
    public static final String DEDUPLICATES = "NOK";
    public static final String REVERSES = "DKK";
    public static final String CAN_DO_NOTHING = "ISK";
    public static final String PAYS_MERCHANT = "PLN";

    /** A payment with this description makes the adapter throw before it sends. */
    public static final String BREAK_ADAPTER = "break the adapter";

    private static final long TIMEOUT_MS = 5_000;

    public static List<RailAccount> accounts(String url) {
        var inquires = new Capabilities(TIMEOUT_MS, true, 0, false, true, false);
        return List.of(
                new RailAccount(
                        "live_bank", Mode.LIVE, Route.SettlesTo.OPERATOR, new FakeBankRail(url, INQUIRES, inquires)),
                new RailAccount(
                        "direct", Mode.TEST, Route.SettlesTo.MERCHANT, new FakeBankRail(url, PAYS_MERCHANT, inquires)),
                account(url, INQUIRES, inquires),
                account(url, DEDUPLICATES, new Capabilities(TIMEOUT_MS, false, 86_400, false, true, false)),
                account(url, REVERSES, new Capabilities(TIMEOUT_MS, false, 0, true, true, false)),
                account(url, CAN_DO_NOTHING, new Capabilities(TIMEOUT_MS, false, 0, false, false, false)));
    }

    @Override
    public boolean supports(Tenant tenant, MethodType method, Currency currency) {
        return method.isCard() && currency.getCurrencyCode().equals(currencyCode);
    }

    @Override
    public Call prepare(RailRequest request) {
        if (BREAK_ADAPTER.equals(request.description())) {
            throw new IllegalArgumentException(
                    "Cannot encode " + request.card().number().reveal());
        }
        return () -> call("/send", request).orElseThrow();
    }

    @Override
    public Optional<Outcome> inquire(RailRequest request) {
        return call("/inquire", request);
    }

    private static RailAccount account(String url, String currency, Capabilities capabilities) {
        return new RailAccount(
                "bank_" + currency, Mode.TEST, Route.SettlesTo.OPERATOR, new FakeBankRail(url, currency, capabilities));
    }

    private Optional<Outcome> call(String path, RailRequest request) {
        Card card = request.card();
        ObjectNode message = json(
                "{id: ?, kind: ?, amount: ?, reference: ?, original: ?, deduplicate: ?, number: ?, cvc: ?}",
                request.operationId(),
                EnumNames.of(request.kind()),
                request.amount(),
                request.reference(),
                request.original() == null ? "" : request.original().operationId(),
                capabilities.deduplicatesSeconds() > 0,
                card == null ? "" : card.number().reveal(),
                card == null || card.cvc() == null ? "" : card.cvc().reveal());
        message.set("intent", Json.load(Json.publish(request.intent()), JsonNode.class));
        if (request.instrument() instanceof Instrument.ByCard byCard && byCard.authentication() != null) {
            message.put("cryptogram", byCard.authentication().cryptogram().reveal());
        }
        var post = HttpRequest.newBuilder(URI.create(url + path))
                .POST(HttpRequest.BodyPublishers.ofString(message.toString()))
                .build();
        return switch (Testing.unchecked(() -> Api.HTTP.send(post, HttpResponse.BodyHandlers.ofString()))
                .body()) {
            case "approved" ->
                Optional.of(new Outcome.Approved(
                        "bank_" + request.operationId(), new Approval(null, "network_" + request.operationId())));
            case "declined" -> Optional.of(new Outcome.Declined(new Failure(FailureCode.BANK_DECLINED, "05")));
            case "pending" -> Optional.of(new Outcome.Pending("bank_" + request.operationId()));
            default -> Optional.empty();
        };
    }
}

package io.sarraf.web.admin;

import io.javalin.http.HandlerType;
import io.sarraf.identity.Participant;
import io.sarraf.identity.Participants;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.MerchantAccounts;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Ibans;
import io.sarraf.web.http.ApiAction;
import io.sarraf.web.http.ApiPipeline;
import io.sarraf.web.http.ApiRequest;
import io.sarraf.web.http.HttpRoute;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The bank accounts that a merchant may be paid into. */
public final class AccountRoutes {
    private static final String PATH = "/admin/v1/merchants/{id}/accounts";
    private static final int MAX_ACCOUNTS = 20;

    private final MerchantAccounts accounts;
    private final Merchants merchants;
    private final Participants participants;

    private record Accounts(List<MerchantAccounts.BankAccount> test, List<MerchantAccounts.BankAccount> live) {}

    public AccountRoutes(MerchantAccounts accounts, Merchants merchants, Participants participants) {
        this.accounts = accounts;
        this.merchants = merchants;
        this.participants = participants;
    }

    public List<HttpRoute> routes(ApiPipeline pipeline) {
        return List.of(
                pipeline.admin(HandlerType.GET, PATH, request -> () -> view(merchants.get(request.id()))),
                pipeline.admin(HandlerType.PUT, PATH, this::replace));
    }

    private ApiAction replace(ApiRequest request) {
        Merchant merchant = merchants.get(request.id());
        Map<Mode, List<MerchantAccounts.BankAccount>> given = new EnumMap<>(Mode.class);
        for (Mode mode : Mode.values()) {
            request.body()
                    .objects(EnumNames.of(mode), MAX_ACCOUNTS)
                    .value()
                    .ifPresent(items -> given.put(
                            mode,
                            items.stream().map(item -> account(mode, item)).toList()));
        }
        return () -> {
            given.forEach((mode, list) -> accounts.replace(merchant.in(mode), list));
            return view(merchant);
        };
    }

    private MerchantAccounts.BankAccount account(Mode mode, Fields item) {
        Participant bank = item.reference(
                        "bank",
                        EnumNames.of(mode) + " bank",
                        handle -> participants.all(mode).stream()
                                .filter(found ->
                                        found.isActiveBank() && found.handle().equals(handle))
                                .findFirst())
                .required();
        String iban = item.text("iban", 100)
                .parse(Ibans::parse, "is not a valid IBAN")
                .check(bank::mayHold, "is not an account at that bank")
                .required();
        return new MerchantAccounts.BankAccount(
                bank.handle(), iban, item.currency("currency").required());
    }

    private Answer view(Merchant merchant) {
        return Answer.ok(new Accounts(accounts.list(merchant.in(Mode.TEST)), accounts.list(merchant.in(Mode.LIVE))));
    }
}

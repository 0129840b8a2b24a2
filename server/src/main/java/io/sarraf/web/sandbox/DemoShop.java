package io.sarraf.web.sandbox;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.PaymentCreator;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.loop.Responder;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A small shop that sells as Sandbox Shop, so that a newcomer can pay in a browser without writing anything. */
public final class DemoShop {
    private static final String PAGE = "/demo";
    private static final String REFERENCE = "demo-";
    private static final List<Item> ITEMS = List.of(
            new Item("tea", 15_000, Currency.getInstance("MAD")),
            new Item("dates", 12_345, Currency.getInstance("LYD")),
            new Item("spices", 49_900, Currency.getInstance("INR")));

    private final Merchants merchants;
    private final PaymentCreator paymentCreator;
    private final PaymentStore store;
    private final SignedLinks links;
    private final PayerLinks payerLinks;

    public record Item(String id, long amount, Currency currency) {}

    /**
     * The model of {@code demo.jte}.
     *
     * @param order the status of the payment that the visitor has come back from
     */
    public record Model(
            List<Item> items, String self, @Nullable PaymentStatus order) {}

    public DemoShop(
            Merchants merchants,
            PaymentCreator paymentCreator,
            PaymentStore store,
            SignedLinks links,
            PayerLinks payerLinks) {
        this.merchants = merchants;
        this.paymentCreator = paymentCreator;
        this.store = store;
        this.links = links;
        this.payerLinks = payerLinks;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        return List.of(
                pages.get(PAGE, this::show),
                pages.post(PAGE, this::buy),
                pages.get("/", request -> new PageResponse.Redirect(PAGE)));
    }

    private PageResponse show(PageRequest request) {
        Merchant shop = merchants.sandbox().orElseThrow();
        // As any shop should, it looks the payment up and does not trust the status in the URL.
        PaymentStatus order = request.query()
                .text("payment_id")
                .value()
                .map(id -> store.get(shop.in(Mode.TEST), id))
                .filter(payment -> String.valueOf(payment.terms().reference()).startsWith(REFERENCE))
                .map(Payment::status)
                .orElse(null);
        return new PageResponse.Html(
                "demo",
                new PageLayout(request, request.messages(null), PageBranding.of(shop, Mode.TEST), List.of()),
                new Model(ITEMS, request.link(PAGE, Map.of()), order));
    }

    private PageResponse buy(PageRequest request) {
        Merchant shop = merchants.sandbox().orElseThrow();
        String id = request.form().value("item");
        Item item = ITEMS.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Rejection.notFound("item"));
        Messages messages = request.messages(null);
        NewPayment wanted = NewPayment.of(shop, Mode.TEST, item.amount(), item.currency())
                .reference(REFERENCE + item.id())
                .description(messages.get("demo." + item.id()))
                .returnUrl(links.url(request.link(PAGE, Map.of())))
                .language(messages.language());
        return new PageResponse.Redirect(payerLinks
                .checkout(paymentCreator.create(wanted, Responder.payment()))
                .getRawPath());
    }
}

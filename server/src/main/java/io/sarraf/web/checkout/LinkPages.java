package io.sarraf.web.checkout;

import io.sarraf.billing.PaymentLink;
import io.sarraf.billing.PaymentLinks;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.PayerLinks;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.money.Amounts;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.Form;
import io.sarraf.web.page.Livery;
import io.sarraf.web.page.PageGate;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.Shell;
import io.sarraf.web.page.Summary;
import io.sarraf.web.page.View;
import io.sarraf.web.page.Words;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page of a payment link. Opening it makes nothing, since chat apps open every link that they show. */
public final class LinkPages {
    private static final String PAGE = PaymentLinks.PAGES + "/{token}";

    private final PaymentLinks links;
    private final Merchants merchants;
    private final PayerLinks payerLinks;

    /**
     * The model of {@code link.jte}.
     *
     * @param bounds the least and most that may be entered, in words; null if the amount is fixed or unbounded
     */
    public record Model(
            Summary summary,
            String self,
            String currency,
            String example,
            @Nullable String bounds,
            Form form) {}

    public LinkPages(PaymentLinks links, Merchants merchants, PayerLinks payerLinks) {
        this.links = links;
        this.merchants = merchants;
        this.payerLinks = payerLinks;
    }

    public List<HttpRoute> routes(PageGate pages) {
        return List.of(
                pages.get(PAGE, request -> show(request, links.open(request.path("token")), Form.empty())),
                pages.post(PAGE, this::start));
    }

    private View start(PageRequest request) {
        PaymentLink link = links.open(request.path("token"));
        PaymentTerms terms = link.offer().terms();
        Form form = request.form();
        Optional<Long> amount = Optional.ofNullable(link.offer().amount()).or(() -> {
            Optional<Long> typed = form.read(
                    "amount",
                    text -> request.words(terms.checkout().language()).parseAmount(text, terms.currency()),
                    "error.amount");
            return form.read("amount", text -> typed.filter(link::accepts), "error.amount_bounds");
        });
        if (!link.active() || amount.isEmpty()) {
            return show(request, link, form);
        }
        return new View.Redirect(request.link(
                payerLinks
                        .checkout(links.startPayment(link, amount.orElseThrow()))
                        .getRawPath(),
                Map.of()));
    }

    private View show(PageRequest request, PaymentLink link, Form form) {
        PaymentLink.Offer offer = link.offer();
        Currency currency = offer.terms().currency();
        Words words = request.words(offer.terms().checkout().language());
        var shell = new Shell(
                request,
                words,
                Livery.of(
                        merchants.cached(link.tenant().merchantId()),
                        link.tenant().mode()),
                List.of());
        if (!link.active()) {
            return new View.Html(410, "notice", shell, "notice.link_closed");
        }
        String bounds = offer.maxAmount() < Amounts.MAX
                ? words.get(
                        "link.between",
                        words.amount(offer.minAmount(), currency),
                        words.amount(offer.maxAmount(), currency))
                : offer.minAmount() > 1 ? words.get("link.at_least", words.amount(offer.minAmount(), currency)) : null;
        var summary = new Summary(
                offer.amount() == null ? null : words.amount(offer.amount(), currency),
                null,
                offer.terms().description(),
                null);
        return new View.Html(
                form.hasErrors() ? 422 : 200,
                "link",
                shell,
                new Model(
                        summary,
                        request.link(request.context().path(), Map.of()),
                        currency.getCurrencyCode(),
                        words.amount(0, currency).split(" ", 2)[0],
                        bounds,
                        form));
    }
}

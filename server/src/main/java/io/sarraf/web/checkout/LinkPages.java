package io.sarraf.web.checkout;

import io.sarraf.billing.PaymentLink;
import io.sarraf.billing.PaymentLinks;
import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.Payments;
import io.sarraf.payment.UniqueReferenceRule;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.money.Amounts;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.OrderSummary;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import io.sarraf.web.page.SubmittedForm;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page of a payment link. Opening it creates no payment, because chat apps open every link that they show. */
public final class LinkPages {
    private static final String PAGE = PaymentLinks.PAGES + "/{token}";

    private final PaymentLinks links;
    private final Merchants merchants;
    private final PayerLinks payerLinks;

    /**
     * The model of {@code link.jte}.
     *
     * @param bounds a text that gives the minimum and maximum amount; null if the amount is fixed or has no limits
     */
    public record Model(
            OrderSummary summary,
            String self,
            String currency,
            String example,
            @Nullable String bounds,
            SubmittedForm form) {}

    public LinkPages(PaymentLinks links, Merchants merchants, PayerLinks payerLinks) {
        this.links = links;
        this.merchants = merchants;
        this.payerLinks = payerLinks;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        return List.of(
                pages.get(PAGE, request -> show(request, links.open(request.path("token")), SubmittedForm.empty())),
                pages.post(PAGE, this::start));
    }

    private PageResponse start(PageRequest request) {
        PaymentLink link = links.open(request.path("token"));
        PaymentTerms terms = link.offer().terms();
        SubmittedForm form = request.form();
        Optional<Long> amount = Optional.ofNullable(link.offer().amount()).or(() -> {
            Optional<Long> typed = form.read(
                    "amount",
                    text -> request.messages(terms.checkout().language()).parseAmount(text, terms.currency()),
                    "error.amount");
            return form.read("amount", text -> typed.filter(link::accepts), "error.amount_bounds");
        });
        if (!link.active() || amount.isEmpty()) {
            return show(request, link, form);
        }
        try {
            return new PageResponse.Redirect(request.link(
                    payerLinks
                            .checkout(links.startPayment(link, amount.orElseThrow()))
                            .getRawPath(),
                    Map.of()));
        } catch (Rejection refused) {
            return switch (refused.code()) {
                case Merchant.SUSPENDED -> refusal(request, link, Payments.Obstacle.MERCHANT_SUSPENDED);
                case UniqueReferenceRule.REFUSAL -> refusal(request, link, Payments.Obstacle.REFERENCE_PAID);
                default -> throw refused;
            };
        }
    }

    private PageResponse show(PageRequest request, PaymentLink link, SubmittedForm form) {
        PaymentLink.Offer offer = link.offer();
        Currency currency = offer.terms().currency();
        PageLayout layout = layout(request, link);
        Messages messages = layout.messages();
        if (!link.active()) {
            return new PageResponse.Html(410, "notice", layout, "notice.link_closed");
        } else if (merchants.cached(link.tenant().merchantId()).status() == Merchant.Status.SUSPENDED) {
            return refusal(request, link, Payments.Obstacle.MERCHANT_SUSPENDED);
        }
        String bounds = offer.maxAmount() < Amounts.MAX
                ? messages.get(
                        "link.between",
                        messages.amount(offer.minAmount(), currency),
                        messages.amount(offer.maxAmount(), currency))
                : offer.minAmount() > 1
                        ? messages.get("link.at_least", messages.amount(offer.minAmount(), currency))
                        : null;
        var summary = new OrderSummary(
                offer.amount() == null ? null : messages.amount(offer.amount(), currency),
                null,
                offer.terms().description(),
                null);
        return new PageResponse.Html(
                form.hasErrors() ? 422 : 200,
                "link",
                layout,
                new Model(
                        summary,
                        request.link(request.context().path(), Map.of()),
                        currency.getCurrencyCode(),
                        messages.amount(0, currency).split(" ", 2)[0],
                        bounds,
                        form));
    }

    private PageResponse refusal(PageRequest request, PaymentLink link, Payments.Obstacle obstacle) {
        return new PageResponse.Html(
                CheckoutScreens.statusOf(obstacle),
                "notice",
                layout(request, link),
                "refused." + EnumNames.of(obstacle));
    }

    private PageLayout layout(PageRequest request, PaymentLink link) {
        return new PageLayout(
                request,
                request.messages(link.offer().terms().checkout().language()),
                PageBranding.of(
                        merchants.cached(link.tenant().merchantId()),
                        link.tenant().mode()),
                List.of());
    }
}

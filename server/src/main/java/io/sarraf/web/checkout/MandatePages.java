package io.sarraf.web.checkout;

import static java.util.Objects.requireNonNull;

import io.sarraf.billing.Mandate;
import io.sarraf.billing.Mandates;
import io.sarraf.customer.SavedCard;
import io.sarraf.customer.SavedCards;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Urls;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.OrderSummary;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The payer's pages for a mandate: first the terms to agree to, and afterwards the page at which to cancel it. */
public final class MandatePages {
    private static final String PAGE = Mandates.PAGES + "/{token}";

    private final Mandates mandates;
    private final SavedCards cards;
    private final Merchants merchants;
    private final PayerLinks links;

    /**
     * The model of {@code mandate.jte}.
     *
     * @param result the JSON that is sent to a merchant's modal
     */
    public record Model(
            OrderSummary summary,
            Mandate.Status status,
            List<Screen.Line> lines,
            String self,
            @Nullable String returnUrl,
            String result) {}

    /** What the checkout needs in order to ask for consent. */
    record Consent(
            OrderSummary summary,
            List<Screen.Line> lines,
            @Nullable SavedCard card,
            @Nullable String alias) {}

    private record Result(String id, Mandate.Status status, boolean paid) {}

    public MandatePages(Mandates mandates, SavedCards cards, Merchants merchants, PayerLinks links) {
        this.mandates = mandates;
        this.cards = cards;
        this.merchants = merchants;
        this.links = links;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        return List.of(pages.get(PAGE, this::show), pages.post(PAGE, this::cancel));
    }

    /** Empty unless the payment is the consent of a mandate that is still waiting for one. */
    Optional<Consent> pendingConsent(Payment payment, Messages messages) {
        Mandate mandate = mandates.get(
                payment.tenant(), requireNonNull(payment.terms().onFile().mandateId()));
        SavedCard card = Optional.ofNullable(mandate.plan().cardId())
                .flatMap(id -> cards.find(mandate.tenant(), id))
                .orElse(null);
        if (mandate.status() == Mandate.Status.PENDING_CONSENT
                && card == null
                && mandate.plan().cardId() != null) {
            mandates.cancelUsing(mandate.tenant(), mandate.plan().cardId());
            return Optional.empty();
        }
        return mandate.status() == Mandate.Status.PENDING_CONSENT
                ? Optional.of(new Consent(
                        summary(mandate, messages),
                        lines(mandate, messages),
                        card,
                        mandate.plan().payerAlias()))
                : Optional.empty();
    }

    PageResponse redirect(PageRequest request, Payment consent) {
        return new PageResponse.Redirect(request.link(
                mandates.url(
                                consent.tenant(),
                                requireNonNull(consent.terms().onFile().mandateId()))
                        .getRawPath(),
                Map.of()));
    }

    private PageResponse show(PageRequest request) {
        Mandate mandate = mandates.open(request.path("token"));
        if (mandate.status() == Mandate.Status.PENDING_CONSENT) {
            return new PageResponse.Redirect(
                    request.link(links.checkout(mandates.consentOf(mandate)).getRawPath(), Map.of()));
        }
        Messages messages = request.messages(mandate.plan().language());
        String returnUrl = Optional.ofNullable(mandate.plan().returnUrl())
                .map(url -> Urls.withQuery(
                                url, Map.of("mandate_id", mandate.id(), "status", EnumNames.of(mandate.status())))
                        .toString())
                .orElse(null);
        var layout = new PageLayout(
                request,
                messages,
                PageBranding.of(
                        merchants.cached(mandate.tenant().merchantId()),
                        mandate.tenant().mode()),
                List.of());
        return new PageResponse.Html(
                "mandate",
                layout,
                new Model(
                        summary(mandate, messages),
                        mandate.status(),
                        lines(mandate, messages),
                        request.link(request.context().path(), Map.of()),
                        returnUrl,
                        Json.publish(new Result(
                                mandate.id(), mandate.status(), mandate.status() == Mandate.Status.ACTIVE))));
    }

    private PageResponse cancel(PageRequest request) {
        Mandate mandate = mandates.open(request.path("token"));
        try {
            if (request.form().value("do").equals("cancel")) {
                mandates.cancel(mandate.tenant(), mandate.id(), Mandate.Canceler.PAYER);
            }
        } catch (Rejection refused) {
            // A conflict means a second click. The mandate is already canceled, and the page will say so.
            if (refused.kind() != Rejection.Kind.CONFLICT) {
                throw refused;
            }
        }
        return new PageResponse.Redirect(request.link(request.context().path(), Map.of()));
    }

    private static OrderSummary summary(Mandate mandate, Messages messages) {
        Mandate.Plan plan = mandate.plan();
        return new OrderSummary(
                messages.amount(plan.limit(), plan.currency()),
                messages.get("mandate.at_most." + EnumNames.of(plan.cadence().interval())),
                plan.description(),
                null);
    }

    private List<Screen.Line> lines(Mandate mandate, Messages messages) {
        Mandate.Plan plan = mandate.plan();
        List<Screen.Line> lines = new ArrayList<>();
        lines.add(new Screen.Line("mandate.limit", messages.amount(plan.limit(), plan.currency())));
        lines.add(new Screen.Line(
                "mandate.frequency",
                messages.get("mandate.every." + EnumNames.of(plan.cadence().interval()))));
        if (plan.autoCharge()) {
            lines.add(new Screen.Line("mandate.usual", messages.amount(plan.chargeAmount(), plan.currency())));
            mandate.nextChargeDay(merchants.now(mandate.tenant()))
                    .ifPresent(date -> lines.add(new Screen.Line("mandate.next", date.toString())));
        } else {
            lines.add(new Screen.Line("mandate.from", plan.cadence().start().toString()));
        }
        Mandate.Consent consent = mandate.state().consent();
        if (consent != null) {
            lines.add(new Screen.Line("receipt.method", Receipts.describe(consent.method(), messages)));
        }
        return lines;
    }
}

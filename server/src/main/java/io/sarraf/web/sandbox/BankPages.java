package io.sarraf.web.sandbox;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.Ids;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.adapter.sandbox.SandboxBank;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import io.sarraf.web.page.SubmittedForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sandbox's simulations of an issuer's 3-D Secure page and of a bank's or wallet's approval page. */
public final class BankPages {
    private static final String PAGE = SandboxBank.PAGES + "/{token}";
    private static final String COLOR = "#0f6b4f";

    private final SandboxBank bank;
    private final Payments payments;
    private final PaymentStore store;
    private final Merchants merchants;
    private final SignedLinks links;
    private final PayerLinks payerLinks;

    /** The model of {@code bank.jte}. */
    public record Model(
            boolean challenge,
            String merchant,
            String amount,
            String self,
            int triesLeft,
            boolean wrongCode,
            SubmittedForm form) {}

    /** The attempt that a page is about. */
    private record WaitingAttempt(Payment payment, Operation attempt, SandboxBank.Entry entry) {
        boolean isChallenge() {
            return entry.action() instanceof PayerAction.ThreeDSecure;
        }
    }

    public BankPages(
            SandboxBank bank,
            Payments payments,
            PaymentStore store,
            Merchants merchants,
            SignedLinks links,
            PayerLinks payerLinks) {
        this.bank = bank;
        this.payments = payments;
        this.store = store;
        this.merchants = merchants;
        this.links = links;
        this.payerLinks = payerLinks;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        return List.of(
                pages.get(PAGE, request -> show(request, waitingAttempt(request), SubmittedForm.empty())),
                pages.post(PAGE, this::submit));
    }

    private PageResponse submit(PageRequest request) {
        WaitingAttempt waiting = waitingAttempt(request);
        if (!isOpen(waiting)) {
            return redirectToCheckout(waiting);
        }
        Tenant tenant = waiting.payment().tenant();
        String id = waiting.attempt().id();
        SubmittedForm form = request.form();
        boolean decline = form.value("do").equals("decline");
        if (waiting.isChallenge() && !decline) {
            Optional<String> code = form.read("code", typed -> Text.digits(typed, 6, 6), "error.code");
            if (code.isEmpty()) {
                return show(request, waiting, form);
            }
            return bank.answerChallenge(tenant, id, code.orElseThrow(), merchants.now(tenant))
                            .isChallengeOver()
                    ? redirectToCheckout(waiting)
                    : new PageResponse.Redirect(self(request));
        }
        if (decline || form.value("do").equals("approve")) {
            payments.recordOutcome(tenant, id, bank.decide(tenant, id, !decline, merchants.now(tenant)));
        }
        return redirectToCheckout(waiting);
    }

    private PageResponse show(PageRequest request, WaitingAttempt waiting, SubmittedForm form) {
        if (!isOpen(waiting)) {
            return redirectToCheckout(waiting);
        }
        PaymentTerms terms = waiting.payment().terms();
        Attempt.PayerForm payerForm =
                requireNonNull(waiting.attempt().attempt()).payerForm();
        Messages messages = request.messages(
                payerForm != null ? payerForm.language() : terms.checkout().language());
        var branding = new PageBranding(
                messages.get(waiting.isChallenge() ? "sandbox.issuer" : "sandbox.bank"), COLOR, null, true);
        var layout = new PageLayout(
                messages,
                branding,
                request,
                payerForm != null && waiting.isChallenge() ? payerForm.framedBy() : null,
                terms.checkout().returnUrls(),
                Ids.secret());
        return new PageResponse.Html(
                form.hasErrors() ? 422 : 200,
                "bank",
                layout,
                new Model(
                        waiting.isChallenge(),
                        merchants
                                .cached(waiting.payment().tenant().merchantId())
                                .name(),
                        terms.isVerification()
                                ? messages.get("sandbox.no_charge")
                                : messages.amount(terms.amount(), terms.currency()),
                        self(request),
                        waiting.entry().triesLeft(),
                        waiting.entry().wrongCodes() > 0,
                        form));
    }

    /**
     * The page closes when Sarraf abandons the attempt, although a real bank would not know of that. To simulate late
     * money, use the {@code complete} route.
     */
    private boolean isOpen(WaitingAttempt waiting) {
        return !waiting.entry().isChallengeOver()
                && waiting.attempt()
                        .awaitedAction()
                        .filter(action -> !(action instanceof PayerAction.EnterCode)
                                && merchants.now(waiting.payment().tenant()).isBefore(action.expiresAt()))
                        .isPresent();
    }

    private PageResponse redirectToCheckout(WaitingAttempt waiting) {
        return new PageResponse.Redirect(
                payerLinks.returnFrom(waiting.payment(), waiting.attempt().id()).getRawPath());
    }

    private WaitingAttempt waitingAttempt(PageRequest request) {
        SignedLinks.Target target = links.open(SandboxBank.PAGES, request.path("token"));
        Payment payment = store.get(target.tenant(), Payment.paymentIdOf(target.id()));
        return new WaitingAttempt(
                payment,
                payment.operation(target.id()),
                bank.find(target.tenant(), target.id()).orElseThrow(() -> Rejection.notFound("attempt")));
    }

    private static String self(PageRequest request) {
        return request.link(request.context().path(), Map.of());
    }
}

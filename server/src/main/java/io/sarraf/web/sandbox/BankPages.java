package io.sarraf.web.sandbox;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Merchants;
import io.sarraf.payment.PayerLinks;
import io.sarraf.payment.PaymentStore;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Rejection;
import io.sarraf.platform.Tenant;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.sandbox.SandboxBank;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.Form;
import io.sarraf.web.page.Livery;
import io.sarraf.web.page.PageGate;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.Shell;
import io.sarraf.web.page.View;
import io.sarraf.web.page.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sandbox's stand-ins for an issuer's 3-D Secure page and for a bank's or wallet's approval page. */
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
            Form form) {}

    /** The attempt that a page is about. */
    private record Matter(Payment payment, Operation attempt, SandboxBank.Entry entry) {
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

    public List<HttpRoute> routes(PageGate pages) {
        return List.of(
                pages.get(PAGE, request -> show(request, matter(request), Form.empty())), pages.post(PAGE, this::act));
    }

    private View act(PageRequest request) {
        Matter matter = matter(request);
        if (!isOpen(matter)) {
            return back(matter);
        }
        Tenant tenant = matter.payment().tenant();
        String id = matter.attempt().id();
        Form form = request.form();
        boolean decline = form.value("do").equals("decline");
        if (matter.isChallenge() && !decline) {
            Optional<String> code = form.read("code", typed -> Text.digits(typed, 6, 6), "error.code");
            if (code.isEmpty()) {
                return show(request, matter, form);
            }
            return bank.answerChallenge(tenant, id, code.orElseThrow(), merchants.now(tenant))
                            .isChallengeOver()
                    ? back(matter)
                    : new View.Redirect(self(request));
        }
        if (decline || form.value("do").equals("approve")) {
            payments.recordOutcome(tenant, id, bank.decide(tenant, id, !decline, merchants.now(tenant)));
        }
        return back(matter);
    }

    private View show(PageRequest request, Matter matter, Form form) {
        if (!isOpen(matter)) {
            return back(matter);
        }
        PaymentTerms terms = matter.payment().terms();
        Attempt.PayerForm payerForm = requireNonNull(matter.attempt().attempt()).payerForm();
        Words words = request.words(
                payerForm != null ? payerForm.language() : terms.checkout().language());
        var livery = new Livery(words.get(matter.isChallenge() ? "sandbox.issuer" : "sandbox.bank"), COLOR, null, true);
        var shell = new Shell(
                words,
                livery,
                request,
                payerForm != null && matter.isChallenge() ? payerForm.framedBy() : null,
                terms.checkout().returnUrls(),
                Ids.secret());
        return new View.Html(
                form.hasErrors() ? 422 : 200,
                "bank",
                shell,
                new Model(
                        matter.isChallenge(),
                        merchants.cached(matter.payment().tenant().merchantId()).name(),
                        terms.isVerification()
                                ? words.get("sandbox.no_charge")
                                : words.amount(terms.amount(), terms.currency()),
                        self(request),
                        matter.entry().triesLeft(),
                        matter.entry().wrongCodes() > 0,
                        form));
    }

    /** A real bank would not know that we have given an attempt up. Money that comes late is what {@code complete} is for. */
    private boolean isOpen(Matter matter) {
        return !matter.entry().isChallengeOver()
                && matter.attempt()
                        .awaitedAction()
                        .filter(action -> !(action instanceof PayerAction.EnterCode)
                                && merchants.now(matter.payment().tenant()).isBefore(action.expiresAt()))
                        .isPresent();
    }

    private View back(Matter matter) {
        return new View.Redirect(
                payerLinks.returnFrom(matter.payment(), matter.attempt().id()).getRawPath());
    }

    private Matter matter(PageRequest request) {
        SignedLinks.Target target = links.open(SandboxBank.PAGES, request.path("token"));
        Payment payment = store.get(target.tenant(), Payment.paymentIdOf(target.id()));
        return new Matter(
                payment,
                payment.operation(target.id()),
                bank.find(target.tenant(), target.id()).orElseThrow(() -> Rejection.notFound("attempt")));
    }

    private static String self(PageRequest request) {
        return request.link(request.context().path(), Map.of());
    }
}

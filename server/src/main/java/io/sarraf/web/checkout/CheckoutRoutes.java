package io.sarraf.web.checkout;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Merchant;
import io.sarraf.payment.AttemptPreparer;
import io.sarraf.payment.FundingSource;
import io.sarraf.payment.Payments;
import io.sarraf.payment.UniqueReferenceRule;
import io.sarraf.payment.core.Attempt;
import io.sarraf.payment.core.CheckoutOptions;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.store.PaymentStore;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.PayerStep;
import io.sarraf.rail.method.Instrument;
import io.sarraf.rail.method.MethodType;
import io.sarraf.web.http.ClientAddress;
import io.sarraf.web.http.HttpRoute;
import io.sarraf.web.page.PagePipeline;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import io.sarraf.web.page.SubmittedForm;
import java.net.URI;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The hosted checkout. Every step is a plain HTML form. Whatever a step's result is, the payer is then shown the
 * current state of the payment.
 */
public final class CheckoutRoutes {
    private static final String PAGE = PayerLinks.CHECKOUT + "/{token}";
    private static final String RETURN = PAGE + "/return/{operation}";
    private static final int CODE_LENGTH = 6;

    private final Payments payments;
    private final PaymentStore store;
    private final AttemptPreparer attemptPreparer;
    private final PayerLinks links;
    private final CheckoutScreens screens;
    private final ClientAddress addresses;
    private final InstantSource clock;

    public CheckoutRoutes(
            Payments payments,
            PaymentStore store,
            AttemptPreparer attemptPreparer,
            PayerLinks links,
            CheckoutScreens screens,
            ClientAddress addresses,
            InstantSource clock) {
        this.payments = payments;
        this.store = store;
        this.attemptPreparer = attemptPreparer;
        this.links = links;
        this.screens = screens;
        this.addresses = addresses;
        this.clock = clock;
    }

    public List<HttpRoute> routes(PagePipeline pages) {
        return List.of(
                pages.get(PAGE, this::show),
                pages.post(PAGE, this::submit),
                pages.get(RETURN, this::returnFromBank),
                pages.post(RETURN, this::returnFromBank));
    }

    private PageResponse show(PageRequest request) {
        return screens.show(
                request,
                payment(request),
                request.query()
                        .text("method")
                        .value()
                        .flatMap(name -> EnumNames.find(MethodType.class, name))
                        .orElse(null),
                SubmittedForm.empty());
    }

    private PageResponse submit(PageRequest request) {
        Payment payment = payment(request);
        SubmittedForm form = request.form();
        Optional<MandatePages.Consent> consent = screens.consent(request, payment);
        if (payment.terms().isConsent() && consent.isEmpty()) {
            return redirectToPage(request, Map.of());
        }
        try {
            return switch (form.value("do")) {
                case "pay" -> pay(request, payment, form, consent.orElse(null));
                case "code" -> code(request, payment, form);
                case "resend" ->
                    afterCodeStep(request, payment, step(payment, form, new PayerStep.NewCode()), "resent");
                case "cancel" -> cancel(request, payment);
                default -> redirectToPage(request, Map.of());
            };
        } catch (Rejection refused) {
            if (refused.code().equals(Merchant.SUSPENDED) || refused.code().equals(UniqueReferenceRule.REFUSAL)) {
                return screens.show(request, payment(request), null, SubmittedForm.empty());
            }
            if (refused.kind() != Rejection.Kind.CONFLICT || refused.code().equals("too_many_operations")) {
                throw refused;
            }
            // Another tab, the merchant or a timeout has changed the payment first.
            return redirectToPage(
                    request, payment(request).status().isPaid() ? Map.of(Receipts.ALREADY_PAID, "1") : Map.of());
        }
    }

    /** If a mandate names a card or an alias, the payer can agree to it only with that card or alias. */
    private Optional<Instrument> instrument(
            Payment payment, MethodType method, SubmittedForm form, MandatePages.@Nullable Consent consent) {
        Function<String, Instrument> aliases = alias -> attemptPreparer.accountForAlias(payment, alias);
        if (consent != null && consent.card() != null) {
            return Optional.of(attemptPreparer.decryptSavedCard(new FundingSource.Saved(consent.card(), null, null)));
        }
        return consent != null && consent.alias() != null
                ? InstrumentForm.alias(consent.alias(), form, aliases)
                : InstrumentForm.read(method, form, attemptPreparer.institutionsFor(payment), aliases, clock.instant());
    }

    private PageResponse pay(
            PageRequest request, Payment payment, SubmittedForm form, MandatePages.@Nullable Consent consent) {
        MethodType method = EnumNames.find(MethodType.class, form.value("method"))
                .orElseThrow(() -> Rejection.invalid("method", "is unknown"));
        Optional<Instrument> instrument = instrument(payment, method, form, consent);
        if (instrument.isEmpty()) {
            return screens.show(request, payment, method, form);
        }
        var payerForm = new Attempt.PayerForm(
                Text.cut(form.value("form"), 40),
                request.messages(payment.terms().checkout().language()).language(),
                request.framedBy());
        return switch (payments.startAttempt(
                        payment, instrument.orElseThrow(), payerForm, addresses.of(request.context()))
                .awaitedAction()
                .orElse(null)) {
            case PayerAction.ThreeDSecure challenge ->
                new PageResponse.Redirect(challenge.url().toString());
            // Banks allow their 3-D Secure challenges inside a frame, but not their sign-in pages.
            case PayerAction.Redirect redirect
            when request.framedBy() == null ->
                new PageResponse.Redirect(redirect.url().toString());
            case null, default -> redirectToPage(request, Map.of());
        };
    }

    private PageResponse code(PageRequest request, Payment payment, SubmittedForm form) {
        return form.read("code", typed -> Text.digits(typed, CODE_LENGTH, CODE_LENGTH), "error.code")
                .map(code -> afterCodeStep(
                        request, payment, step(payment, form, new PayerStep.Code(new Secret(code))), "wrong"))
                .orElseGet(() -> screens.show(request, payment, null, form));
    }

    private Payment step(Payment payment, SubmittedForm form, PayerStep step) {
        return payments.submitPayerStep(
                payment,
                form.value("operation"),
                step,
                Text.digits(form.value("turn"), 1, 3).map(Integer::valueOf).orElse(-1));
    }

    /** @param notice the notice to show if the step was processed and the rail still needs a code */
    private static PageResponse afterCodeStep(PageRequest request, Payment before, Payment after, String notice) {
        boolean asksAgain = after.awaitedAction().isPresent() && stepNumber(after) != stepNumber(before);
        return redirectToPage(request, asksAgain ? Map.of("code", notice) : Map.of());
    }

    private PageResponse cancel(PageRequest request, Payment payment) {
        Optional<URI> returnUrl =
                screens.returnUrl(payments.cancelByPayer(payment)).filter(url -> request.framedBy() == null);
        return returnUrl
                .<PageResponse>map(url -> new PageResponse.Redirect(url.toString()))
                .orElseGet(() -> redirectToPage(request, Map.of()));
    }

    /** Handles the payer's return from a bank. Nothing in the request is trusted: the result comes from the rail. */
    private PageResponse returnFromBank(PageRequest request) {
        Payment before = payment(request);
        Operation attempt = before.operation(request.path("operation"));
        PayerAction action = attempt.interaction()
                .orElseThrow(() -> Rejection.notFound("attempt"))
                .action();
        boolean challenge = action instanceof PayerAction.ThreeDSecure;
        Payment after = challenge
                ? payments.submitPayerStep(
                        before,
                        attempt.id(),
                        new PayerStep.Returned(),
                        attempt.interaction().orElseThrow().stepNumber())
                : payments.inquire(before, attempt.id());

        // If the merchant took the payment on its own page, send the payer straight back to the merchant.
        Optional<URI> returnUrl = screens.returnUrl(after);
        if (after.terms().checkout().start() == CheckoutOptions.Start.MERCHANT
                && !after.status().isUndecided()
                && returnUrl.isPresent()) {
            return new PageResponse.Redirect(returnUrl.orElseThrow().toASCIIString());
        }
        Attempt.PayerForm payerForm = requireNonNull(attempt.attempt()).payerForm();
        boolean paidElsewhere =
                after.status().isPaid() && !after.operation(attempt.id()).hasSucceeded();
        return new PageResponse.Redirect(PageRequest.link(
                base(request),
                payerForm == null ? null : payerForm.language(),
                payerForm != null && challenge ? payerForm.framedBy() : null,
                paidElsewhere ? Map.of(Receipts.ALREADY_PAID, "1") : Map.of()));
    }

    private Payment payment(PageRequest request) {
        SignedLinks.Target target = links.open(request.path("token"));
        return store.get(target.tenant(), target.id());
    }

    private static int stepNumber(Payment payment) {
        return payment.attempt()
                .flatMap(Operation::interaction)
                .map(Attempt.Interaction::stepNumber)
                .orElse(0);
    }

    private static PageResponse redirectToPage(PageRequest request, Map<String, String> parameters) {
        return new PageResponse.Redirect(request.link(base(request), parameters));
    }

    private static String base(PageRequest request) {
        return PayerLinks.CHECKOUT + "/" + request.path("token");
    }
}

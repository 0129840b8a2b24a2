package io.sarraf.web.checkout;

import static java.util.Objects.requireNonNull;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.AttemptPreparer;
import io.sarraf.payment.Payments;
import io.sarraf.payment.core.Operation;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.core.PaymentMethod;
import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.payment.core.PaymentTerms;
import io.sarraf.payment.view.PayerLinks;
import io.sarraf.platform.Ids;
import io.sarraf.platform.tenant.Tenant;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.rail.Failure;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.adapter.sandbox.SandboxRail;
import io.sarraf.rail.method.MethodType;
import io.sarraf.web.page.Messages;
import io.sarraf.web.page.OrderSummary;
import io.sarraf.web.page.PageBranding;
import io.sarraf.web.page.PageLayout;
import io.sarraf.web.page.PageRequest;
import io.sarraf.web.page.PageResponse;
import io.sarraf.web.page.QrImage;
import io.sarraf.web.page.SubmittedForm;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides which screen the payer sees. The screen is computed from the payment, so a reload or a second tab shows the
 * current state.
 */
public final class CheckoutScreens {

    private final AttemptPreparer attemptPreparer;
    private final Payments payments;
    private final Merchants merchants;
    private final PayerLinks links;
    private final MandatePages mandates;
    private final ReturnUrls returnUrls;
    private final BiFunction<Tenant, String, URI> sandboxBank;

    public CheckoutScreens(
            AttemptPreparer attemptPreparer,
            Payments payments,
            Merchants merchants,
            PayerLinks links,
            MandatePages mandates,
            ReturnUrls returnUrls,
            BiFunction<Tenant, String, URI> sandboxBank) {
        this.attemptPreparer = attemptPreparer;
        this.payments = payments;
        this.mandates = mandates;
        this.returnUrls = returnUrls;
        this.merchants = merchants;
        this.links = links;
        this.sandboxBank = sandboxBank;
    }

    static String stateTag(Payment payment) {
        return EnumNames.of(payment.status()) + "." + payment.eventCount() + "."
                + payment.attempts().size();
    }

    Optional<URI> returnUrl(Payment payment) {
        return returnUrls.of(payment);
    }

    /** Empty for an ordinary payment, and if the mandate no longer waits for consent. */
    Optional<MandatePages.Consent> consent(PageRequest request, Payment payment) {
        return payment.terms().isConsent()
                ? mandates.pendingConsent(
                        payment, request.messages(payment.terms().checkout().language()))
                : Optional.empty();
    }

    /** @param chosen the method whose form the payer has asked for */
    PageResponse show(PageRequest request, Payment payment, @Nullable MethodType chosen, SubmittedForm form) {
        PaymentTerms terms = payment.terms();
        Messages messages = request.messages(terms.checkout().language());
        MandatePages.Consent consent = consent(request, payment).orElse(null);
        if (terms.isConsent() && consent == null) {
            return mandates.redirect(request, payment);
        }
        Merchant merchant = merchants.cached(payment.tenant().merchantId());
        Instant now = merchants.now(merchant, payment.tenant().mode());
        String base = PayerLinks.CHECKOUT + "/" + links.clientSecret(payment);
        List<MethodType> methods =
                payment.isPayableAt(now) ? attemptPreparer.methodsFor(payment.tenant(), terms) : List.of();

        Screen screen = payment.status().isUndecided()
                ? undecided(
                        request,
                        payment,
                        methods,
                        chosen != null && methods.contains(chosen) ? chosen : null,
                        form,
                        base,
                        now)
                : Receipts.of(request, payment, messages, merchant, returnUrls);
        if (screen instanceof Screen.Choose || screen instanceof Screen.EnterCode) {
            screen = payments.obstacleTo(payment)
                    .<Screen>map(Screen.Refused::new)
                    .orElse(screen);
        }
        if (screen instanceof Screen.Choose choose
                && consent != null
                && (consent.card() != null || consent.alias() != null)) {
            screen = new Screen.Choose(
                    choose.method(),
                    List.of(),
                    consent.card() != null ? Receipts.describe(consent.card().summary()) : consent.alias(),
                    null,
                    form,
                    choose.formId(),
                    choose.declined(),
                    choose.unfinished());
        }
        MethodType current = screen instanceof Screen.Choose choose ? choose.method() : attemptMethod(payment);
        List<CheckoutPage.Tab> tabs = methods.size() < 2
                        || screen instanceof Screen.EnterCode
                        || screen instanceof Screen.Refused
                ? List.of()
                : methods.stream()
                        .map(method -> new CheckoutPage.Tab(
                                method, request.link(base, Map.of("method", EnumNames.of(method))), method == current))
                        .toList();
        boolean open = payment.status().isUndecided()
                && payment.status() != PaymentStatus.PROCESSING
                && !(screen instanceof Screen.Ended)
                && !(screen instanceof Screen.Refused);
        boolean canSimulateBank = (screen instanceof Screen.Scan
                        || screen instanceof Screen.ApproveInApp
                        || screen instanceof Screen.Transfer)
                && payment.attempt().orElseThrow().route().account().equals(SandboxRail.ID);

        OrderSummary summary = consent != null
                ? consent.summary()
                : new OrderSummary(
                        messages.amount(terms.amount(), terms.currency()),
                        null,
                        terms.description(),
                        open ? OrderSummary.Countdown.of(now, payment.payBy()) : null);
        var page = CheckoutPageBuilder.builder()
                .summary(summary)
                .screen(screen)
                .agreement(consent == null ? List.of() : consent.lines())
                .savesCard(terms.onFile().save() && consent == null)
                .tabs(tabs)
                .cancelable(open)
                .self(request.link(base, Map.of()))
                .base(base)
                .mark(stateTag(payment))
                .result(Receipts.result(payment))
                .sandboxBank(
                        canSimulateBank
                                ? PageRequest.link(
                                        sandboxBank
                                                .apply(
                                                        payment.tenant(),
                                                        payment.attempt()
                                                                .orElseThrow()
                                                                .id())
                                                .toString(),
                                        messages.language(),
                                        null,
                                        Map.of())
                                : null)
                .build();
        return new PageResponse.Html(
                screen instanceof Screen.Refused(Payments.Obstacle obstacle)
                        ? statusOf(obstacle)
                        : form.hasErrors() ? 422 : 200,
                "checkout",
                new PageLayout(
                        request,
                        messages,
                        PageBranding.of(merchant, payment.tenant().mode()),
                        terms.checkout().returnUrls()),
                page);
    }

    static int statusOf(Payments.Obstacle obstacle) {
        return obstacle == Payments.Obstacle.MERCHANT_SUSPENDED ? 403 : 409;
    }

    private Screen undecided(
            PageRequest request,
            Payment payment,
            List<MethodType> methods,
            @Nullable MethodType chosen,
            SubmittedForm form,
            String base,
            Instant now) {
        if (payment.status() == PaymentStatus.PROCESSING) {
            return new Screen.Confirming(attemptMethod(payment) == MethodType.BANK_ACCOUNT);
        }
        Operation attempt = payment.attempt().orElse(null);
        PayerAction action = attempt == null
                ? null
                : attempt.awaitedAction()
                        .filter(awaited -> now.isBefore(awaited.expiresAt()))
                        .orElse(null);
        if (attempt == null || action == null) {
            if (!methods.isEmpty()) {
                return choose(payment, methods, chosen, form, null);
            }
            // Either no rail can take the payment now, or its time is up and the expiry job has not run yet.
            return new Screen.Ended(
                    payment.isPayableAt(now) ? PaymentStatus.PENDING : PaymentStatus.EXPIRED, null, null, null);
        }
        boolean sameMethod = chosen == null || chosen == attemptMethod(payment);
        OrderSummary.Countdown timeLeft = OrderSummary.Countdown.of(now, action.expiresAt());
        return switch (action) {
            case PayerAction.Scan scan
            when sameMethod ->
                new Screen.Scan(
                        requireNonNull(attemptMethod(payment)),
                        QrImage.of(scan.payload()),
                        scan.payload().startsWith("upi://") ? scan.payload() : null,
                        timeLeft);
            case PayerAction.ApproveInApp push when chosen == null -> new Screen.ApproveInApp(push.sentTo(), timeLeft);
            case PayerAction.Transfer transfer when sameMethod -> new Screen.Transfer(transfer.instructions());
            case PayerAction.Redirect redirect
            when sameMethod -> new Screen.AtProvider(redirect.url().toString(), request.framedBy() != null);
            case PayerAction.EnterCode code
            when chosen == null ->
                new Screen.EnterCode(
                        attempt.id(),
                        attempt.interaction().orElseThrow(),
                        code.sentTo(),
                        timeLeft,
                        form,
                        request.query().text("code").orNull(),
                        methods.isEmpty()
                                ? null
                                : request.link(base, Map.of("method", EnumNames.of(MethodType.BANK_ACCOUNT))));
            case PayerAction.ThreeDSecure challenge ->
                methods.isEmpty()
                        ? new Screen.AtProvider(challenge.url().toString(), false)
                        : choose(payment, methods, chosen, form, challenge.url().toString());
            default ->
                choose(
                        payment,
                        methods,
                        chosen,
                        form,
                        action instanceof PayerAction.EnterCode || action instanceof PayerAction.ApproveInApp
                                ? request.link(base, Map.of())
                                : null);
        };
    }

    private Screen choose(
            Payment payment,
            List<MethodType> methods,
            @Nullable MethodType chosen,
            SubmittedForm form,
            @Nullable String unfinished) {
        MethodType last = attemptMethod(payment);
        MethodType method =
                chosen != null ? chosen : last != null && methods.contains(last) ? last : methods.getFirst();
        FailureCode declined = method == last && !form.hasErrors()
                ? payment.failure().map(Failure::code).orElse(null)
                : null;
        return new Screen.Choose(
                method,
                attemptPreparer.institutionsFor(payment),
                null,
                payment.terms().checkout().payerAlias(),
                form,
                Ids.secret().substring(0, 12),
                declined,
                unfinished);
    }

    private static @Nullable MethodType attemptMethod(Payment payment) {
        return payment.method().map(PaymentMethod::type).orElse(null);
    }
}

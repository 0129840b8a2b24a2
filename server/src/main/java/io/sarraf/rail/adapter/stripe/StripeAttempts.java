package io.sarraf.rail.adapter.stripe;

import static java.util.Objects.requireNonNull;

import com.stripe.StripeClient;
import com.stripe.exception.StripeException;
import com.stripe.model.Charge;
import io.sarraf.platform.text.Urls;
import io.sarraf.rail.Approval;
import io.sarraf.rail.FailureCode;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.Outcome;
import io.sarraf.rail.PayerAction;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.account.RailNotes;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sales, holds and checks of a card. An intent is made, its id is stored, and only then is it confirmed. */
final class StripeAttempts {
    static final String FIRST = "confirm";

    private static final String UNCONFIRMED = "requires_confirmation";
    private static final Duration CHALLENGE_LIFETIME = Duration.ofMinutes(15);

    private final String accountId;
    private final StripeIntents intents;
    private final RailNotes notes;

    /**
     * @param series the customer and payment method under which Stripe keeps the card, if it was asked to
     * @param challenge set once Stripe has asked for one
     */
    record Note(String intent, @Nullable String series, PayerAction.@Nullable ThreeDSecure challenge) {}

    StripeAttempts(String accountId, StripeClient stripe, RailNotes notes) {
        this.accountId = accountId;
        this.intents = new StripeIntents(stripe);
        this.notes = notes;
    }

    Outcome start(RailRequest request) {
        Note note;
        try {
            note = create(request);
            notes.put(request.tenant(), request.operationId(), note);
        } catch (StripeException e) {
            StripeErrors.log(request, e);
            // None of these calls moves money, whatever their result was, so another rail may be tried.
            return StripeErrors.isAboutThePayment(e) ? StripeErrors.of(e.getStripeError()) : new Outcome.NeverSent();
        }
        return request.timing().left().get().isPositive() ? confirm(request, note, FIRST) : new Outcome.NeverSent();
    }

    /** The payer is back from a challenge. */
    Outcome resume(RailRequest request) throws StripeException {
        Note note = note(request).orElseThrow();
        StripeIntents.Intent intent = intents.read(request, note.intent());
        return intent.status().equals(UNCONFIRMED)
                ? confirm(request, note, "after_challenge")
                : outcome(request, note, intent);
    }

    /**
     * A confirmation that timed out or got a 500 may still take effect. So an intent that is still unconfirmed after the
     * deadline is canceled, and only once that has worked is it reported as never having arrived.
     */
    Optional<Outcome> inquire(RailRequest request) throws StripeException {
        Note note = note(request).orElse(null);
        if (note == null) {
            return Optional.empty();
        }
        StripeIntents.Intent intent = intents.read(request, note.intent());
        boolean abandoned = note.challenge() != null
                && request.now().isAfter(note.challenge().expiresAt())
                && Set.of(UNCONFIRMED, "requires_action").contains(intent.status());
        if (abandoned
                || (intent.status().equals(UNCONFIRMED) && request.timing().overdue())) {
            intent = intents.cancel(request, note.intent());
        }
        return intent.status().equals("canceled") && request.timing().overdue()
                ? Optional.empty()
                : Optional.of(outcome(request, note, intent));
    }

    private Note create(RailRequest request) throws StripeException {
        String[] saved =
                request.seriesAt(accountId).map(series -> series.split(" ", 2)).orElse(null);
        String method = saved != null ? saved[1] : intents.addCard(request, requireNonNull(request.card()));
        String customer =
                saved != null ? saved[0] : request.intent().startsSeries() ? intents.addCustomer(request) : null;
        return new Note(
                intents.create(request, method, customer),
                request.intent().startsSeries() ? customer + " " + method : null,
                null);
    }

    private Outcome confirm(RailRequest request, Note note, String step) {
        try {
            return outcome(request, note, intents.confirm(request, note.intent(), step));
        } catch (StripeException e) {
            StripeErrors.log(request, e);
            // Even a refused connection proves nothing, because the JDK may already have sent the request once.
            return StripeErrors.isRefusal(e) ? StripeErrors.of(e.getStripeError()) : new Outcome.Unknown();
        }
    }

    private Outcome outcome(RailRequest request, Note note, StripeIntents.Intent intent) {
        return switch (intent.status()) {
            case "succeeded", "requires_capture" ->
                new Outcome.Approved(note.intent(), approval(request, note, intent.card()));
            case "requires_payment_method" -> StripeErrors.of(intent.error());
            case "canceled" -> StripeErrors.declined("canceled", FailureCode.PROCESSING_ERROR);
            case "processing" -> new Outcome.Pending(note.intent());
            case "requires_action" -> challenge(request, note, intent);
            default ->
                note.challenge() == null
                        ? new Outcome.Unknown()
                        : new Outcome.NeedsPayer(note.intent(), note.challenge());
        };
    }

    private Outcome challenge(RailRequest request, Note note, StripeIntents.Intent intent) {
        URI url = Optional.ofNullable(intent.redirect()).flatMap(Urls::parseWeb).orElse(null);
        // No payer can answer a challenge in an off-session payment, or when a token's card is only being verified.
        if (url == null || request.intent().offSession() != null) {
            return StripeErrors.declined("authentication_required", FailureCode.AUTHENTICATION_FAILED);
        }
        PayerAction.ThreeDSecure action = note.challenge();
        if (action == null || !action.url().equals(url)) {
            action = new PayerAction.ThreeDSecure(url, request.expiryAfter(CHALLENGE_LIFETIME));
            notes.put(request.tenant(), request.operationId(), new Note(note.intent(), note.series(), action));
        }
        return new Outcome.NeedsPayer(note.intent(), action);
    }

    private Approval approval(RailRequest request, Note note, Charge.PaymentMethodDetails.@Nullable Card card) {
        boolean external = request.isAuthenticatedElsewhere();
        boolean frictionless = card != null
                && card.getThreeDSecure() != null
                && "authenticated".equals(card.getThreeDSecure().getResult());
        return new Approval(
                note.challenge() != null
                        ? Approval.Flow.CHALLENGE
                        : external ? Approval.Flow.EXTERNAL : frictionless ? Approval.Flow.FRICTIONLESS : null,
                note.series() == null ? null : OffSession.series(accountId, note.series()),
                null,
                card == null ? null : card.getAuthorizationCode());
    }

    private Optional<Note> note(RailRequest request) {
        return notes.find(request.tenant(), request.operationId(), Note.class);
    }
}

package io.sarraf.rail.adapter.iso8583;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.text.EnumNames;
import io.sarraf.platform.text.Text;
import io.sarraf.rail.OffSession;
import io.sarraf.rail.OperationKind;
import io.sarraf.rail.RailRequest;
import io.sarraf.rail.method.Instrument;
import io.sarraf.vault.Card;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills in the fields of each kind of request. */
record RequestMessages(CardAcceptor acceptor, AcquirerProfile profile) {
    /** The card fields that a capture, a refund or a reversal repeats. */
    record Pan(String number, String expiry) {
        static Pan of(Card card) {
            return new Pan(
                    card.number().reveal(), card.expiry().format(DateTimeFormatter.ofPattern("yyMM", Locale.ROOT)));
        }

        @Override
        public String toString() {
            return "[card]";
        }
    }

    /**
     * What is stored of a message.
     *
     * @param attemptId the operation that the card is kept under
     * @param reference field 37, which stays for the life of the sale or the hold
     */
    record Note(
            TraceNumbers.Trace trace,
            CardAcceptor.Ids ids,
            String attemptId,
            String reference,
            String processingCode,
            @Nullable String approvalCode) {
        Note withApprovalCode(@Nullable String code) {
            return new Note(trace, ids, attemptId, reference, processingCode, code);
        }
    }

    static int typeOf(OperationKind kind) {
        return switch (kind) {
            case AUTHORIZE, VERIFY -> 0x100;
            case SALE, REFUND, RETURN -> 0x200;
            case CAPTURE -> 0x220;
            case VOID, REVERSAL -> 0x420;
        };
    }

    /** @param series the reference of the payment at which the payer agreed to later ones, if this acquirer took it */
    Message attempt(RailRequest request, Note note, Instrument.ByCard card, @Nullable String series) {
        OffSession offSession = request.intent().offSession();
        Map<Integer, String> fields = base(request, note, Pan.of(card.card()));
        fields.put(22, offSession == null ? "012" : "102");
        fields.put(25, request.kind() == OperationKind.VERIFY ? "51" : offSession == null ? "59" : "08");
        Secret cvc = card.card().cvc();
        Instrument.Authentication proof = card.authentication();
        String extra = item("CV", cvc == null ? null : cvc.reveal())
                + (proof == null
                        ? ""
                        : item("EC", proof.eci())
                                + item("AV", proof.cryptogram().reveal())
                                + item("DS", proof.dsTransactionId()))
                + item("TK", card.wallet() == null ? null : EnumNames.of(card.wallet()))
                + item(
                        "CF",
                        offSession != null
                                ? EnumNames.of(offSession.kind())
                                : request.intent().startsSeries() ? "first" : null)
                + item("OR", series);
        if (!extra.isEmpty()) {
            fields.put(profile.privateField(), extra);
        }
        return new Message(note.trace().type(), fields);
    }

    /** @param repeat whether it may have been sent before */
    Message followUp(RailRequest request, Note note, Note original, @Nullable Pan card, boolean repeat) {
        Map<Integer, String> fields = base(request, note, card);
        TraceNumbers.Trace trace = original.trace();
        fields.put(
                90,
                "%04x".formatted(trace.type())
                        + trace.number()
                        + trace.sentAt()
                        + TraceNumbers.digits(
                                Long.parseLong(requireNonNullElse(note.ids().acquirer(), "0")), 11)
                        + "0".repeat(11));
        if (original.approvalCode() != null) {
            fields.put(Message.APPROVAL_CODE, original.approvalCode());
        }
        switch (request.kind()) {
            case CAPTURE -> fields.put(Message.RESPONSE_CODE, "00");
            case VOID -> fields.put(Message.RESPONSE_CODE, "17");
            case REVERSAL -> fields.put(Message.RESPONSE_CODE, "68");
            default -> {}
        }
        return new Message(note.trace().type() + (repeat ? 1 : 0), fields);
    }

    private Map<Integer, String> base(RailRequest request, Note note, @Nullable Pan card) {
        ZonedDateTime local = note.trace().at().atZone(acceptor.zone());
        Map<Integer, String> fields = new HashMap<>();
        if (card != null) {
            fields.put(2, card.number());
            fields.put(14, card.expiry());
        }
        if (note.ids().acquirer() != null) {
            fields.put(32, note.ids().acquirer());
        }
        fields.put(3, note.processingCode());
        fields.put(Message.AMOUNT, TraceNumbers.digits(request.amount(), 12));
        fields.put(Message.SENT_AT, note.trace().sentAt());
        fields.put(Message.TRACE, note.trace().number());
        fields.put(12, local.format(DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT)));
        fields.put(13, local.format(DateTimeFormatter.ofPattern("MMdd", Locale.ROOT)));
        fields.put(18, acceptor.category());
        fields.put(22, "012");
        fields.put(25, "59");
        fields.put(Message.RETRIEVAL_REFERENCE, note.reference());
        fields.put(Message.TERMINAL, note.ids().terminal());
        fields.put(42, note.ids().merchant());
        fields.put(
                43,
                acceptor.nameLocation() != null
                        ? acceptor.nameLocation()
                        : asciiName(request.checkout().merchantName()));
        fields.put(49, request.currency().getNumericCodeAsString());
        return fields;
    }

    private String asciiName(String name) {
        String ascii = Text.ascii(name);
        return Text.cut(ascii.isEmpty() ? acceptor.ids().merchant() : ascii, 25);
    }

    /** A tag, a length of three digits and a value. */
    private static String item(String tag, @Nullable String value) {
        if (value != null && !value.matches("[ -~]*")) {
            throw new IllegalArgumentException(tag + " is not ASCII");
        }
        return value == null ? "" : tag + TraceNumbers.digits(value.length(), 3) + value;
    }
}

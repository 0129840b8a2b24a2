package io.sarraf.rail.adapter.iso8583;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A message's type, as j8583 writes it ({@code 0x200}), and its fields as text. */
record Message(int type, Map<Integer, String> fields) {
    static final int AMOUNT = 4;
    static final int SENT_AT = 7;
    static final int TRACE = 11;
    static final int RETRIEVAL_REFERENCE = 37;
    static final int APPROVAL_CODE = 38;
    static final int RESPONSE_CODE = 39;
    static final int TERMINAL = 41;
    static final int NETWORK_CODE = 70;

    /** Empty if it is absent. */
    String get(int field) {
        return fields.getOrDefault(field, "").strip();
    }

    boolean isReply() {
        return (type & 0x10) != 0;
    }

    /** A copy with only the fields that a reply is matched on. */
    Message withoutCard() {
        return new Message(
                type,
                IntStream.of(AMOUNT, SENT_AT, TRACE, RETRIEVAL_REFERENCE, TERMINAL)
                        .boxed()
                        .collect(Collectors.toMap(field -> field, this::get)));
    }

    /** The same for a request, its repeats and its reply. */
    String key() {
        return Integer.toHexString(type & 0xFFE0) + " " + get(TRACE);
    }

    /** Trace numbers are reused, so a reply must also match the request in the other fields that it echoes. */
    boolean answers(Message request, boolean echoesTime) {
        boolean partialApproval = get(RESPONSE_CODE).equals("10");
        return IntStream.of(SENT_AT, AMOUNT, RETRIEVAL_REFERENCE, TERMINAL)
                .filter(field -> (field != SENT_AT || echoesTime) && (field != AMOUNT || !partialApproval))
                .allMatch(field -> get(field).isEmpty()
                        || request.get(field).isEmpty()
                        || get(field).equals(request.get(field)));
    }

    /** Never the fields, which have the card. */
    @Override
    public String toString() {
        return "%04x, trace %s".formatted(type, get(TRACE));
    }
}

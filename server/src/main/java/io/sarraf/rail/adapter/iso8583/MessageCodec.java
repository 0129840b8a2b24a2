package io.sarraf.rail.adapter.iso8583;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.solab.iso8583.IsoMessage;
import com.solab.iso8583.IsoType;
import com.solab.iso8583.IsoValue;
import com.solab.iso8583.MessageFactory;
import com.solab.iso8583.parse.FieldParseInfo;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.text.ParseException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Messages as frames, in one {@link AcquirerProfile}. */
final class MessageCodec {
    private static final List<Integer> TYPES = List.of(
            0x100, 0x110, 0x200, 0x210, 0x220, 0x221, 0x230, 0x231, 0x420, 0x421, 0x430, 0x431, 0x800, 0x801, 0x810);

    private final AcquirerProfile profile;
    private final byte[] header;
    private final MessageFactory<IsoMessage> factory = new MessageFactory<>();

    MessageCodec(AcquirerProfile profile) {
        this.profile = profile;
        header = HexFormat.of().parseHex(profile.header());
        String charset = profile.encoding() == AcquirerProfile.Encoding.EBCDIC ? "Cp1047" : "ISO-8859-1";
        Map<Integer, FieldParseInfo> guide = new HashMap<>();
        profile.formats()
                .keySet()
                .forEach(field ->
                        guide.put(field, FieldParseInfo.getInstance(typeOf(field), lengthOf(field), charset, false)));
        TYPES.forEach(type -> factory.setParseMap(type, guide));
        factory.setCharacterEncoding(charset);
        factory.setForceStringEncoding(true);
        factory.setUseBinaryBitmap(profile.bitmap() == AcquirerProfile.Bitmap.BINARY);
    }

    boolean echoesTime() {
        return profile.echoesTime();
    }

    byte[] frame(Message message) {
        IsoMessage packed = factory.newMessage(message.type());
        message.fields().forEach((field, text) -> {
            // The library would silently truncate the value.
            if (text.length() > lengthOf(field)) {
                throw new IllegalArgumentException("Field " + field + " is too long for the profile");
            }
            if (!profile.omitted().contains(field)) {
                IsoType type = typeOf(field);
                packed.setField(
                        field,
                        type.needsLength() ? new IsoValue<>(type, text, lengthOf(field)) : new IsoValue<>(type, text));
            }
        });
        byte[] body = packed.writeData();
        int length = header.length + body.length;
        byte[] prefix = profile.length() == AcquirerProfile.Length.BINARY2
                ? ByteBuffer.allocate(2).putShort((short) length).array()
                : Integer.toString(10_000 + length).substring(1).getBytes(US_ASCII);
        return ByteBuffer.allocate(prefix.length + length)
                .put(prefix)
                .put(header)
                .put(body)
                .array();
    }

    /**
     * @return empty for a frame that cannot be parsed, which does not affect later frames
     * @throws IOException once the stream has ended or lost its framing
     */
    Optional<Message> read(DataInputStream in) throws IOException {
        byte[] frame =
                new byte[profile.length() == AcquirerProfile.Length.BINARY2 ? in.readUnsignedShort() : asciiLength(in)];
        in.readFully(frame);
        try {
            // The library would log a frame of a type that it has no guide for.
            if (!TYPES.contains(Integer.parseInt(
                    new String(frame, header.length, 4, Charset.forName(factory.getCharacterEncoding())), 16))) {
                return Optional.empty();
            }
            IsoMessage parsed = factory.parseMessage(frame, header.length, header.length > 0);
            Map<Integer, String> fields = new HashMap<>();
            IntStream.rangeClosed(2, 128)
                    .filter(parsed::hasField)
                    .forEach(field -> fields.put(field, parsed.getField(field).toString()));
            return Optional.of(new Message(parsed.getType(), fields));
        } catch (ParseException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static int asciiLength(DataInputStream in) throws IOException {
        String digits = new String(in.readNBytes(4), US_ASCII);
        if (!digits.matches("\\d{4}")) {
            throw new EOFException("The stream has ended, or has no length where one should be");
        }
        return Integer.parseInt(digits);
    }

    private IsoType typeOf(int field) {
        return switch (requireNonNull(profile.formats().get(field)).replaceAll("\\d", "")) {
            case "n" -> IsoType.NUMERIC;
            case "an" -> IsoType.ALPHA;
            case "b" -> IsoType.BINARY;
            case "ll" -> IsoType.LLVAR;
            case "lll" -> IsoType.LLLVAR;
            default -> IsoType.LLLBIN;
        };
    }

    private int lengthOf(int field) {
        return Integer.parseInt(requireNonNull(profile.formats().get(field)).replaceAll("\\D", ""));
    }
}

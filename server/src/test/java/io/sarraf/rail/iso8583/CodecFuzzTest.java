package io.sarraf.rail.iso8583;

import static io.sarraf.testing.Testing.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.input.Fields;
import io.sarraf.testing.Fuzz;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecFuzzTest {
    @ParameterizedTest
    @ValueSource(strings = {"{}", "{encoding: 'ebcdic', bitmap: 'hex', length: 'ascii4', header: '6000010000'}"})
    void aFrameIsReadOrSkippedOrEndsTheConnection(String profile) {
        var codec = new Codec(Profile.read(new Fields(json(profile))));
        byte[] frame = codec.frame(new Message(
                0x210,
                Map.of(
                        2,
                        "4242424242424242",
                        4,
                        "000000009000",
                        11,
                        "000001",
                        37,
                        "700100000001",
                        39,
                        "00",
                        41,
                        "TERM0001",
                        48,
                        "private",
                        70,
                        "301")));

        Fuzz.run(10_000, dice -> Fuzz.mutate(frame, dice), bytes -> {
            try {
                return codec.read(new DataInputStream(new ByteArrayInputStream(bytes)))
                        .map(message -> assertThat(
                                        message.key() + message.withoutCard().fields())
                                .isNotBlank());
            } catch (IOException lostItsFraming) {
                return Optional.empty();
            }
        });
    }
}

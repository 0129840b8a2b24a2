package io.sarraf.rail.adapter.iso8583;

import static io.sarraf.testing.Testing.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.client.http.JsonObject;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.input.Fields;
import io.sarraf.testing.Fuzz;
import io.sarraf.testing.Testing;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecFuzzTest {
    @ParameterizedTest
    @ValueSource(strings = {"{}", "{encoding: 'ebcdic', bitmap: 'hex', length: 'ascii4', header: '6000010000'}"})
    void aFrameIsReadOrSkippedOrEndsTheConnection(String profile) {
        var codec = new MessageCodec(AcquirerProfile.read(new Fields(json(profile))));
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

        Fuzz.run(10_000, random -> Fuzz.mutate(frame, random), bytes -> {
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

    @Test
    void aProfileIsRefusedOrReadsWhatItFrames() {
        JsonNode profile = json(
                "{encoding: 'ebcdic', bitmap: 'hex', length: 'ascii4', header: '6000', private_field: 62, echoes_time: false, fields: {'4': 'n12', '41': 'an16', '43': 'omit', '62': 'lll200'}}");
        var sale = new Message(0x200, Map.of(4, "9000", 41, "T1", 43, "Atlas", 62, "CV"));
        Fuzz.run(
                1_500,
                random -> Fuzz.mutate(profile, random),
                bytes -> {
                    if (!(JsonObject.tryParse(new String(bytes, UTF_8))
                                    .map(read -> Json.load(read.toJson(), JsonNode.class))
                                    .orElse(null)
                            instanceof ObjectNode object)) {
                        return Optional.empty();
                    }
                    var codec = new MessageCodec(AcquirerProfile.read(new Fields(object)));
                    byte[] frame;
                    try {
                        frame = codec.frame(sale);
                    } catch (IllegalArgumentException tooLong) {
                        return assertThat(tooLong).hasMessageContaining("too long for the profile");
                    }
                    return assertThat(Testing.unchecked(
                                            () -> codec.read(new DataInputStream(new ByteArrayInputStream(frame))))
                                    .orElseThrow()
                                    .fields()
                                    .get(4))
                            .contains("9000");
                },
                Rejection.class);
    }
}

package io.sarraf.web.compat;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.platform.Ids;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class UuidsPropertyTest {
    @Test
    void aUuidGivesBackTheStartOfItsIdAndItsSerial() {
        var random = new Random(6);
        for (int i = 0; i < 10_000; i++) {
            String id = "pay_"
                    + random.ints(Ids.LENGTH, 0, 32)
                            .mapToObj(digit -> Ids.ALPHABET.substring(digit, digit + 1))
                            .collect(Collectors.joining());
            int serial = random.nextInt(4096);

            String uuid = Uuids.of(id, serial);

            assertThat(List.of(
                            UUID.fromString(uuid).version(),
                            UUID.fromString(uuid).variant(),
                            Uuids.serial(uuid)))
                    .containsExactly(8, 2, serial);
            assertThat(Uuids.idPrefix("pay", uuid.toUpperCase(Locale.ROOT))).contains(id.substring(0, 26));
        }
    }
}

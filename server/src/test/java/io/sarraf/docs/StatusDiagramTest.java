package io.sarraf.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.sarraf.payment.core.PaymentStatus;
import io.sarraf.platform.text.EnumNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatusDiagramTest {
    @Test
    void theDiagramHasEveryChangeOfStatusAndNoOther() throws IOException {
        List<String> drawn = Pattern.compile("(?m)^ +(\\w+ --> \\w+)")
                .matcher(Files.readString(Path.of("../docs/reference/payments.md")))
                .results()
                .map(arrow -> arrow.group(1))
                .toList();

        // A merchant never sees a verified payment.
        assertThat(drawn)
                .containsExactlyInAnyOrderElementsOf(Stream.of(PaymentStatus.values())
                        .flatMap(from -> from.next().stream()
                                .filter(to -> to != from && to != PaymentStatus.VERIFIED)
                                .map(to -> EnumNames.of(from) + " --> " + EnumNames.of(to)))
                        .toList());
    }
}

package io.sarraf.app.cli;

import io.sarraf.client.Sarraf;
import io.sarraf.client.model.Event;
import io.sarraf.client.model.EventType;
import io.sarraf.client.request.EventFilter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sarraf trigger}. */
@Command(
        name = "trigger",
        description = "Cause an event in the sandbox, by really doing what leads to it.",
        footer = "%nExample: sarraf trigger payment.refunded")
public final class TriggerCommand extends ClientCommand {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(200);
    private static final int MAX_POLLS = 150;

    @Parameters(
            paramLabel = "EVENT",
            description = "Such as payment.completed. Given none, it lists them.",
            arity = "0..1")
    private String name = "";

    @Override
    int run() throws InterruptedException {
        if (name.isEmpty()) {
            types().forEach(known -> print(known.toString()));
            return ExitCode.DONE;
        }
        EventType type = types().filter(candidate -> candidate.toString().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(name + " is not an event. `sarraf trigger` lists them."));
        requireTestKey("trigger needs a test key.");
        Sarraf sarraf = merchant();
        String id = new EventTriggers(sarraf, this::operator).cause(type);
        for (int polls = 0; polls < MAX_POLLS; polls++) {
            List<Event> caused = sarraf.events().list(EventFilter.create().objectId(id)).stream()
                    .toList()
                    .reversed();
            Optional<Event> wanted =
                    caused.stream().filter(event -> event.type() == type).findFirst();
            if (wanted.isPresent()) {
                show(
                        wanted.orElseThrow(),
                        () -> TextTable.of(
                                        caused,
                                        (table, event) -> table.row(event.id(), event.type(), id),
                                        "EVENT",
                                        "TYPE",
                                        "ABOUT")
                                .toString());
                return ExitCode.DONE;
            }
            Thread.sleep(POLL_INTERVAL);
        }
        note("sarraf: " + id + " did not lead to " + type
                + ". A fraud rule or a test rail of this merchant's may have decided otherwise.");
        return ExitCode.NEGATIVE_RESULT;
    }

    private static Stream<EventType> types() {
        return Arrays.stream(EventType.values()).filter(type -> type != EventType.UNRECOGNIZED);
    }
}

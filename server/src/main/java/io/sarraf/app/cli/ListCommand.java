package io.sarraf.app.cli;

import io.sarraf.client.Listing;
import io.sarraf.client.http.JsonBacked;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A command that prints a list. */
abstract class ListCommand extends ClientCommand {
    @Option(names = "--limit", paramLabel = "N", order = 99, description = "At most this many (default: 20).")
    private int limit = 20;

    final <T extends JsonBacked> int show(Listing<T> listing, Function<List<T>, TextTable> table) {
        return show(listing, limit, table);
    }
}

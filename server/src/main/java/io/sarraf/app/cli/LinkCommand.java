package io.sarraf.app.cli;

import io.sarraf.client.model.PaymentLink;
import io.sarraf.client.request.PaymentLinkRequest;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sarraf link}. */
@Command(
        name = "link",
        description = "Make a payment link that any number of payers can use, and print its URL.",
        footer = "%nExample: sarraf link 150.00 MAD --description 'Cooking class'")
public final class LinkCommand extends ClientCommand {
    @Parameters(
            index = "0",
            paramLabel = "AMOUNT",
            description = "In major units, such as 150.00, or `any` to let the payer enter it.")
    private String amount = "";

    @Parameters(index = "1", paramLabel = "CURRENCY", description = "Such as MAD, LYD or USD.")
    private String currency = "";

    @Option(names = "--description", paramLabel = "TEXT", description = "Shown to the payer.")
    private @Nullable String description;

    @Option(names = "--reference", paramLabel = "TEXT", description = "Given to each of its payments.")
    private @Nullable String reference;

    @Option(names = "--return-url", paramLabel = "URL", description = "Where the payer goes afterwards.")
    private @Nullable URI returnUrl;

    @Override
    int run() {
        var request = PaymentLinkRequest.of(currency)
                .description(description)
                .reference(reference)
                .returnUrl(returnUrl);
        PaymentLink link = merchant()
                .paymentLinks()
                .create(amount.equals("any") ? request : request.amount(AmountFormat.parse(amount, currency)));
        show(link, () -> link.url().toString());
        return ExitCode.DONE;
    }
}

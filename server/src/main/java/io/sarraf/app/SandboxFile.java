package io.sarraf.app;

import io.sarraf.app.local.DataFolder;
import io.sarraf.backoffice.Onboarding;
import io.sarraf.identity.Participants;
import io.sarraf.merchant.ApiKey;
import io.sarraf.merchant.Merchant;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.error.StartupFailure;
import io.sarraf.platform.secret.Secret;
import io.sarraf.platform.tenant.Mode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code sandbox.json}: the only place where the secrets of the first start can be read. */
final class SandboxFile {
    private static final String NAME = "sandbox.json";

    private final DataFolder folder;

    private record Contents(
            String merchantId,
            String secretKey,
            String publishableKey,
            String webhookSecret,
            String adminKey,
            String bankKey,
            String dashboardEmail,
            String dashboardPassword) {}

    SandboxFile(DataFolder folder) {
        this.folder = folder;
    }

    /** An existing file is used and never replaced, because it may hold the only keys to another database. */
    Onboarding.Sandbox readOrCreate() {
        Contents contents = parse(folder.readOrCreate(NAME, () -> Json.pretty(generate())))
                .orElseThrow(() -> new StartupFailure(
                        folder.path(NAME) + " is damaged. Move it away, and a new one will be made."));
        return new Onboarding.Sandbox(
                contents.merchantId(),
                new Onboarding.Credentials(
                        new Secret(contents.secretKey()),
                        new Secret(contents.publishableKey()),
                        new Secret(contents.webhookSecret())),
                new Secret(contents.adminKey()),
                new Secret(contents.bankKey()));
    }

    Optional<Path> pathIfFor(Merchant merchant) {
        return folder.read(NAME)
                .flatMap(SandboxFile::parse)
                .filter(contents -> contents.merchantId().equals(merchant.id()))
                .map(contents -> folder.path(NAME));
    }

    /** The email and password of the dashboard's first user. */
    Map.Entry<String, Secret> signIn() {
        Contents contents = folder.read(NAME).flatMap(SandboxFile::parse).orElseThrow();
        return Map.entry(contents.dashboardEmail(), new Secret(contents.dashboardPassword()));
    }

    private static Contents generate() {
        var test = Onboarding.Credentials.generate(Mode.TEST);
        return new Contents(
                Onboarding.newMerchantId(Instant.now()),
                test.secretKey().reveal(),
                test.publishableKey().reveal(),
                test.webhookSecret().reveal(),
                ApiKey.Kind.ADMIN.generate(Mode.LIVE).reveal(),
                Participants.newKey(Mode.TEST).reveal(),
                "owner@sandbox.test",
                Ids.secret());
    }

    private static Optional<Contents> parse(String json) {
        try {
            return Optional.of(Json.load(json, Contents.class))
                    .filter(read -> Stream.of(
                                    read.merchantId(),
                                    read.secretKey(),
                                    read.publishableKey(),
                                    read.webhookSecret(),
                                    read.adminKey(),
                                    read.bankKey(),
                                    read.dashboardEmail(),
                                    read.dashboardPassword())
                            .allMatch(Objects::nonNull));
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }
}

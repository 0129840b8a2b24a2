package io.sarraf.backoffice.reconciliation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.ledger.Ledger;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.store.PaymentSearch;
import io.sarraf.platform.Futures;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a settlement file in, and checks it in the background. */
public final class Reconciler {
    public static final long MAX_FILE_BYTES = 200L * 1024 * 1024;

    private static final Logger LOG = LoggerFactory.getLogger(Reconciler.class);

    /** A file up to this size is parsed completely before it is accepted, and the request waits for its result. */
    private static final long SMALL_FILE_BYTES = 512 * 1024;

    private static final Duration SMALL_FILE_WAIT = Duration.ofSeconds(20);

    private final ReconciliationStore store;
    private final PaymentSearch search;
    private final Ledger ledger;
    private final Merchants merchants;
    private final Semaphore slots = new Semaphore(4);

    public Reconciler(ReconciliationStore store, PaymentSearch search, Ledger ledger, Merchants merchants) {
        this.store = store;
        this.search = search;
        this.ledger = ledger;
        this.merchants = merchants;
    }

    /** @param owner a merchant, or the operator for a file that spans merchants */
    public Reconciliation start(Tenant owner, InputStream upload, @Nullable String name, FileOptions options) {
        if (!slots.tryAcquire()) {
            throw Rejection.unavailable("This node is checking as many files as it can. Try again shortly.");
        }
        Deque<Closeable> held = new ArrayDeque<>(List.<Closeable>of(slots::release));
        try {
            Path path = Files.createTempFile("sarraf", ".settlement");
            held.push(() -> Files.deleteIfExists(path));
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (OutputStream out = new DigestOutputStream(Files.newOutputStream(path), digest)) {
                upload.transferTo(out);
            }
            SettlementFile file = Futures.parseOnPlatformThread(() -> SettlementFile.open(path, options));
            held.push(file);
            boolean small = Files.size(path) <= SMALL_FILE_BYTES;
            String identity = HexFormat.of()
                    .formatHex(
                            small ? Futures.parseOnPlatformThread(() -> digestOfLines(file, digest)) : digest.digest());
            Optional<String> running = store.running(owner, identity);
            if (running.isPresent()) {
                return store.get(owner, running.orElseThrow());
            }
            ReconciliationStore.Writer writer = store.begin(owner, identity, name);
            Deque<Closeable> handedOver = new ArrayDeque<>(held);
            held.clear();
            // It gets a platform thread, because it computes for minutes and would block a carrier of virtual threads.
            Thread worker = Thread.ofPlatform()
                    .name("reconciliation")
                    .daemon()
                    .start(() -> run(owner, writer, file, options, handedOver));
            worker.join(small ? SMALL_FILE_WAIT : Duration.ofMillis(1));
            return store.get(owner, writer.id);
        } catch (IOException e) {
            throw Sheet.unreadable("The file broke off, or is not CSV or xlsx.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Rejection.unavailable("This node is shutting down.");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        } finally {
            release(held);
        }
    }

    /** Hashes the parsed lines, so that the same file is recognised when it is saved in another format. */
    private static byte[] digestOfLines(SettlementFile file, MessageDigest digest) throws IOException {
        digest.reset();
        file.read(line -> digest.update((line.content() + "\n").getBytes(UTF_8)));
        return digest.digest();
    }

    private void run(
            Tenant owner,
            ReconciliationStore.Writer writer,
            SettlementFile file,
            FileOptions options,
            Deque<Closeable> held) {
        try {
            List<String> ids = owner.isOperator() ? merchants.ids() : List.of(owner.merchantId());
            Instant now = ids.stream()
                    .map(id -> merchants.now(new Tenant(id, owner.mode())))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            new ReconciliationRun(writer, search, ledger, ids, owner.mode()).reconcile(file, options, now);
        } catch (Rejection e) {
            writer.fail(e.getMessage());
        } catch (IOException | RuntimeException e) {
            LOG.error("Reconciliation {} failed", writer.id, e);
            writer.fail("The file could not be checked to its end. Upload it again.");
        } finally {
            release(held);
        }
    }

    private static void release(Deque<Closeable> held) {
        held.forEach(IOUtils::closeQuietly);
    }
}

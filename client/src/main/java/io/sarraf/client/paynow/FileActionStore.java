package io.sarraf.client.paynow;

import io.sarraf.client.internal.Digests;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps each action in a file of its own, in a folder for one engine. A file appears whole or not at all, and is on disk
 * before {@link #put} returns. Where the file system has owners, only the owner can read it.
 */
public final class FileActionStore implements OfflineActionStore {
    private static final System.Logger LOG = System.getLogger(FileActionStore.class.getName());
    private static final String SUFFIX = ".action.json";

    private final Path folder;

    /** Makes the folder if it is missing. */
    public FileActionStore(Path folder) {
        try {
            this.folder = Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void put(QueuedAction action) {
        try {
            Path draft = Files.createTempFile(folder, "draft", ".tmp");
            try {
                Files.writeString(draft, action.json().toJson(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(draft, fileOf(action.orderId()), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            syncFolder();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<QueuedAction> find(String orderId) {
        return read(fileOf(orderId));
    }

    @Override
    public void remove(String orderId) {
        try {
            if (Files.deleteIfExists(fileOf(orderId))) {
                syncFolder();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that cannot be read is logged and left where it is, and holds up no other. */
    @Override
    public List<QueuedAction> list() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .flatMap(file -> readOrLog(file).stream())
                    .sorted(Comparator.comparing(QueuedAction::queuedAt))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<QueuedAction> read(Path file) {
        try {
            return Optional.of(QueuedAction.parse(Files.readString(file)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            throw new UncheckedIOException(new IOException("The queued action in " + file + " cannot be read", e));
        }
    }

    private static Optional<QueuedAction> readOrLog(Path file) {
        try {
            return read(file);
        } catch (UncheckedIOException e) {
            LOG.log(System.Logger.Level.ERROR, "A queued action is passed over", e);
            return Optional.empty();
        }
    }

    private Path fileOf(String orderId) {
        return folder.resolve(Digests.sha256Hex(orderId) + SUFFIX);
    }

    /** Windows cannot open a folder, and has no need to. */
    private void syncFolder() throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }
}

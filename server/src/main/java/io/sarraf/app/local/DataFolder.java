package io.sarraf.app.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sarraf.platform.error.StartupFailure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The folder of one node's secrets and embedded database. Only its owner can read it, and one process uses it. */
public final class DataFolder implements AutoCloseable {
    /** The file that holds the server's URL, so that client commands can find the server. */
    public static final String ADDRESS = "url";

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** The operating system holds the lock, so it ends with the process, however that ends. */
    public static DataFolder lock(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
                Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
            }
            Path file = root.resolve("sarraf.lock");
            FileChannel channel = openPrivately(file);
            if (channel.tryLock() == null) {
                channel.close();
                throw new StartupFailure("The data folder " + root + " is in use by another Sarraf, process "
                        + Files.readString(file).strip() + ". Stop it, or choose another folder with --data-dir.");
            }
            write(channel, Long.toString(ProcessHandle.current().pid()));
            return new DataFolder(root, channel);
        } catch (IOException e) {
            throw new StartupFailure("The data folder " + root + " cannot be written: " + e, e);
        }
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    public Optional<String> read(String name) {
        try {
            return Files.exists(path(name))
                    ? Optional.of(Files.readString(path(name)).strip())
                    : Optional.empty();
        } catch (IOException e) {
            throw new StartupFailure(path(name) + " cannot be read: " + e, e);
        }
    }

    /** A new file is whole and on disk before this returns, because the database is about to depend on it. */
    public String readOrCreate(String name, Supplier<String> content) {
        return read(name).orElseGet(() -> replace(name, content.get()));
    }

    public String replace(String name, String text) {
        Path draft = path(name + ".new");
        try (FileChannel channel = openPrivately(draft)) {
            write(channel, text);
            publish(draft, path(name));
            return text;
        } catch (IOException e) {
            throw new StartupFailure(path(name) + " cannot be written: " + e, e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Renames a finished file or folder atomically, so that a crash leaves all of it or none. */
    void publish(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel directory = FileChannel.open(root, StandardOpenOption.READ)) {
            directory.force(true);
        }
    }

    private static FileChannel openPrivately(Path file) throws IOException {
        return FileChannel.open(
                file,
                Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }

    private static void write(FileChannel channel, String text) throws IOException {
        channel.truncate(0).write(UTF_8.encode(text + "\n"));
        channel.force(true);
    }
}

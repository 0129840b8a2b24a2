package io.sarraf.app.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.file.PathUtils;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that ship in our jars, unpacked into the data folder. */
final class PostgresPrograms {
    /** Follows {@code postgres.version} in the POM, so that an upgrade unpacks afresh. */
    private static final String FOLDER = "postgres-17.5";

    private final Path home;

    private PostgresPrograms(Path home) {
        this.home = home;
    }

    static PostgresPrograms in(DataFolder folder) throws IOException {
        Path home = folder.path(FOLDER);
        if (!Files.exists(home)) {
            Path draft = emptyDraft(folder, FOLDER);
            unpack(draft);
            folder.publish(draft, home);
        }
        return new PostgresPrograms(home);
    }

    /** A private folder to build something in, cleared of whatever a killed start left there. */
    static Path emptyDraft(DataFolder folder, String name) throws IOException {
        Path draft = folder.path(name + ".new");
        if (Files.exists(draft)) {
            PathUtils.deleteDirectory(draft);
        }
        return Files.createDirectory(
                draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Runs a program to its end, and fails with what it printed. */
    void run(String input, String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        // PostgreSQL refuses to run as root. In its own user namespace it runs as the user "nobody", and can still use
        // root's files.
        boolean root = new UnixSystem().getUid() == 0;
        if (root) {
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("SARRAF_") || name.startsWith("PG") || name.startsWith("LC_"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            boolean noNamespace = root && output.startsWith("unshare");
            throw new IOException(program + " failed: " + output
                    + (noNamespace ? "\nPostgreSQL cannot run as root here. Start Sarraf as an ordinary user." : ""));
        }
    }

    private static void unpack(Path into) throws IOException {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replace("mac os x", "darwin");
        String processor =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        InputStream archive =
                PostgresPrograms.class.getResourceAsStream("/postgres-" + system + "-" + processor + ".txz");
        if (archive == null) {
            throw new IOException("there is no build for " + system + " on " + processor);
        }
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = entry.resolveIn(into);
                Files.createDirectories(entry.isDirectory() ? target : target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.createLink(target, into.resolve(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, target);
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }
}

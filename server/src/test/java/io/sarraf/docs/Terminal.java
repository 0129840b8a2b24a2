package io.sarraf.docs;

import static io.sarraf.testing.Testing.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** One bash that keeps its variables from script to script, and stops at the first command that fails. */
final class Terminal implements AutoCloseable {
    private final Path files;
    private final Process bash;
    private int scriptCount;

    Terminal(Path folder) throws IOException {
        files = Files.createTempDirectory(folder, "terminal");
        var builder = new ProcessBuilder("bash", "--noprofile", "--norc")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("SARRAF_")
                        || name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        builder.environment().put("TMPDIR", files.toString());
        bash = builder.start();
        type("set -euo pipefail; trap 'kill $(jobs -p) 2>/dev/null' EXIT");
    }

    /** Gives what the script printed, on both streams. */
    String run(String script) throws IOException {
        String name = "script-" + ++scriptCount;
        Files.writeString(files.resolve(name), script + "\n");
        Path output = Files.createFile(files.resolve(name + ".output"));
        Path finished = files.resolve(name + ".finished");
        type("source \"$TMPDIR/%1$s\" </dev/null &>\"$TMPDIR/%1$s.output\"; : >\"$TMPDIR/%1$s.finished\""
                .formatted(name));
        eventually(() -> assertThat(Files.exists(finished) || !bash.isAlive())
                .withFailMessage("The command%n%s%ndid not end. It printed%n%s", script, Files.readString(output))
                .isTrue());
        String printed = Files.readString(output);
        assertThat(finished)
                .withFailMessage("The command%n%s%nfailed. It printed%n%s", script, printed)
                .exists();
        return printed;
    }

    private void type(String line) throws IOException {
        bash.getOutputStream().write((line + "\n").getBytes(UTF_8));
        bash.getOutputStream().flush();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = bash.descendants().toList();
        bash.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}

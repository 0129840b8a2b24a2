package io.sarraf.app.cli;

import java.util.Map;

/** What a run of the command has around it. */
public interface CommandEnvironment {
    Map<String, String> environment();
}

package io.sarraf.app.cli;

import java.util.Map;

/** Gives a command the environment variables of its run. */
public interface CommandEnvironment {
    Map<String, String> environment();
}

package io.sarraf.app.cli;

import java.util.Map;

/** What a run of the command has around it. */
public interface Invocation {
    Map<String, String> environment();
}

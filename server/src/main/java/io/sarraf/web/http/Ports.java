package io.sarraf.web.http;

import io.sarraf.platform.error.StartupFailure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Listening ports. */
public final class Ports {
    private Ports() {}

    /**
     * Checks that a port can be listened on, before anything slow is started.
     *
     * @param port 0 for any free one
     */
    public static int requireFree(String host, int port) {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(host, port));
            return socket.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw busy(host, port, e);
        }
    }

    static StartupFailure busy(String host, int port, Exception cause) {
        return new StartupFailure(
                "Cannot listen on " + host + " port " + port + ": " + cause.getMessage()
                        + ". Stop the program that is using it, or choose another with --port or --host.",
                cause);
    }
}

package io.sarraf.rail.simulator;

import static io.sarraf.testing.Testing.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sarraf.testing.Testing;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;

/** An acquirer's host. Every message is read and written by the npm codec. Each is handled on a thread of its own. */
public final class FakeIsoHost extends RailSimulator {
    public final List<JsonNode> received = new CopyOnWriteArrayList<>();
    public volatile String declineCode = "51";
    public volatile CountDownLatch signOnLatch = new CountDownLatch(0);
    public volatile boolean remembersReversals = true;
    public volatile UnaryOperator<ObjectNode> tamper = UnaryOperator.identity();

    private final ServerSocket server;
    private final List<Socket> connections = new CopyOnWriteArrayList<>();
    private final Map<String, Effect> effects = new HashMap<>();
    private final Set<String> reversed = new HashSet<>();

    private record Effect(long taken, long held, String pan) {}

    public FakeIsoHost() {
        this(javax.net.ServerSocketFactory.getDefault());
    }

    public FakeIsoHost(javax.net.ServerSocketFactory sockets) {
        NpmValidators.ask(json("{ask: 'pack', fields: {0: '0800', 70: '301'}}"));
        server = Testing.unchecked(() -> sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress()));
        inBackground(() -> {
            while (true) {
                Socket socket = server.accept();
                connections.add(socket);
                inBackground(() -> serve(socket));
            }
        });
    }

    public ObjectNode config(int timeoutMs) {
        return json(
                "{host: '127.0.0.1', port: ?, tls: false, terminal_id: 'TERM0001', merchant_id: '000000000012345', acquirer_id: '4711', timeout_ms: ?}",
                server.getLocalPort(),
                timeoutMs);
    }

    public List<JsonNode> received(String types) {
        return received.stream()
                .filter(message -> message.path("0").asText().matches(types))
                .toList();
    }

    public int connections() {
        return connections.size();
    }

    public void disconnect() {
        connections.forEach(socket -> Testing.unchecked(() -> {
            socket.close();
            return null;
        }));
    }

    public void sendToGateway(ObjectNode message) {
        write(connections.getLast(), message);
    }

    @Override
    public void close() {
        super.close();
        Testing.unchecked(() -> {
            server.close();
            return null;
        });
        disconnect();
    }

    /** Runs work in the background and ignores its failure, because a closed socket is its normal end. */
    private static void inBackground(Callable<?> work) {
        var unused = Testing.inBackground(work);
    }

    private Void serve(Socket socket) throws IOException {
        var in = new DataInputStream(socket.getInputStream());
        var signedOn = new AtomicBoolean();
        while (true) {
            int length = in.readUnsignedShort();
            byte[] body = new byte[length];
            in.readFully(body);
            ObjectNode message = NpmValidators.ask(json(
                    "{ask: 'unpack', frame: ?}",
                    "%04x".formatted(length) + HexFormat.of().formatHex(body)));
            message.remove("1");
            received.add(message);
            String type = message.path("0").asText();
            if (message.has("error") || (!type.startsWith("08") && !signedOn.get())) {
                complaints.add("Unreadable, or before sign-on: " + message);
            } else if (type.equals("0800")) {
                inBackground(() -> {
                    signOnLatch.await();
                    signedOn.set(true);
                    return write(
                            socket,
                            json("{0: '0810', 39: '00'}")
                                    .setAll(message.deepCopy().retain("7", "11", "70")));
                });
            } else if (!type.startsWith("08")) {
                inBackground(() -> withNextFault(fault ->
                                Collections.nCopies(fault == Fault.REPEAT_ANSWER ? 2 : 1, reply(message, fault)))
                        .orElse(List.of())
                        .stream()
                        .map(reply -> write(socket, reply))
                        .toList());
            }
        }
    }

    private ObjectNode reply(ObjectNode message, Fault fault) {
        String type = message.path("0").asText();
        return tamper.apply(message.deepCopy()
                .retain("3", "4", "7", "11", "32", "37", "41", "49")
                .put("0", type.substring(0, 2) + (type.charAt(2) - '0' + 1) + "0")
                .put("38", "A1B2C3")
                .put("39", act(message, fault)));
    }

    private synchronized String act(JsonNode message, Fault fault) {
        String type = message.path("0").asText().substring(0, 3) + "0";
        String name = type + message.path("11").asText() + message.path("7").asText();
        String original = message.has("90") ? message.path("90").asText().substring(0, 20) : null;
        long amount = Long.parseLong(message.path("4").asText());
        String pan = message.path("2").asText();
        if (original == null) {
            debits.incrementAndGet();
        }
        if (type.equals("0420")) {
            reversed.add(original);
            Effect undone = effects.remove(original);
            return undone == null ? "25" : book(name, new Effect(-undone.taken(), -undone.held(), pan));
        } else if (fault == Fault.DECLINE || (remembersReversals && reversed.contains(name))) {
            return declineCode;
        } else if (original == null) {
            return book(name, type.equals("0200") ? new Effect(amount, 0, pan) : new Effect(0, amount, pan));
        } else if (!effects.containsKey(original)
                || (!pan.isEmpty() && !pan.equals(effects.get(original).pan()))) {
            return "25";
        } else if (type.equals("0220")) {
            return message.path("0").asText().equals("0221") && effects.containsKey(name)
                    ? "00"
                    : book(name, new Effect(amount, -effects.get(original).held(), pan));
        }
        return message.path("3").asText().startsWith("20") ? book(name, new Effect(-amount, 0, pan)) : "12";
    }

    private String book(String name, Effect effect) {
        effects.put(name, effect);
        taken.addAndGet(effect.taken());
        held.addAndGet(effect.held());
        return "00";
    }

    private boolean write(Socket socket, ObjectNode message) {
        ObjectNode packed = NpmValidators.ask(json("{ask: 'pack', fields: ?}", message));
        if (packed.has("error")) {
            complaints.add("Cannot pack " + message + ": " + packed);
        }
        try {
            socket.getOutputStream()
                    .write(HexFormat.of().parseHex(packed.path("frame").asText()));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
